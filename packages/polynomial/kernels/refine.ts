// One step of iterative refinement for a real fit in powers of x, by the corrected seminormal
// equations (Björck, 1987): RᵀR δ = Aᵀ W² (y - A c). The right side is summed in twice the precision,
// and R comes from the QR factorisation, so AᵀA is never formed.
import { from, sumOfProducts } from '../../linalg/kernels/lib/columns';
import { largest } from '../../linalg/kernels/lib/largest';
import { backward } from '../../linalg/kernels/lib/substitution';
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { productError, sumError } from './lib/exact';

/** The low part of (high + low) · factor, given the rounded high · factor. */
// @inline
function lowOfProduct(high: v128, low: v128, factor: v128, rounded: v128): v128 {
  return f64x2.add(f64x2.mul(low, factor), productError(high, factor, rounded));
}

/** Adds two points to `sums`, which holds a high and a low vector for each power. */
// @inline
function includePair(n: i32, c: usize, x: v128, y: v128, w: v128, sums: usize): void {
  let high = f64x2.splat(0);
  let low = high;
  for (let j = n - 1; j >= 0; j--) {
    const term = v128.load64_splat(from<f64>(c, j));
    const raised = f64x2.mul(high, x);
    const carried = lowOfProduct(high, low, x, raised);
    high = f64x2.sub(raised, term);
    low = f64x2.add(carried, sumError(raised, f64x2.neg(term), high));
  }
  const residual = f64x2.add(y, high);
  low = f64x2.add(low, sumError(y, high, residual));
  high = residual;
  // Two steps multiply by the weight, and each later one by x.
  for (let j = -1; j < n; j++) {
    const factor = j <= 0 ? w : x;
    const rounded = f64x2.mul(high, factor);
    low = lowOfProduct(high, low, factor, rounded);
    high = rounded;
    if (j < 0) continue;
    const before = at<v128>(sums, 2 * j);
    const after = f64x2.add(before, high);
    const lost = f64x2.add(low, sumError(before, high, after));
    put<v128>(sums, 2 * j, after);
    put<v128>(sums, 2 * j + 1, f64x2.add(at<v128>(sums, 2 * j + 1), lost));
  }
}

/** Adds `count` points to the right side. `c` has the lowest power first; `w` is 0 for no weights. */
export function include(
  n: i32,
  c: usize,
  count: i32,
  x: usize,
  y: usize,
  w: usize,
  sums: usize,
): void {
  for (let i = 0; i < count; i += 2) {
    const present = i64x2(-1, i + 1 < count ? -1 : 0);
    const points = v128.and(v128.load(from<f64>(x, i)), present);
    const values = v128.and(v128.load(from<f64>(y, i)), present);
    const weights = v128.and(w ? v128.load(from<f64>(w, i)) : f64x2.splat(1), present);
    includePair(n, c, points, values, weights, sums);
  }
}

/** The right side is about a column's length times the data's; underflow would leave noise in it. */
function isClearOfUnderflow(n: i32, c: usize, factors: usize): bool {
  let data: f64 = 0;
  for (let j = 0; j < n; j++) {
    const length = 1 / at<f64>(factors, j);
    if (length < 1e-100) return false;
    data = max(data, abs(at<f64>(c, j)) * min(length, 1));
  }
  return data >= 1e-150;
}

/** Adds δ to `c`, unless out of range. `r` is column-major, with columns multiplied by `factors`. */
export function correct(n: i32, c: usize, r: usize, factors: usize, sums: usize): void {
  if (!isClearOfUnderflow(n, c, factors)) return;
  const delta = sums;
  for (let j = 0; j < n; j++) {
    const highs = at<f64>(sums, 4 * j) + at<f64>(sums, 4 * j + 1);
    const side =
      (highs + (at<f64>(sums, 4 * j + 2) + at<f64>(sums, 4 * j + 3))) * at<f64>(factors, j);
    const column = from<f64>(r, j * n);
    put<f64>(delta, j, (side - sumOfProducts<f64>(j, column, delta)) / at<f64>(column, j));
  }
  backward<f64>(n, r, n, delta);
  if (!isFinite(largest<f64>(n, delta))) return;
  for (let j = 0; j < n; j++)
    put<f64>(c, j, at<f64>(c, j) + at<f64>(delta, j) * at<f64>(factors, j));
}
