// `integers`. `width` is the number of bits in the dtype, 1 for bool. Sums wrap, so signed and
// unsigned dtypes are served alike.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { fillLemire, lemire } from './bounded';

/** One integer in [0, last], for a `last` below 2^53. */
export function nextInteger(last: f64): f64 {
  return <f64>(<i64>lemire(<i64>last, 32));
}

/** Integers in [first, first + last]. */
export function integers(width: u32, n: i32, out: usize, first: u64, last: u64): void {
  if (width === 64) fillLemire<u64, u32>(n, out, first, last);
  else if (width === 32) fillLemire<u32, u32>(n, out, first, last);
  else if (width === 16) fillLemire<u16, u16>(n, out, first, last);
  else if (width === 8) fillLemire<u8, u8>(n, out, first, last);
  else for (let i = 0; i < n; i++) put<u8>(out, i, <u8>(first + lemire(last, 1)));
}

/** Integers in [low, high - excluded], each with its own bounds. All three slots hold 64 bits. */
export function integersBetween(
  width: u32,
  excluded: u32,
  n: i32,
  out: usize,
  low: usize,
  high: usize,
): void {
  const chunk = min<u32>(width, 32);
  for (let i = 0; i < n; i++) {
    const first = at<u64>(low, i);
    put<u64>(out, i, first + lemire(at<u64>(high, i) - excluded - first, chunk));
  }
}
