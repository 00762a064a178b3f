// The eigenvalues and vectors of a column-major Hermitian matrix, given by its lower triangle.
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import {
  bringIntoRange,
  cell,
  clear,
  from,
  inner,
  parts,
  rescale,
  subtractMultiple,
  swap,
} from './lib/columns';
import { conj, fromReal, magnitude, plus, product, re, scaled } from './lib/field';
import { sortValues } from './lib/order';
import { formQ } from './lib/orthogonal';
import { makeReflector } from './lib/reflector';
import { diagonalize } from './lib/tridiagonal-qr';

/** A ← Hᴴ A H, as A - v wᴴ - w vᴴ, on a lower triangle of order n. */
function reflectBothSides<T>(n: i32, v: usize, tau: T, a: usize, height: i32, w: usize): void {
  store<T>(v, fromReal<T>(1));
  clear<T>(n, w);
  for (let j = 0; j < n; j++) {
    const diagonal = cell<T>(a, height, j, j);
    const below = from<T>(diagonal, 1);
    const own = scaled<T>(at<T>(v, j), re<T>(load<T>(diagonal)));
    const row = plus<T>(own, inner<T>(n - j - 1, below, from<T>(v, j + 1)));
    put<T>(w, j, product<T>(tau, plus<T>(at<T>(w, j), row)));
    subtractMultiple<T>(n - j - 1, scaled<T>(at<T>(v, j), -1), below, from<T>(w, j + 1));
  }
  subtractMultiple<T>(n, product<T>(scaled<T>(tau, 0.5), inner<T>(n, w, v)), v, w);
  for (let j = 0; j < n; j++) {
    const diagonal = cell<T>(a, height, j, j);
    subtractMultiple<T>(n - j, conj<T>(at<T>(w, j)), from<T>(v, j), diagonal);
    subtractMultiple<T>(n - j, conj<T>(at<T>(v, j)), from<T>(w, j), diagonal);
  }
}

function reverse<T>(n: i32, x: usize): void {
  for (let i = 0; i < n / 2; i++) swap<T>(1, from<T>(x, i), from<T>(x, n - 1 - i), 1);
}

function decomposeOver<T>(n: i32, upper: bool, a: usize, d: usize, z: usize, work: usize): bool {
  // Reversing rows and columns turns the upper triangle into a lower one, in LAPACK's order.
  if (upper) reverse<T>(n * n, a);
  for (let j = 0; j < n; j++) {
    clear<T>(j, cell<T>(a, n, 0, j));
    put<T>(a, j * n + j, fromReal<T>(re<T>(at<T>(a, j * n + j))));
  }
  const scale = bringIntoRange<T>(n * n, a);
  if (isNaN(scale)) return false;
  const tau = from<T>(work, n);
  const e = from<T>(tau, n);
  for (let j = 0; j < n; j++) {
    put<f64>(d, j, re<T>(at<T>(a, j * n + j)));
    if (j === n - 1) break;
    const v = cell<T>(a, n, j + 1, j);
    const weight = makeReflector<T>(n - j - 1, v);
    put<T>(tau, j, weight);
    put<f64>(e, j, re<T>(load<T>(v)));
    if (magnitude<T>(weight) !== 0)
      reflectBothSides<T>(n - j - 1, v, weight, from<T>(v, n), n, work);
  }
  const height = z ? parts<T>(n) : 0;
  if (z) formQ<T>(n, n, n - 1, 1, a, tau, z);
  if (upper) {
    reverse<f64>(n, d);
    reverse<f64>(n - 1, e);
    if (z) reverse<T>(n * n, z);
  }
  if (!diagonalize(n, d, e, z, height)) return false;
  if (n > 1) sortValues(0, n - 1, 1, d, z, height, 0, 0);
  rescale<f64>(n, d, 1, scale);
  return true;
}

/**
 * A = Z D Zᴴ with D ascending; Z is left out if `z` is 0. A is lost, and `work` holds 3n elements.
 * False if the triangle is not finite or the iteration stalls.
 */
export function decompose(
  complex: bool,
  n: i32,
  upper: bool,
  a: usize,
  d: usize,
  z: usize,
  work: usize,
): bool {
  if (complex) return decomposeOver<v128>(n, upper, a, d, z, work);
  return decomposeOver<f64>(n, upper, a, d, z, work);
}
