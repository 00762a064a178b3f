// Work on int64 keys, whose range may exceed that of any array.
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { firstOutside } from './lib/first-outside';

/** The place of the first key that is not in [0, length), or -1. */
export function findOutside(n: i32, keys: usize, length: i64): i32 {
  return firstOutside<i64>(n, keys, 0, length);
}

/** out[i] = keys[i] modulo `length`, in int64. `length` is positive. */
export function wrap(n: i32, out: usize, keys: usize, length: i64): void {
  for (let i = 0; i < n; i++) {
    let key = at<i64>(keys, i);
    key += (key >> 63) & length;
    if (<u64>key >= <u64>length) {
      key %= length;
      key += (key >> 63) & length;
    }
    put<i64>(out, i, key);
  }
}

/** out[i] = the nearest to keys[i] in [0, length), in int64. `length` is positive. */
export function clip(n: i32, out: usize, keys: usize, length: i64): void {
  for (let i = 0; i < n; i++) {
    const key = at<i64>(keys, i);
    put<i64>(out, i, min<i64>(key & ~(key >> 63), length - 1));
  }
}

/** out[i] = (out[i], unless this is the first axis) * length + keys[i] */
export function appendAxis(n: i32, out: usize, keys: usize, length: i64, isFirst: bool): void {
  const scale = isFirst ? 0 : length;
  for (let i = 0; i < n; i++) put<i64>(out, i, at<i64>(out, i) * scale + at<i64>(keys, i));
}

/** keys[i], out[i] = divmod(keys[i], length) */
export function removeAxis(n: i32, out: usize, keys: usize, length: u64): void {
  for (let i = 0; i < n; i++) {
    const key = at<u64>(keys, i);
    const rest = key / length;
    put<u64>(keys, i, rest);
    put<u64>(out, i, key - rest * length);
  }
}

function pickAs<T>(n: i32, out: usize, keys: usize, slots: usize): void {
  for (let i = 0; i < n; i++) put<T>(out, i, at<T>(at<usize>(slots, <i32>at<i64>(keys, i)), i));
}

/** out[i] = slots[keys[i]][i], for elements of `width` bytes and a table of slot addresses. */
export function pick(width: i32, n: i32, out: usize, keys: usize, slots: usize): void {
  if (width === 1) pickAs<u8>(n, out, keys, slots);
  else if (width === 2) pickAs<u16>(n, out, keys, slots);
  else if (width === 4) pickAs<u32>(n, out, keys, slots);
  else if (width === 8) pickAs<u64>(n, out, keys, slots);
  else pickAs<v128>(n, out, keys, slots);
}
