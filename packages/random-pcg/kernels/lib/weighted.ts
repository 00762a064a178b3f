// Inversion of a cumulative sum. A guide table narrows each search to a few entries: H.-C. Chen and
// Y. Asau, "On Generating Random Variates from an Empirical Distribution" (1974).
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { generate } from './pcg';

/** Which of `k` equal cells of [0, 1] holds `x`. It never falls as `x` rises. */
// @inline
function cellOf(x: f64, k: i32): i32 {
  return min(<i32>(x * <f64>k), k - 1);
}

/**
 * Turns `k` weights into cumulative shares, in place. `guide` gets, for each of `k + 1` cells, the
 * int32 index of the first share in it or beyond.
 */
export function accumulate(k: i32, shares: usize, guide: usize): void {
  let total = 0.0;
  for (let i = 0; i < k; i++) {
    total += at<f64>(shares, i);
    put<f64>(shares, i, total);
  }
  for (let i = 0, cell = 0; i < k; i++) {
    const share = at<f64>(shares, i) / total;
    put<f64>(shares, i, share);
    for (const reached = cellOf(share, k); cell <= reached; cell++) put<i32>(guide, cell, i);
  }
  put<i32>(guide, k, k - 1);
}

/** For each of `n` uniforms, the int64 index of the first share above it. */
export function weighted(n: i32, out: usize, k: i32, shares: usize, guide: usize): void {
  generate<f64>(n, out);
  for (let i = 0; i < n; i++) {
    const u = at<f64>(out, i);
    const cell = cellOf(u, k);
    let low = at<i32>(guide, cell);
    for (let high = at<i32>(guide, cell + 1); low < high; ) {
      const middle = (low + high) >>> 1;
      if (at<f64>(shares, middle) > u) high = middle;
      else low = middle + 1;
    }
    put<i64>(out, i, low);
  }
}
