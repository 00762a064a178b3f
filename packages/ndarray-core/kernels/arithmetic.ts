import { And, Divide, Multiply } from './lib/arithmetic-ops';
import { ComplexLoop } from './lib/complex-loop';
import { BOOL, COMPLEX64, overFloats, overLanes, the } from './lib/dispatch';
import { Binary } from './lib/elementwise';

export function multiply(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type === BOOL) return the<Binary<And>>().run<u8>(under, n, out, a, b);
  if (type >= COMPLEX64) return overFloats<ComplexLoop<Multiply>>(type, under, n, out, a, b);
  return overLanes<Binary<Multiply>>(type, under, n, out, a, b);
}

export function divide(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type >= COMPLEX64) return overFloats<ComplexLoop<Divide>>(type, under, n, out, a, b);
  return overFloats<Binary<Divide>>(type, under, n, out, a, b);
}

export function square(type: i32, under: bool, n: i32, out: usize, a: usize, _b: usize): i32 {
  return multiply(type, under, n, out, a, a);
}
