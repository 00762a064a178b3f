import { ComplexLoop } from './lib/complex-loop';
import { overFloats, the } from './lib/dispatch';
import { ComplexFunction, complexUnderflow } from './lib/math/complex-function';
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
import { ComplexPower } from './lib/math/complex-power';
import { at, put } from './lib/vector';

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

class PowerLoop {
  run<T>(under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    const flags = the<ComplexLoop<ComplexPower>>().run<T>(under, n, out, a, b);
    return under ? flags | complexUnderflow<T>(n, out, a, b, true) : flags;
  }
}

export function power(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PowerLoop>(type, under, n, out, a, b);
}

class AngleLoop {
  run<T>(_under: bool, n: i32, out: usize, a: usize, _b: usize): i32 {
    for (let i = 0; i < n; i++) {
      put<T>(out, i, <T>NativeMath.atan2(at<T>(a, 2 * i + 1), at<T>(a, 2 * i)));
    }
    return 0;
  }
}

export function angle(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<AngleLoop>(type, under, n, out, a, b);
}
