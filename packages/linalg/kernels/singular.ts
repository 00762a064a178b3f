// The SVD of a column-major m × n matrix with m ≥ n, by Golub and Kahan's bidiagonalisation.
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { diagonalize } from './lib/bidiagonal-qr';
import { bringIntoRange, cell, from, parts, rescale } from './lib/columns';
import { conj, re } from './lib/field';
import { sortValues } from './lib/order';
import { formQ } from './lib/orthogonal';
import { makeReflector, reflectLeft, reflectRight } from './lib/reflector';
import { cosine, makeRotation, rotate, sine } from './lib/rotation';

/** Decomposes an upper bidiagonal matrix, and sorts its values downward. */
function finish(n: i32, d: usize, e: usize, u: usize, uHeight: i32, v: usize, vHeight: i32): bool {
  if (!diagonalize(n, d, e, u, uHeight, v, vHeight)) return false;
  for (let j = 0; j < n; j++) {
    // LAPACK moves the sign into the right vector, unless there is only one.
    if (at<f64>(d, j) < 0) {
      if (n === 1) rescale<f64>(uHeight, u, 1, -1);
      else rescale<f64>(vHeight, from<f64>(v, j * vHeight), 1, -1);
    }
    put<f64>(d, j, abs(at<f64>(d, j)));
  }
  if (n < 2) return true;
  // LAPACK's three layers each sort, and the order of ties shows it, as in a diagonal covariance.
  sortValues(n - 1, 0, 1, d, u, uHeight, v, vHeight);
  sortValues(0, n - 1, 1, d, u, uHeight, v, vHeight);
  sortValues(0, n - 1, -1, d, u, uHeight, v, vHeight);
  return true;
}

/** Rotates a lower bidiagonal matrix into an upper one. */
function raise(n: i32, d: usize, e: usize, u: usize, uHeight: i32): void {
  for (let j = 0; j < n - 1; j++) {
    put<f64>(d, j, makeRotation(at<f64>(d, j), at<f64>(e, j)));
    put<f64>(e, j, sine * at<f64>(d, j + 1));
    put<f64>(d, j + 1, cosine * at<f64>(d, j + 1));
    rotate(u, uHeight, j, j + 1, cosine, sine);
  }
}

function decomposeOver<T>(
  m: i32,
  n: i32,
  columns: i32,
  flipped: bool,
  a: usize,
  s: usize,
  u: usize,
  v: usize,
  work: usize,
): bool {
  const scale = bringIntoRange<T>(m * n, a);
  if (isNaN(scale)) return false;
  const leftTau = from<T>(work, m);
  const rightTau = from<T>(leftTau, n);
  const e = from<T>(rightTau, n);
  const rightReflectors = from<T>(e, n);
  for (let j = 0; j < n; j++) {
    const column = cell<T>(a, m, j, j);
    const rest = n - j - 1;
    put<T>(leftTau, j, makeReflector<T>(m - j, column));
    put<f64>(s, j, re<T>(load<T>(column)));
    if (rest === 0) break;
    reflectLeft<T>(m - j, rest, column, conj<T>(at<T>(leftTau, j)), from<T>(column, m), m);
    const row = cell<T>(rightReflectors, n, j + 1, j);
    for (let k = 0; k < rest; k++) put<T>(row, k, conj<T>(at<T>(column, (k + 1) * m)));
    put<T>(rightTau, j, makeReflector<T>(rest, row));
    put<f64>(e, j, re<T>(load<T>(row)));
    reflectRight<T>(m - j - 1, rest, row, at<T>(rightTau, j), from<T>(column, m + 1), m, work);
  }
  const uHeight = columns > 0 ? parts<T>(m) : 0;
  const vHeight = columns > 0 ? parts<T>(n) : 0;
  if (columns > 0) {
    formQ<T>(m, columns, n, 0, a, leftTau, u);
    formQ<T>(n, n, n - 1, 1, rightReflectors, rightTau, v);
  }
  if (flipped) raise(n, s, e, v, vHeight);
  const converged = flipped
    ? finish(n, s, e, v, vHeight, u, uHeight)
    : finish(n, s, e, u, uHeight, v, vHeight);
  rescale<f64>(n, s, 1, scale);
  return converged;
}

/**
 * A = U S Vᴴ, with `columns` columns of U; with none, V is left out too. A is lost, and `work` holds
 * m + n (n + 3) elements. `flipped` picks the signs that LAPACK gives the decomposition of Aᴴ.
 * False if A is not finite or the iteration stalls.
 */
export function decompose(
  complex: bool,
  m: i32,
  n: i32,
  columns: i32,
  flipped: bool,
  a: usize,
  s: usize,
  u: usize,
  v: usize,
  work: usize,
): bool {
  if (complex) return decomposeOver<v128>(m, n, columns, flipped, a, s, u, v, work);
  return decomposeOver<f64>(m, n, columns, flipped, a, s, u, v, work);
}
