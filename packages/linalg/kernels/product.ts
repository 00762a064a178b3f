// C += A B on row-major tiles, after Goto and van de Geijn (2008): a strip of B two vectors wide is
// packed, then four rows of C stay in registers while it streams past.
import { COMPLEX64, FLOAT32, FLOAT64, INT32, INT64 } from '../../ndarray-core/kernels/lib/dispatch';
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { from, sumOfProducts } from './lib/columns';
import { largest } from './lib/largest';

// @inline
function addProduct<T>(sum: v128, a: v128, b: v128): v128 {
  return v128.add<T>(sum, v128.mul<T>(a, b));
}

// @inline
function addTo<T>(c: usize, low: v128, high: v128): void {
  v128.store(c, v128.add<T>(v128.load(c), low));
  v128.store(c, v128.add<T>(v128.load(c, 16), high), 16);
}

function fourRows<T>(k: i32, a: usize, strip: usize, c: usize, cStep: usize): void {
  const aStep = <usize>k * sizeof<T>();
  let low0 = i32x4.splat(0);
  let low1 = low0;
  let low2 = low0;
  let low3 = low0;
  let high0 = low0;
  let high1 = low0;
  let high2 = low0;
  let high3 = low0;
  for (let p = a, q = strip, end = a + aStep; p < end; p += sizeof<T>(), q += 32) {
    const low = v128.load(q);
    const high = v128.load(q, 16);
    let x = v128.load_splat<T>(p);
    low0 = addProduct<T>(low0, x, low);
    high0 = addProduct<T>(high0, x, high);
    x = v128.load_splat<T>(p + aStep);
    low1 = addProduct<T>(low1, x, low);
    high1 = addProduct<T>(high1, x, high);
    x = v128.load_splat<T>(p + 2 * aStep);
    low2 = addProduct<T>(low2, x, low);
    high2 = addProduct<T>(high2, x, high);
    x = v128.load_splat<T>(p + 3 * aStep);
    low3 = addProduct<T>(low3, x, low);
    high3 = addProduct<T>(high3, x, high);
  }
  addTo<T>(c, low0, high0);
  addTo<T>(c + cStep, low1, high1);
  addTo<T>(c + 2 * cStep, low2, high2);
  addTo<T>(c + 3 * cStep, low3, high3);
}

function oneRow<T>(k: i32, a: usize, strip: usize, c: usize): void {
  let low = i32x4.splat(0);
  let high = low;
  for (let p = 0, q = strip; p < k; p++, q += 32) {
    const x = v128.load_splat<T>(from<T>(a, p));
    low = addProduct<T>(low, x, v128.load(q));
    high = addProduct<T>(high, x, v128.load(q, 16));
  }
  addTo<T>(c, low, high);
}

function multiplyReal<T>(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize, work: usize): void {
  const width = <i32>(32 / sizeof<T>());
  const step = <usize>n * sizeof<T>();
  let j = 0;
  for (; j + width <= n; j += width) {
    for (let p = 0, row = from<T>(b, j); p < k; p++, row += step) {
      v128.store(work + 32 * p, v128.load(row));
      v128.store(work + 32 * p, v128.load(row, 16), 16);
    }
    let i = 0;
    for (; i + 4 <= m; i += 4) fourRows<T>(k, from<T>(a, i * k), work, from<T>(c, i * n + j), step);
    for (; i < m; i++) oneRow<T>(k, from<T>(a, i * k), work, from<T>(c, i * n + j));
  }
  // Columns that fill no strip, such as the only one of a vector, are inner products.
  for (; j < n; j++) {
    for (let p = 0; p < k && n > 1; p++) put<T>(work, p, at<T>(b, p * n + j));
    for (let i = 0; i < m; i++) {
      const sum = sumOfProducts<T>(k, from<T>(a, i * k), n > 1 ? work : b);
      put<T>(c, i * n + j, at<T>(c, i * n + j) + sum);
    }
  }
}

/** Van Zee's 1m method (2020): with each row of B followed by i times itself, the product is real. */
function multiplyComplex<T>(
  m: i32,
  n: i32,
  k: i32,
  a: usize,
  b: usize,
  c: usize,
  work: usize,
): void {
  for (let p = 0; p < k; p++) {
    const row = from<T>(b, 2 * p * n);
    const pair = from<T>(work, 4 * p * n);
    for (let j = 0; j < 2 * n; j += 2) {
      put<T>(pair, j, at<T>(row, j));
      put<T>(pair, j + 1, at<T>(row, j + 1));
      put<T>(pair, 2 * n + j, -at<T>(row, j + 1));
      put<T>(pair, 2 * n + j + 1, at<T>(row, j));
    }
  }
  multiplyReal<T>(m, 2 * n, 2 * k, a, work, c, from<T>(work, 4 * k * n));
}

/**
 * C += A B for `count` triples of matrices, m × k times k × n, that follow one another. `work` holds
 * 8k elements, and for a complex type 2kn more.
 */
export function multiply(
  type: i32,
  itemsize: i32,
  count: i32,
  m: i32,
  n: i32,
  k: i32,
  firstA: usize,
  firstB: usize,
  firstC: usize,
  work: usize,
): void {
  for (let item = 0; item < count; item++) {
    const a = firstA + item * m * k * itemsize;
    const b = firstB + item * k * n * itemsize;
    const c = firstC + item * m * n * itemsize;
    if (type === FLOAT64) multiplyReal<f64>(m, n, k, a, b, c, work);
    else if (type === FLOAT32) multiplyReal<f32>(m, n, k, a, b, c, work);
    else if (type === INT32) multiplyReal<i32>(m, n, k, a, b, c, work);
    else if (type === INT64) multiplyReal<i64>(m, n, k, a, b, c, work);
    else if (type === COMPLEX64) multiplyComplex<f32>(m, n, k, a, b, c, work);
    else multiplyComplex<f64>(m, n, k, a, b, c, work);
  }
}

/** The largest absolute value of any part of `n` float or complex elements; NaN if there is one. */
export function largestPart(type: i32, n: i32, x: usize): f64 {
  const count = type >= COMPLEX64 ? 2 * n : n;
  return type === FLOAT32 || type === COMPLEX64 ? largest<f32>(count, x) : largest<f64>(count, x);
}
