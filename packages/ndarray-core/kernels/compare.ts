import { COMPLEX64, FLOAT32, FLOAT64, overFloats, overLanes } from './lib/dispatch';
import { ComplexPredicate, Predicate } from './lib/predicate';
import {
  Equal,
  IsFinite,
  IsInf,
  IsNaN,
  Less,
  LessEqual,
  LogicalAnd,
  LogicalNot,
  LogicalOr,
  LogicalXor,
  NotEqual,
  Same,
  Signbit,
} from './lib/test-ops';
import { at, put } from './lib/vector';

function test<Op>(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type >= COMPLEX64) return overFloats<ComplexPredicate<Op>>(type, under, n, out, a, b);
  return overLanes<Predicate<Op>>(type, under, n, out, a, b);
}

export function equal(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<Equal>(type, under, n, out, a, b);
}

export function same(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<Same>(type, under, n, out, a, b);
}

export function notEqual(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<NotEqual>(type, under, n, out, a, b);
}

export function less(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<Less>(type, under, n, out, a, b);
}

export function lessEqual(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<LessEqual>(type, under, n, out, a, b);
}

export function logicalAnd(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<LogicalAnd>(type, under, n, out, a, b);
}

export function logicalOr(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<LogicalOr>(type, under, n, out, a, b);
}

export function logicalXor(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<LogicalXor>(type, under, n, out, a, b);
}

export function logicalNot(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<LogicalNot>(type, under, n, out, a, b);
}

export function isnan(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<IsNaN>(type, under, n, out, a, b);
}

export function isfinite(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<IsFinite>(type, under, n, out, a, b);
}

export function isinf(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return test<IsInf>(type, under, n, out, a, b);
}

export function greater(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return less(type, under, n, out, b, a);
}

export function greaterEqual(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return lessEqual(type, under, n, out, b, a);
}

export function signbit(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Predicate<Signbit>>(type, under, n, out, a, b);
}

/** Makes two uint64 that are ordered as an int64 and a uint64 are: a negative one gives 0 and 1. */
export function alignSigns(
  n: i32,
  outSigned: usize,
  outUnsigned: usize,
  signed: usize,
  unsigned: usize,
): void {
  for (let i = 0; i < n; i++) {
    const isNegative = at<i64>(signed, i) < 0;
    put<u64>(outSigned, i, select<u64>(0, at<u64>(signed, i), isNegative));
    put<u64>(outUnsigned, i, select<u64>(1, at<u64>(unsigned, i), isNegative));
  }
}

// @inline
function magnitude<T>(lanes: i32, re: T, im: T): T {
  return lanes === 1 ? abs<T>(re) : <T>Math.hypot(re, im);
}

/** |a - b| <= atol + rtol |b|, for a finite b. `out` already says which elements are equal. */
function markClose<T>(
  lanes: i32,
  n: i32,
  out: usize,
  a: usize,
  b: usize,
  rtol: usize,
  atol: usize,
): void {
  for (let i = 0; i < n; i++) {
    const re = at<T>(b, lanes * i);
    const im = at<T>(b, lanes * i + lanes - 1);
    const gap = magnitude<T>(lanes, at<T>(a, lanes * i) - re, at<T>(a, lanes * i + lanes - 1) - im);
    const allowed = at<T>(atol, i) + at<T>(rtol, i) * magnitude<T>(lanes, re, im);
    if (gap <= allowed && isFinite<T>(re) && isFinite<T>(im)) put<bool>(out, i, true);
  }
}

export function isclose(
  type: i32,
  equalNan: bool,
  n: i32,
  out: usize,
  a: usize,
  b: usize,
  rtol: usize,
  atol: usize,
): i32 {
  if (equalNan) same(type, false, n, out, a, b);
  else equal(type, false, n, out, a, b);
  const lanes = type > FLOAT64 ? 2 : 1;
  if (type === FLOAT32 || type === COMPLEX64) markClose<f32>(lanes, n, out, a, b, rtol, atol);
  else markClose<f64>(lanes, n, out, a, b, rtol, atol);
  return 0;
}
