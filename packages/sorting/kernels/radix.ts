import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { sortKeys } from './lib/distribution';
import { bitsOfRange, keyRange } from './lib/key-range';
import { LONGEST_NETWORK, NETWORK_LANES, sortSideBySide } from './lib/network';

export { cut, workspaceBytes } from './lib/distribution';

/** Runs `sortKeys` on each lane of `n` keys among `total`, and returns the sum of its counts. */
export function sort(
  keys: usize,
  total: i32,
  n: i32,
  ranks: usize,
  spare: usize,
  workspace: usize,
): i32 {
  let distributed = 0;
  let start = 0;
  if (ranks === 0 && n >= 2 && n <= LONGEST_NETWORK) {
    for (; start + NETWORK_LANES * n <= total; start += NETWORK_LANES * n) {
      sortSideBySide(keys + 8 * <usize>start, n, workspace);
    }
  }
  for (; start < total; start += n) {
    distributed += sortKeys(keys + 8 * <usize>start, n, ranks, spare, workspace);
  }
  return distributed;
}

// @inline
function indexBitsOf(n: i32): i64 {
  return 32 - clz(n - 1);
}

/**
 * Each key takes its index into its low bits, which makes a plain sort stable. The bits that this
 * pushes out wait in `dropped`. Tells whether there were any.
 */
export function tagKeys(keys: usize, n: i32, dropped: usize): bool {
  const indexBits = indexBitsOf(n);
  const range = n < 4 ? i64x2(i64.MIN_VALUE, i64.MAX_VALUE) : keyRange(keys, n);
  const least = i64x2.extract_lane(range, 0);
  const excess = max<i64>(0, <i64>bitsOfRange(range) + indexBits - 63);
  for (let i = 0; i < n; i++) {
    const key = at<i64>(keys, i) - least;
    put<u32>(dropped, i, <u32>(key & (((<i64>1) << excess) - 1)));
    put<i64>(keys, i, ((key >>> excess) << indexBits) | <i64>i);
  }
  return excess > 0;
}

/** Turns sorted, tagged keys into indices. The bits in `dropped`, unless that is 0, break ties. */
export function untagKeys(
  keys: usize,
  n: i32,
  dropped: usize,
  spare: usize,
  workspace: usize,
): void {
  const indexBits = indexBitsOf(n);
  const indexMask = ((<i64>1) << indexBits) - 1;
  for (let start = 0, end = 1; dropped !== 0 && end < n; start = end++) {
    const first = at<i64>(keys, start);
    while (end < n && (at<i64>(keys, end) ^ first) <= indexMask) end++;
    if (end - start === 1) continue;
    for (let i = start; i < end; i++) {
      const index = at<i64>(keys, i) & indexMask;
      put<i64>(keys, i, ((<i64>at<u32>(dropped, <i32>index)) << indexBits) | index);
    }
    sortKeys(keys + 8 * <usize>start, end - start, 0, spare, workspace);
  }
  for (let i = 0; i < n; i++) put<i64>(keys, i, at<i64>(keys, i) & indexMask);
}

/** Replaces each lane of `n` keys among `total` with the indices that sort it stably. */
export function order(
  keys: usize,
  total: i32,
  n: i32,
  dropped: usize,
  spare: usize,
  workspace: usize,
): void {
  for (let start = 0; start < total; start += n) {
    const lane = keys + 8 * <usize>start;
    const hasDropped = tagKeys(lane, n, dropped);
    sortKeys(lane, n, 0, spare, workspace);
    untagKeys(lane, n, hasDropped ? dropped : 0, spare, workspace);
  }
}
