import { overFloats } from './lib/dispatch';
import { ComplexFunction } from './lib/math/complex-function';
import {
  Arccos,
  Arccosh,
  Arcsin,
  Arcsinh,
  Arctan,
  Arctanh,
  Cos,
  Cosh,
  Exp,
  Exp2,
  Expm1,
  Log,
  Log1p,
  Log2,
  Log10,
  Sin,
  Sinh,
  Sqrt,
  Tan,
  Tanh,
} from './lib/math/complex-ops';

export function sqrt(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Sqrt>>(type, under, n, out, a, b);
}

export function exp(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Exp>>(type, under, n, out, a, b);
}

export function exp2(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Exp2>>(type, under, n, out, a, b);
}

export function expm1(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Expm1>>(type, under, n, out, a, b);
}

export function log(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Log>>(type, under, n, out, a, b);
}

export function log2(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Log2>>(type, under, n, out, a, b);
}

export function log10(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Log10>>(type, under, n, out, a, b);
}

export function log1p(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Log1p>>(type, under, n, out, a, b);
}

export function sin(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Sin>>(type, under, n, out, a, b);
}

export function cos(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Cos>>(type, under, n, out, a, b);
}

export function tan(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Tan>>(type, under, n, out, a, b);
}

export function arcsin(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Arcsin>>(type, under, n, out, a, b);
}

export function arccos(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Arccos>>(type, under, n, out, a, b);
}

export function arctan(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Arctan>>(type, under, n, out, a, b);
}

export function sinh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Sinh>>(type, under, n, out, a, b);
}

export function cosh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Cosh>>(type, under, n, out, a, b);
}

export function tanh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Tanh>>(type, under, n, out, a, b);
}

export function arcsinh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Arcsinh>>(type, under, n, out, a, b);
}

export function arccosh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Arccosh>>(type, under, n, out, a, b);
}

export function arctanh(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<ComplexFunction<Arctanh>>(type, under, n, out, a, b);
}
