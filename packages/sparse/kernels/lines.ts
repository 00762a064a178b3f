// Sorts short lines by counting, for each key, those that go before it. That is quadratic, but four
// keys are counted at once, and no branch depends on them.
import { at, put } from '../../ndarray-core/kernels/lib/vector';

function isAscending(keys: usize, n: i32): bool {
  for (let i = 1; i < n; i++) if (at<i32>(keys, i - 1) > at<i32>(keys, i)) return false;
  return true;
}

/** Writes where each of `n` keys belongs; equal ones keep their order. It may write three more. */
// @inline
function rank(ranks: usize, keys: usize, n: i32): void {
  const end = keys + 4 * <usize>n;
  for (let i = 0; i < n; i += 4, ranks += 16) {
    const own = v128.load(keys + 4 * <usize>i);
    let ahead = i32x4.add(i32x4.splat(i), i32x4(0, 1, 2, 3));
    let count = i32x4.splat(0);
    for (let other = keys; other < end; other += 4) {
      // A comparison gives -1, so a key that stands earlier also counts if it is equal.
      const bound = i32x4.sub(own, i32x4.gt_s(ahead, i32x4.splat(0)));
      count = i32x4.sub(count, i32x4.lt_s(v128.load32_splat(other), bound));
      ahead = i32x4.add(ahead, i32x4.splat(-1));
    }
    v128.store(ranks, count);
  }
}

/**
 * Sorts the keys of each line of up to `longest`, and `order` along with them. `starts` has the
 * bounds of the lines, counted from any origin, and `work` has room for 3 `longest` int32.
 */
// biome-ignore format: one line of addresses
export function sortShortLines(lines: i32, starts: usize, keys: usize, order: usize, longest: i32, work: usize): void {
  const oldKeys = work + 4 * <usize>longest;
  const oldOrder = oldKeys + 4 * <usize>longest;
  for (let line = 0, n = 0; line < lines; line++, keys += 4 * <usize>n, order += 4 * <usize>n) {
    n = at<i32>(starts, line + 1) - at<i32>(starts, line);
    if (n > longest || isAscending(keys, n)) continue;
    rank(work, keys, n);
    for (let i: usize = 0; i < 4 * <usize>n; i += 16) {
      v128.store(oldKeys + i, v128.load(keys + i));
      v128.store(oldOrder + i, v128.load(order + i));
    }
    for (let i = 0; i < n; i++) {
      put<i32>(keys, at<i32>(work, i), at<i32>(oldKeys, i));
      put<i32>(order, at<i32>(work, i), at<i32>(oldOrder, i));
    }
  }
}
