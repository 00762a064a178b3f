// Householder reflectors H = I - τ v vᴴ, stored as LAPACK does: v starts with a 1 that is implied.
import { at } from '../../../ndarray-core/kernels/lib/vector';
import {
  cell,
  clear,
  euclidean,
  from,
  inner,
  rescale,
  subtractMultiple,
  subtractProduct,
} from './columns';
import {
  conj,
  fromReal,
  hypot,
  im,
  lanesTimes,
  magnitude,
  minus,
  modulus,
  plus,
  powerOfTwo,
  product,
  quotient,
  re,
  scaled,
} from './field';

/**
 * Finds H with Hᴴ x = (β, 0, …), β real and opposite in sign to x₀, as LAPACK's xLARFG does.
 * Overwrites `x` with β and the rest of v, and returns τ.
 */
export function makeReflector<T>(n: i32, x: usize): T {
  const head = load<T>(x);
  const rest = euclidean<T>(n - 1, from<T>(x, 1));
  if (rest === 0 && im<T>(head) === 0) return fromReal<T>(0);
  const beta = -copysign(hypot(modulus<T>(head), rest), re<T>(head));
  if (abs(beta) < 1e-290) {
    rescale<T>(n, x, 1, powerOfTwo(600));
    const tau = makeReflector<T>(n, x);
    rescale<T>(1, x, 1, powerOfTwo(-600));
    return tau;
  }
  const gap = minus<T>(head, fromReal<T>(beta));
  const factor = quotient<T>(fromReal<T>(1), gap);
  const end = from<T>(x, n);
  let p = from<T>(x, 1);
  for (; p + 16 <= end; p += 16) v128.store(p, lanesTimes<T>(v128.load(p), factor));
  if (p < end) store<T>(p, product<T>(load<T>(p), factor));
  store<T>(x, fromReal<T>(beta));
  return quotient<T>(gap, fromReal<T>(-beta));
}

/** C ← H C, for an m × n matrix. */
export function reflectLeft<T>(m: i32, n: i32, v: usize, tau: T, c: usize, height: i32): void {
  if (magnitude<T>(tau) === 0) return;
  const tail = from<T>(v, 1);
  for (let j = 0; j < n; j++) {
    const top = cell<T>(c, height, 0, j);
    const weight = product<T>(tau, plus<T>(load<T>(top), inner<T>(m - 1, tail, from<T>(top, 1))));
    store<T>(top, minus<T>(load<T>(top), weight));
    subtractMultiple<T>(m - 1, weight, tail, from<T>(top, 1));
  }
}

/** C ← C H, for an m × n matrix. `work` holds m elements. */
export function reflectRight<T>(
  m: i32,
  n: i32,
  v: usize,
  tau: T,
  c: usize,
  height: i32,
  work: usize,
): void {
  if (magnitude<T>(tau) === 0) return;
  const beta = load<T>(v);
  store<T>(v, fromReal<T>(1));
  clear<T>(m, work);
  subtractProduct<T>(m, n, c, height, v, work);
  for (let j = 0; j < n; j++) {
    const weight = scaled<T>(product<T>(tau, conj<T>(at<T>(v, j))), -1);
    subtractMultiple<T>(m, weight, work, cell<T>(c, height, 0, j));
  }
  store<T>(v, beta);
}
