// Operations on the columns of column-major matrices. `height` is the distance between columns.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import {
  conj,
  exponentOf,
  fromReal,
  lanesTimes,
  minus,
  plus,
  powerOfTwo,
  product,
  scaled,
} from './field';
import { largest } from './largest';

/** The address of element `i` of the vector `x`. */
// @inline
export function from<T>(x: usize, i: i32): usize {
  return x + <usize>i * sizeof<T>();
}

/** The address of row `i`, column `j`. */
// @inline
export function cell<T>(a: usize, height: i32, i: i32, j: i32): usize {
  return from<T>(a, i + j * height);
}

/** How many f64 values `n` elements hold. */
// @inline
export function parts<T>(n: i32): i32 {
  return isVector<T>() ? 2 * n : n;
}

// @inline
export function clear<T>(n: i32, x: usize): void {
  memory.fill(x, 0, <usize>n * sizeof<T>());
}

export function swap<T>(n: i32, x: usize, y: usize, step: i32): void {
  for (let i = 0; i < n * step; i += step) {
    const held = at<T>(x, i);
    put<T>(x, i, at<T>(y, i));
    put<T>(y, i, held);
  }
}

export function rescale<T>(n: i32, x: usize, step: i32, factor: f64): void {
  for (let i = 0; i < n * step; i += step) put<T>(x, i, scaled<T>(at<T>(x, i), factor));
}

/** y -= factor · x */
// @inline
export function subtractMultiple<T>(n: i32, factor: T, x: usize, y: usize): void {
  const bytes = <usize>n * sizeof<T>();
  let i: usize = 0;
  for (; i + 32 <= bytes; i += 32) {
    const first = f64x2.sub(v128.load(y + i), lanesTimes<T>(v128.load(x + i), factor));
    const second = f64x2.sub(v128.load(y + i, 16), lanesTimes<T>(v128.load(x + i, 16), factor));
    v128.store(y + i, first);
    v128.store(y + i, second, 16);
  }
  for (; i < bytes; i += sizeof<T>()) {
    store<T>(y + i, minus<T>(load<T>(y + i), product<T>(load<T>(x + i), factor)));
  }
}

/** y -= A x, for an m × n matrix. It takes four columns a pass, and rounds as one a pass would. */
export function subtractProduct<T>(
  m: i32,
  n: i32,
  a: usize,
  height: i32,
  x: usize,
  y: usize,
): void {
  const step = <usize>height * sizeof<T>();
  const whole = isVector<T>() ? m : m & ~1;
  let j = 0;
  for (; j + 4 <= n; j += 4) {
    const column = cell<T>(a, height, 0, j);
    const x0 = at<T>(x, j);
    const x1 = at<T>(x, j + 1);
    const x2 = at<T>(x, j + 2);
    const x3 = at<T>(x, j + 3);
    for (let i: usize = 0; i < <usize>whole * sizeof<T>(); i += 16) {
      const p = column + i;
      let rest = f64x2.sub(v128.load(y + i), lanesTimes<T>(v128.load(p), x0));
      rest = f64x2.sub(rest, lanesTimes<T>(v128.load(p + step), x1));
      rest = f64x2.sub(rest, lanesTimes<T>(v128.load(p + 2 * step), x2));
      v128.store(y + i, f64x2.sub(rest, lanesTimes<T>(v128.load(p + 3 * step), x3)));
    }
    if (whole === m) continue;
    let last = at<T>(y, whole);
    for (let k = j; k < j + 4; k++) {
      last = minus<T>(last, product<T>(load<T>(cell<T>(a, height, whole, k)), at<T>(x, k)));
    }
    put<T>(y, whole, last);
  }
  for (; j < n; j++) subtractMultiple<T>(m, at<T>(x, j), cell<T>(a, height, 0, j), y);
}

/** xᴴ y */
// @inline
export function inner<T>(n: i32, x: usize, y: usize): T {
  if (isVector<T>()) {
    let sum = fromReal<T>(0);
    for (let i = 0; i < n; i++) sum = plus<T>(sum, product<T>(at<T>(y, i), conj<T>(at<T>(x, i))));
    return sum;
  } else return sumOfProducts<f64>(n, x, y);
}

/** Σ x·y for any type of lane. */
export function sumOfProducts<T>(n: i32, x: usize, y: usize): T {
  const bytes = <usize>n * sizeof<T>();
  let sum: T = 0;
  let i: usize = 0;
  if (bytes >= 64) {
    let s0 = i32x4.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (; i + 64 <= bytes; i += 64) {
      s0 = v128.add<T>(s0, v128.mul<T>(v128.load(x + i), v128.load(y + i)));
      s1 = v128.add<T>(s1, v128.mul<T>(v128.load(x + i, 16), v128.load(y + i, 16)));
      s2 = v128.add<T>(s2, v128.mul<T>(v128.load(x + i, 32), v128.load(y + i, 32)));
      s3 = v128.add<T>(s3, v128.mul<T>(v128.load(x + i, 48), v128.load(y + i, 48)));
    }
    const lanes = v128.add<T>(v128.add<T>(s0, s1), v128.add<T>(s2, s3));
    sum = v128.extract_lane<T>(lanes, 0) + v128.extract_lane<T>(lanes, 1);
    if (sizeof<T>() === 4) sum += v128.extract_lane<T>(lanes, 2) + v128.extract_lane<T>(lanes, 3);
  }
  for (; i < bytes; i += sizeof<T>()) sum += load<T>(x + i) * load<T>(y + i);
  return sum;
}

/** The Euclidean length of `x`, without overflow or underflow. */
export function euclidean<T>(n: i32, x: usize): f64 {
  const count = parts<T>(n);
  const squares = sumOfProducts<f64>(count, x, x);
  if (squares > 1e-280 && squares < 1e280) return sqrt(squares);
  const exponent = exponentOf(largest<f64>(count, x));
  let sum: f64 = 0;
  for (let i = 0; i < count; i++) {
    const part = at<f64>(x, i) * powerOfTwo(-exponent);
    sum += part * part;
  }
  return sqrt(sum) * powerOfTwo(exponent);
}

/**
 * Scales `x` by a power of two, if need be, so that products of two elements stay in range. Returns
 * the factor that undoes it, or NaN if an element is not finite.
 */
export function bringIntoRange<T>(n: i32, x: usize): f64 {
  const top = largest<f64>(parts<T>(n), x);
  if (!isFinite(top)) return NaN;
  const excess = exponentOf(top) - max(-450, min(450, exponentOf(top)));
  if (top === 0 || excess === 0) return 1;
  rescale<T>(n, x, 1, powerOfTwo(-excess));
  return powerOfTwo(excess);
}

export function setIdentity<T>(m: i32, n: i32, a: usize): void {
  clear<T>(m * n, a);
  for (let j = 0; j < min(m, n); j++) store<T>(cell<T>(a, m, j, j), fromReal<T>(1));
}
