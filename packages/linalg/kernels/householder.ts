// The QR factorisation of column-major matrices, and the steps around it.
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import {
  bringIntoRange,
  cell,
  clear,
  from,
  inner,
  setIdentity,
  subtractMultiple,
} from './lib/columns';
import { conj, fromReal, quotient, re } from './lib/field';
import { applyAdjoint, applyQ, factorQR, formQ } from './lib/orthogonal';
import { backward } from './lib/substitution';

/** Scales `n` elements so that no step overflows or underflows; returns the factor that undoes it. */
export function moderate(complex: bool, n: i32, x: usize): f64 {
  const scale = bringIntoRange<f64>(complex ? 2 * n : n, x);
  return isNaN(scale) ? 1 : scale;
}

export function factor(complex: bool, m: i32, n: i32, a: usize, tau: usize): void {
  if (complex) factorQR<v128>(m, n, a, tau);
  else factorQR<f64>(m, n, a, tau);
}

/** Writes the first n columns of Q. */
export function expand(
  complex: bool,
  m: i32,
  n: i32,
  count: i32,
  v: usize,
  tau: usize,
  q: usize,
): void {
  if (complex) formQ<v128>(m, n, count, 0, v, tau, q);
  else formQ<f64>(m, n, count, 0, v, tau, q);
}

/** Copies the first `rows` rows of R out of a factored m × n matrix. */
export function triangle(complex: bool, m: i32, n: i32, a: usize, rows: i32, r: usize): void {
  const size = complex ? 16 : 8;
  memory.fill(r, 0, rows * n * size);
  for (let j = 0; j < n; j++) {
    memory.copy(r + j * rows * size, a + j * m * size, min(j + 1, rows) * size);
  }
}

function adjointOver<T>(m: i32, n: i32, a: usize, out: usize): void {
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) put<T>(out, j + i * n, conj<T>(at<T>(a, i + j * m)));
  }
}

/** Writes the conjugate transpose of an m × n matrix. */
export function adjoint(complex: bool, m: i32, n: i32, a: usize, out: usize): void {
  if (complex) adjointOver<v128>(m, n, a, out);
  else adjointOver<f64>(m, n, a, out);
}

function liftOver<T>(m: i32, n: i32, k: i32, v: usize, tau: usize, small: usize, out: usize): void {
  setIdentity<T>(m, n, out);
  for (let j = 0; j < k; j++) {
    memory.copy(cell<T>(out, m, 0, j), cell<T>(small, k, 0, j), <usize>k * sizeof<T>());
  }
  applyQ<T>(m, n, k, v, tau, out);
}

/** Writes the first n columns of Q · diag(S, I), for k reflectors and a matrix S of order k. */
export function lift(
  complex: bool,
  m: i32,
  n: i32,
  k: i32,
  v: usize,
  tau: usize,
  small: usize,
  out: usize,
): void {
  if (complex) liftOver<v128>(m, n, k, v, tau, small, out);
  else liftOver<f64>(m, n, k, v, tau, small, out);
}

function substituteOver<T>(
  m: i32,
  n: i32,
  count: i32,
  a: usize,
  tau: usize,
  b: usize,
  x: usize,
  residuals: usize,
): void {
  applyAdjoint<T>(m, count, n, a, tau, b);
  for (let j = 0; j < count; j++) {
    const column = cell<T>(x, n, 0, j);
    const rest = cell<T>(b, m, n, j);
    memory.copy(column, cell<T>(b, m, 0, j), <usize>n * sizeof<T>());
    backward<T>(n, a, m, column);
    put<f64>(residuals, j, re<T>(inner<T>(m - n, rest, rest)));
  }
}

/** Least squares for a factored m × n matrix of rank n, and `count` columns of B, which is lost. */
export function substitute(
  complex: bool,
  m: i32,
  n: i32,
  count: i32,
  a: usize,
  tau: usize,
  b: usize,
  x: usize,
  residuals: usize,
): void {
  if (complex) substituteOver<v128>(m, n, count, a, tau, b, x, residuals);
  else substituteOver<f64>(m, n, count, a, tau, b, x, residuals);
}

function projectOver<T>(
  m: i32,
  n: i32,
  rank: i32,
  u: usize,
  s: usize,
  v: usize,
  b: usize,
  x: usize,
): void {
  clear<T>(n, x);
  for (let k = rank - 1; k >= 0; k--) {
    const weight = quotient<T>(inner<T>(m, from<T>(u, k * m), b), fromReal<T>(-at<f64>(s, k)));
    subtractMultiple<T>(n, weight, from<T>(v, k * n), x);
  }
}

/** x = V S⁻¹ Uᴴ b, over the first `rank` singular values of an m × n matrix. */
export function project(
  complex: bool,
  m: i32,
  n: i32,
  rank: i32,
  u: usize,
  s: usize,
  v: usize,
  b: usize,
  x: usize,
): void {
  if (complex) projectOver<v128>(m, n, rank, u, s, v, b, x);
  else projectOver<f64>(m, n, rank, u, s, v, b, x);
}
