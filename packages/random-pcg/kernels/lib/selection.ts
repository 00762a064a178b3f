// Shuffles, and samples without replacement.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { lemire, masked } from './bounded';
import { next32 } from './source';

/**
 * The int32 partners of positions `top`, `top - 1`, ... in a Fisher-Yates shuffle (R. Durstenfeld,
 * "Algorithm 235: Random permutation", 1964), as `masked` would draw them. None of them is 0.
 */
export function maskedPartners(n: i32, out: usize, top: u32): void {
  // Up to half the draws are refused. Storing each and counting the good ones needs no branch.
  for (let i = 0; i < n; ) {
    const last = top - i;
    const value = next32() & (u32.MAX_VALUE >> clz(last));
    put<u32>(out, i, value);
    i += <i32>(value <= last);
  }
}

/** The same by Lemire's method, which `choice` uses. */
export function lemirePartners(n: i32, out: usize, top: u32): void {
  for (let i = 0; i < n; i++) put<u32>(out, i, <u32>lemire(top - i, 32));
}

/** Moves a uniform sample of `n` of the `total` int32 `items` to their front. */
export function sampleToFront(n: i32, items: usize, total: i32): void {
  for (let i = 0; i < n; i++) {
    const partner = i + <i32>masked(total - i - 1);
    const item = at<i32>(items, partner);
    put<i32>(items, partner, at<i32>(items, i));
    put<i32>(items, i, item);
  }
}

/** Adds to an open-addressed set, in which -1 marks a free place. Tells if `value` was new. */
function insert(table: usize, mask: i32, value: i64): bool {
  let place = <i32>((value * 0x9e3779b97f4a7c15) >>> 32) & mask;
  for (; at<i64>(table, place) >= 0; place = (place + 1) & mask) {
    if (at<i64>(table, place) === value) return false;
  }
  put<i64>(table, place, value);
  return true;
}

/**
 * `n` distinct int64 below `population`, by Floyd's algorithm (J. Bentley and R. Floyd, "A Sample
 * of Brilliance", 1987). `table` has room for `places` int64, a power of two above `n`.
 */
export function distinct(n: i32, out: usize, population: i64, table: usize, places: i32): void {
  memory.fill(table, 0xff, 8 * <usize>places);
  for (let i = 0; i < n; i++) {
    const last = population - n + i;
    let value = <i64>lemire(last, 32);
    if (!insert(table, places - 1, value)) {
      value = last;
      insert(table, places - 1, value);
    }
    put<i64>(out, i, value);
  }
}
