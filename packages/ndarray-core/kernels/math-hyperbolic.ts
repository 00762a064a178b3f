import { overFloats } from './lib/dispatch';
import {
  VectorArccosh,
  VectorArcsinh,
  VectorArctanh,
  VectorCosh,
  VectorSinh,
} from './lib/math/hyperbolic';
import { Arccosh, Arcsinh, Arctanh, Cosh, Sinh, Tanh } from './lib/math/hyperbolic-ops';
import { PatchedUnary } from './lib/math/patched';
import { TabledTanh } from './lib/math/tanh-table';

export function sinh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Sinh, VectorSinh>>(type, under, n, out, a, b);
}

export function cosh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Cosh, VectorCosh>>(type, under, n, out, a, b);
}

export function tanh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Tanh, TabledTanh>>(type, under, n, out, a, b);
}

export function arcsinh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arcsinh, VectorArcsinh>>(type, under, n, out, a, b);
}

export function arccosh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arccosh, VectorArccosh>>(type, under, n, out, a, b);
}

export function arctanh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arctanh, VectorArctanh>>(type, under, n, out, a, b);
}
