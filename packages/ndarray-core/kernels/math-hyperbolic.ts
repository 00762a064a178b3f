import { overFloats } from './lib/dispatch';
import { Arccosh, Arcsinh, Arctanh, Cosh, Sinh, Tanh } from './lib/math/hyperbolic-ops';
import { PatchedUnary } from './lib/math/patched';

export function sinh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Sinh>>(type, under, n, out, a, b);
}

export function cosh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Cosh>>(type, under, n, out, a, b);
}

export function tanh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Tanh>>(type, under, n, out, a, b);
}

export function arcsinh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arcsinh>>(type, under, n, out, a, b);
}

export function arccosh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arccosh>>(type, under, n, out, a, b);
}

export function arctanh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arctanh>>(type, under, n, out, a, b);
}
