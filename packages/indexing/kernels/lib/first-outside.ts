import { at } from '../../../ndarray-core/kernels/lib/vector';

/** The place of the first key that is not in [least, length), or -1. */
export function firstOutside<T>(n: i32, keys: usize, least: T, length: T): i32 {
  for (let i = 0; i < n; i++) {
    const key = at<T>(keys, i);
    if (key < least || key >= length) return i;
  }
  return -1;
}
