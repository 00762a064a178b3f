import { overFloats } from './lib/dispatch';
import { Unary } from './lib/elementwise';
import { Arccosh, Arcsinh, Arctanh, Cosh, Sinh, Tanh } from './lib/math/hyperbolic-ops';

export function sinh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Sinh>>(type, under, n, out, a, b);
}

export function cosh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Cosh>>(type, under, n, out, a, b);
}

export function tanh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Tanh>>(type, under, n, out, a, b);
}

export function arcsinh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Arcsinh>>(type, under, n, out, a, b);
}

export function arccosh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Arccosh>>(type, under, n, out, a, b);
}

export function arctanh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Arctanh>>(type, under, n, out, a, b);
}
