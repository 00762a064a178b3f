import { overFloats } from './lib/dispatch';
import { Binary } from './lib/elementwise';
import { VectorExp, VectorExp2, VectorExpm1 } from './lib/math/exp';
import {
  Exp,
  Exp2,
  Expm1,
  Log,
  Log1p,
  Log2,
  Log10,
  LogAddExp,
  LogAddExp2,
} from './lib/math/exponential-ops';
import { VectorLog, VectorLog1p, VectorLog2, VectorLog10 } from './lib/math/log';
import { TabledLog } from './lib/math/log-table';
import { PatchedUnary } from './lib/math/patched';

export function exp(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Exp, VectorExp>>(type, under, n, out, a, b);
}

export function exp2(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Exp2, VectorExp2>>(type, under, n, out, a, b);
}

export function expm1(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Expm1, VectorExpm1>>(type, under, n, out, a, b);
}

export function log(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Log, VectorLog, TabledLog>>(type, under, n, out, a, b);
}

export function log2(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Log2, VectorLog2>>(type, under, n, out, a, b);
}

export function log10(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Log10, VectorLog10>>(type, under, n, out, a, b);
}

export function log1p(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Log1p, VectorLog1p>>(type, under, n, out, a, b);
}

export function logaddexp(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Binary<LogAddExp>>(type, under, n, out, a, b);
}

export function logaddexp2(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Binary<LogAddExp2>>(type, under, n, out, a, b);
}
