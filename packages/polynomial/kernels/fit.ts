// Least squares by a streaming QR factorisation. A work matrix is column-major, with n columns for
// the basis and k for the data. Its first rows hold [R | Qᴴy] of the points so far; new rows are put
// below them, and folded in by Householder reflections.
import { cell, clear, euclidean, from, inner, rescale } from '../../linalg/kernels/lib/columns';
import { conj, fromReal, product, re } from '../../linalg/kernels/lib/field';
import { makeReflector, reflectLeft } from '../../linalg/kernels/lib/reflector';
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { toWindow } from './lib/domain';

let n = 0;
let k = 0;

/** Sets the sizes for the calls that follow. */
export function configure(basisColumns: i32, dataColumns: i32): void {
  n = basisColumns;
  k = dataColumns;
}

/**
 * Folds the first `rows` rows into at most n, and returns their number. For each column of data, the
 * sum of squares of what is folded away is added to `residuals`.
 */
function fold<T>(rows: i32, a: usize, height: i32, residuals: usize): i32 {
  const kept = min(rows, n);
  for (let j = 0; j < kept; j++) {
    const v = cell<T>(a, height, j, j);
    const tau = conj<T>(makeReflector<T>(rows - j, v));
    reflectLeft<T>(rows - j, n + k - j - 1, v, tau, from<T>(v, height), height);
    clear<T>(kept - j - 1, from<T>(v, 1));
  }
  for (let j = 0; j < k; j++) {
    const rest = cell<T>(a, height, kept, n + j);
    put<f64>(residuals, j, at<f64>(residuals, j) + re<T>(inner<T>(rows - kept, rest, rest)));
  }
  return kept;
}

/** Writes w · P[j](t) to column j, by P[j+1] = gain[j] t P[j] - drag[j] P[j-1]. */
function fillBasis<T>(
  rows: i32,
  recurrence: usize,
  t: usize,
  w: usize,
  a: usize,
  height: i32,
): void {
  const step = <usize>height * sizeof<T>();
  for (let i = 0; i < rows; i++) put<T>(a, i, w ? at<T>(w, i) : fromReal<T>(1));
  for (let j = 0; j < n - 1; j++) {
    const column = a + j * step;
    const gain = v128.load64_splat(recurrence + 16 * j);
    const drag = v128.load64_splat(recurrence + 16 * j, 8);
    const drags = v128.any_true(drag);
    for (let i: usize = 0; i < <usize>rows * sizeof<T>(); i += 16) {
      const x = f64x2.mul(v128.load(t + i), gain);
      const here = v128.load(column + i);
      let next = isVector<T>() ? product<v128>(here, x) : f64x2.mul(here, x);
      if (drags) next = f64x2.sub(next, f64x2.mul(v128.load(column - step + i), drag));
      v128.store(column + step + i, next);
    }
  }
}

function fillData<T>(rows: i32, y: usize, w: usize, a: usize, height: i32): void {
  if (k === 1 && !w) {
    memory.copy(a, y, <usize>rows * sizeof<T>());
    return;
  }
  for (let j = 0; j < k; j++) {
    for (let i = 0; i < rows; i++) {
      const value = at<T>(y, i * k + j);
      put<T>(a, i + j * height, w ? product<T>(value, at<T>(w, i)) : value);
    }
  }
}

function absorbOver<T>(
  count: i32,
  recurrence: usize,
  t: usize,
  y: usize,
  w: usize,
  a: usize,
  height: i32,
  squares: usize,
): void {
  let held = 0;
  for (let done = 0, row = squares; done < count; row += 8 * k) {
    // The last row is spare, since the vector loop may write one element too many.
    const rows = min(height - 1 - held, count - done);
    const weights = w ? from<T>(w, done) : 0;
    fillBasis<T>(rows, recurrence, from<T>(t, done), weights, from<T>(a, held), height);
    fillData<T>(rows, from<T>(y, done * k), weights, cell<T>(a, height, held, n), height);
    held = fold<T>(held + rows, a, height, row);
    done += rows;
  }
}

/**
 * Factors `count` points afresh into at most n rows of `a`, whose height exceeds n + 1. `x` is mapped
 * in place; `y` is row-major; `w` is 0 for equal weights. Each fold leaves its k sums of squares in
 * a row of its own among the `folds` rows of `squares`.
 */
export function absorb(
  complex: bool,
  count: i32,
  recurrence: usize,
  offset: f64,
  scale: f64,
  x: usize,
  y: usize,
  w: usize,
  a: usize,
  height: i32,
  folds: i32,
  squares: usize,
): void {
  clear<f64>(folds * k, squares);
  if (offset !== 0 || scale !== 1) {
    if (complex) toWindow<v128>(count, offset, scale, x, x);
    else toWindow<f64>(count, offset, scale, x, x);
  }
  if (complex) absorbOver<v128>(count, recurrence, x, y, w, a, height, squares);
  else absorbOver<f64>(count, recurrence, x, y, w, a, height, squares);
}

/** Adds the rows of `squares` to `residuals`, in order. */
export function addSquares(folds: i32, squares: usize, residuals: usize): void {
  for (let i = 0; i < folds * k; i++) {
    put<f64>(residuals, i % k, at<f64>(residuals, i % k) + at<f64>(squares, i));
  }
}

/** Folds the `rows` rows of `a` into `total`, of height 2n, and returns the rows that it then holds. */
export function merge(
  complex: bool,
  rows: i32,
  a: usize,
  height: i32,
  held: i32,
  total: usize,
  residuals: usize,
): i32 {
  const size = complex ? 16 : 8;
  for (let j = 0; j < n + k; j++) {
    memory.copy(total + (held + j * 2 * n) * size, a + j * height * size, rows * size);
  }
  if (held === 0) return rows;
  if (complex) return fold<v128>(held + rows, total, 2 * n, residuals);
  return fold<f64>(held + rows, total, 2 * n, residuals);
}

/** Gives the basis columns of `total` length 1, and stores the factors that did. Q keeps lengths. */
export function normalize(complex: bool, rows: i32, total: usize, factors: usize): void {
  const parts = complex ? 2 : 1;
  for (let j = 0; j < n; j++) {
    const column = from<f64>(total, j * 2 * n * parts);
    const length = euclidean<f64>(rows * parts, column);
    put<f64>(factors, j, length < f64.MIN_NORMAL_VALUE ? 1 : 1 / length);
    rescale<f64>(rows * parts, column, 1, at<f64>(factors, j));
  }
}
