import { at } from '../../../ndarray-core/kernels/lib/vector';

// @inline
function lesser(a: v128, b: v128): v128 {
  return v128.bitselect(b, a, i64x2.gt_s(a, b));
}

// @inline
function greater(a: v128, b: v128): v128 {
  return v128.bitselect(a, b, i64x2.gt_s(a, b));
}

/** The least and the greatest of `n` keys, at least four, as the two lanes of a vector. */
export function keyRange(keys: usize, n: i32): v128 {
  const last = keys + 8 * <usize>(n - 4);
  let low = lesser(v128.load(last), v128.load(last, 16));
  let high = greater(v128.load(last), v128.load(last, 16));
  for (let p = keys; p < last; p += 32) {
    low = lesser(low, lesser(v128.load(p), v128.load(p, 16)));
    high = greater(high, greater(v128.load(p), v128.load(p, 16)));
  }
  const least = min(i64x2.extract_lane(low, 0), i64x2.extract_lane(low, 1));
  const greatest = max(i64x2.extract_lane(high, 0), i64x2.extract_lane(high, 1));
  return i64x2.replace_lane(i64x2.splat(least), 1, greatest);
}

/** The number of bits in which the keys of a range differ, once its least is subtracted. */
// @inline
export function bitsOfRange(range: v128): i32 {
  return 64 - <i32>clz(i64x2.extract_lane(range, 1) - i64x2.extract_lane(range, 0));
}

export function isAscending(keys: usize, n: i32): bool {
  for (let i = 1; i < n; i++) if (at<i64>(keys, i - 1) > at<i64>(keys, i)) return false;
  return true;
}
