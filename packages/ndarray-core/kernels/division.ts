// Division with a remainder, and the larger or smaller of two.
import { ComplexLoop } from './lib/complex-loop';
import { COMPLEX64, FLOAT16, overFloats, overIntegers, overLanes } from './lib/dispatch';
import { FloorDivide, Fmod, IntegerDivision, Reciprocal, Remainder } from './lib/division-ops';
import { Binary, Unary } from './lib/elementwise';
import { Extreme, KeepNaN, Larger, SkipNaN, Smaller } from './lib/extreme-ops';
import { DIVIDE } from './lib/flags';

function divide<Op>(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type < FLOAT16) return overIntegers<IntegerDivision<Op>>(type, n, out, a, b);
  return overFloats<Binary<Op>>(type, under, n, out, a, b);
}

function pick<Op>(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type >= COMPLEX64) return overFloats<ComplexLoop<Op>>(type, under, n, out, a, b);
  return overLanes<Binary<Op>>(type, under, n, out, a, b);
}

export function floorDivide(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return divide<FloorDivide>(type, under, n, out, a, b);
}

export function remainder(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return divide<Remainder>(type, under, n, out, a, b);
}

export function fmod(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return divide<Fmod>(type, under, n, out, a, b);
}

export function reciprocal(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type < FLOAT16) return overIntegers<IntegerDivision<Reciprocal>>(type, n, out, a, a) & DIVIDE;
  if (type >= COMPLEX64) return overFloats<ComplexLoop<Reciprocal>>(type, under, n, out, a, b);
  return overFloats<Unary<Reciprocal>>(type, under, n, out, a, b);
}

export function maximum(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return pick<Extreme<Larger, KeepNaN>>(type, under, n, out, a, b);
}

export function minimum(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return pick<Extreme<Smaller, KeepNaN>>(type, under, n, out, a, b);
}

export function fmax(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return pick<Extreme<Larger, SkipNaN>>(type, under, n, out, a, b);
}

export function fmin(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return pick<Extreme<Smaller, SkipNaN>>(type, under, n, out, a, b);
}
