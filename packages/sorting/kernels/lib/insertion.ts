import { at, put } from '../../../ndarray-core/kernels/lib/vector';

/** Puts `key` at place `i` of `to`, or lower if greater keys lie below it. */
// @inline
function sink(to: usize, i: i32, key: i64): void {
  let place = i;
  for (; place > 0 && at<i64>(to, place - 1) > key; place--) {
    put<i64>(to, place, at<i64>(to, place - 1));
  }
  put<i64>(to, place, key);
}

/**
 * Insertion sort from `from` to `to`, which may be the same. The three greatest keys so far ride in
 * registers, so a key that is at most three places from home costs no branch.
 */
export function insertionSort(from: usize, to: usize, n: i32): void {
  if (n < 3) {
    for (let i = 0; i < n; i++) sink(to, i, at<i64>(from, i));
    return;
  }
  const lower = min(at<i64>(from, 0), at<i64>(from, 1));
  const upper = max(at<i64>(from, 0), at<i64>(from, 1));
  let a = min(lower, at<i64>(from, 2));
  let b = min(max(lower, at<i64>(from, 2)), upper);
  let c = max(upper, at<i64>(from, 2));
  let settled = i64.MIN_VALUE;
  for (let i = 0; i < n - 3; i++) {
    const key = at<i64>(from + 24, i);
    const least = min(a, key);
    a = min(max(a, key), b);
    b = min(max(b, key), c);
    c = max(c, key);
    if (least >= settled) {
      put<i64>(to, i, least);
      settled = least;
    } else sink(to, i, least);
  }
  put<i64>(to, n - 3, a);
  put<i64>(to, n - 2, b);
  put<i64>(to, n - 1, c);
}
