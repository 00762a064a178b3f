// Operations on the sign or the last digits of a number.
import { ComplexLoop } from './lib/complex-loop';
import { COMPLEX64, FLOAT16, FLOAT32, overFloats, overLanes } from './lib/dispatch';
import { Binary, Unary } from './lib/elementwise';
import { stepFloats } from './lib/nextafter';
import { Ceil, Floor, Rint, Trunc } from './lib/rounding-ops';
import { Abs, ComplexAbs, Conjugate, Copysign, Negative, Positive, Sign } from './lib/sign-ops';

export function negative(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overLanes<Unary<Negative>>(type, under, n, out, a, b);
}

export function positive(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overLanes<Unary<Positive>>(type, under, n, out, a, b);
}

export function roundDown(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overLanes<Unary<Floor>>(type, under, n, out, a, b);
}

export function roundUp(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overLanes<Unary<Ceil>>(type, under, n, out, a, b);
}

export function roundTowardsZero(
  type: i32,
  under: bool,
  n: i32,
  out: usize,
  a: usize,
  b: usize,
): i32 {
  return overLanes<Unary<Trunc>>(type, under, n, out, a, b);
}

export function roundToEven(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overLanes<Unary<Rint>>(type, under, n, out, a, b);
}

export function absolute(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type >= COMPLEX64) return overFloats<ComplexAbs>(type, under, n, out, a, b);
  return overLanes<Unary<Abs>>(type, under, n, out, a, b);
}

export function sign(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type >= COMPLEX64) overFloats<ComplexLoop<Sign>>(type, under, n, out, a, b);
  else overLanes<Unary<Sign>>(type, under, n, out, a, b);
  return 0;
}

export function conjugate(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type < COMPLEX64) return positive(type, under, n, out, a, b);
  return overFloats<Unary<Conjugate>>(type, under, 2 * n, out, a, b);
}

export function withSign(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Binary<Copysign>>(type, under, n, out, a, b);
}

export function nextafter(type: i32, _under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type === FLOAT16) return stepFloats<u16>(10, n, out, a, b);
  if (type === FLOAT32) return stepFloats<u32>(23, n, out, a, b);
  return stepFloats<u64>(52, n, out, a, b);
}
