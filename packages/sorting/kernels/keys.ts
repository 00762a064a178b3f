// A key is an int64 that orders as its value does, with NaN last. Each loop works in place, and may
// run one element past `n`.
import { at, put } from '../../ndarray-core/kernels/lib/vector';

/** How many bit patterns are negative NaNs. Subtracting this wraps them round to the top. */
const NEGATIVE_NANS: i64 = 0xfffffffffffff;

/** Sign and magnitude to two's complement, and back. */
// @inline
function reflect(x: v128): v128 {
  return v128.xor(x, i64x2.shr_u(i64x2.shr_s(x, 63), 1));
}

/** uint64 values to keys, and back. */
export function flipSign(slot: usize, n: i32): void {
  for (let p = slot; p < slot + 8 * <usize>n; p += 16) {
    v128.store(p, v128.xor(v128.load(p), i64x2.splat(i64.MIN_VALUE)));
  }
}

/** float64 values to keys that keep every bit. */
export function encodeFloats(slot: usize, n: i32): void {
  for (let p = slot; p < slot + 8 * <usize>n; p += 16) {
    v128.store(p, i64x2.sub(reflect(v128.load(p)), i64x2.splat(NEGATIVE_NANS)));
  }
}

export function decodeFloats(slot: usize, n: i32): void {
  for (let p = slot; p < slot + 8 * <usize>n; p += 16) {
    v128.store(p, reflect(i64x2.add(v128.load(p), i64x2.splat(NEGATIVE_NANS))));
  }
}

/** float64 values to keys on which the two zeros tie, as do all NaNs. */
export function rankFloats(slot: usize, n: i32): void {
  for (let p = slot; p < slot + 8 * <usize>n; p += 16) {
    const x = f64x2.add(v128.load(p), f64x2.splat(0));
    v128.store(p, v128.bitselect(i64x2.splat(i64.MAX_VALUE), reflect(x), f64x2.ne(x, x)));
  }
}

// @inline
function goesAfter(key: i64, entry: i64, right: bool): i32 {
  return <i32>(right ? entry <= key : entry < key);
}

/** All searches take each step together, so that none waits for another's load. */
// @inline
function bisect(table: usize, size: i32, keys: usize, n: i32, out: usize, right: bool): void {
  for (let left = size; left > 0; left >>= 1) {
    const step = left - (left >> 1);
    const probes = table + 8 * <usize>(step - 1);
    for (let i = 0; i < n; i++) {
      const place = at<i32>(out, i);
      const after = goesAfter(at<i64>(keys, i), at<i64>(probes, place), right);
      put<i32>(out, i, place + (step & -after));
    }
  }
}

/** For each key, counts as an int32 the entries of a sorted table below it, or with `right` up to it. */
export function search(
  table: usize,
  size: i32,
  keys: usize,
  n: i32,
  out: usize,
  right: bool,
): void {
  memory.fill(out, 0, 4 * <usize>n);
  if (right) bisect(table, size, keys, n, out, true);
  else bisect(table, size, keys, n, out, false);
}

/** `out[i] = marks[values[i] - least]`, for 64-bit integers. What is out of range reads `marks[size]`. */
export function readMarks(
  n: i32,
  out: usize,
  values: usize,
  least: i64,
  marks: usize,
  size: i32,
): void {
  for (let i = 0; i < n; i++) {
    put<u8>(out, i, at<u8>(marks, <i32>min<u64>(at<i64>(values, i) - least, size)));
  }
}
