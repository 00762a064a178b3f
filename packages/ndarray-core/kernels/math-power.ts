import { overFloats } from './lib/dispatch';
import { Unary } from './lib/elementwise';
import { Cbrt, Sqrt } from './lib/math/power-ops';

export function sqrt(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Sqrt>>(type, under, n, out, a, b);
}

export function cbrt(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Cbrt>>(type, under, n, out, a, b);
}
