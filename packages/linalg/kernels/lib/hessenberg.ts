// The Hessenberg matrix whose eigenvalues are being sought, and the test that splits it.
import { cell, clear, from, parts } from './columns';
import { conj, fromReal, magnitude, minus } from './field';
import { largest } from './largest';
import { makeReflector, reflectLeft, reflectRight } from './reflector';

let base: usize = 0;
export let height = 0;

// @inline
export function place<T>(i: i32, j: i32): usize {
  return cell<T>(base, height, i, j);
}

// @inline
export function entry<T>(i: i32, j: i32): T {
  return load<T>(place<T>(i, j));
}

// @inline
export function size<T>(i: i32, j: i32): f64 {
  return magnitude<T>(entry<T>(i, j));
}

/** Reduces a matrix of order n to Hessenberg form, and makes it the one that `entry` reads. */
export function reduce<T>(n: i32, a: usize, work: usize): void {
  base = a;
  height = n;
  for (let j = 0; j < n - 2; j++) {
    const rest = n - j - 1;
    const v = place<T>(j + 1, j);
    const tau = makeReflector<T>(rest, v);
    reflectRight<T>(n, rest, v, tau, place<T>(0, j + 1), height, work);
    reflectLeft<T>(rest, rest, v, conj<T>(tau), place<T>(j + 1, j + 1), height);
    clear<T>(rest - 1, from<T>(v, 1));
  }
}

/** Ahues and Tisseur's test (LAPACK Working Note 122) of the entry left of diagonal entry k. */
// @inline
function isNegligible<T>(n: i32, k: i32): bool {
  const tiny = f64.MIN_NORMAL_VALUE * (<f64>n / f64.EPSILON);
  const below = size<T>(k, k - 1);
  if (below <= tiny) return true;
  let nearby = size<T>(k - 1, k - 1) + size<T>(k, k);
  if (nearby === 0) {
    if (k >= 2) nearby += size<T>(k - 1, k - 2);
    if (k + 1 < n) nearby += size<T>(k + 1, k);
  }
  if (below > f64.EPSILON * nearby) return false;
  const above = size<T>(k - 1, k);
  const corner = size<T>(k, k);
  const gap = magnitude<T>(minus<T>(entry<T>(k - 1, k - 1), entry<T>(k, k)));
  const total = max(below, above) + max(corner, gap);
  const coupling = min(below, above) * (max(below, above) / total);
  return coupling <= max(tiny, f64.EPSILON * (min(corner, gap) * (max(corner, gap) / total)));
}

/** Clears the subdiagonal entries of a stuck block that are mere rounding beside its largest entry. */
export function loosen<T>(low: i32, high: i32): void {
  let top: f64 = 0;
  for (let j = low; j <= high; j++)
    top = max(top, largest<f64>(parts<T>(high - low + 1), place<T>(low, j)));
  for (let k = low + 1; k <= high; k++) {
    if (size<T>(k, k - 1) <= f64.EPSILON * top) store<T>(place<T>(k, k - 1), fromReal<T>(0));
  }
}

/** The first row of the unreduced block that ends at row `high`. */
export function startOfBlock<T>(n: i32, high: i32): i32 {
  let low = high;
  while (low > 0 && !isNegligible<T>(n, low)) low--;
  if (low > 0) store<T>(place<T>(low, low - 1), fromReal<T>(0));
  return low;
}
