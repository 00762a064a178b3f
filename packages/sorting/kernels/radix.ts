import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { sortKeys } from './lib/distribution';
import { bitsOfRange, keyRange } from './lib/key-range';
import { LONGEST_NETWORK, NETWORK_LANES, sortSideBySide } from './lib/network';

export { workspaceBytes } from './lib/distribution';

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

/**
 * Each key takes its index into its low bits, which makes a plain sort stable. The bits that this
 * pushes out wait in `dropped`, and decide between keys that then tie.
 */
function orderLane(keys: usize, n: i32, dropped: usize, spare: usize, workspace: usize): void {
  const indexBits = <i64>(32 - clz(n - 1));
  const indexMask = ((<i64>1) << indexBits) - 1;
  const range = n < 4 ? i64x2(i64.MIN_VALUE, i64.MAX_VALUE) : keyRange(keys, n);
  const least = i64x2.extract_lane(range, 0);
  const excess = max<i64>(0, <i64>bitsOfRange(range) + indexBits - 63);
  for (let i = 0; i < n; i++) {
    const key = at<i64>(keys, i) - least;
    put<u32>(dropped, i, <u32>(key & (((<i64>1) << excess) - 1)));
    put<i64>(keys, i, ((key >>> excess) << indexBits) | <i64>i);
  }
  sortKeys(keys, n, 0, spare, workspace);
  for (let start = 0, end = 1; excess > 0 && end < n; start = end++) {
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
    orderLane(keys + 8 * <usize>start, n, dropped, spare, workspace);
  }
}
