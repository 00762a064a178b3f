// Moves elements under a boolean mask, by width. No loop branches on the mask, which is often random.
import { at, put } from './lib/vector';

function packAs<T>(n: i32, out: usize, values: usize, mask: usize): i32 {
  let count = 0;
  for (let i = 0; i < n; i++) {
    put<T>(out, count, at<T>(values, i));
    count += at<u8>(mask, i);
  }
  return count;
}

/** Copies the chosen ones of `n` elements to the start of `out`, and returns their number. */
export function pack(width: i32, n: i32, out: usize, values: usize, mask: usize): i32 {
  if (width === 1) return packAs<u8>(n, out, values, mask);
  if (width === 2) return packAs<u16>(n, out, values, mask);
  if (width === 4) return packAs<u32>(n, out, values, mask);
  if (width === 8) return packAs<u64>(n, out, values, mask);
  return packAs<v128>(n, out, values, mask);
}

function unpackAs<T>(n: i32, out: usize, packed: usize, mask: usize, others: usize): void {
  let next = packed;
  for (let i = 0; i < n; i++) {
    const chosen = <usize>at<u8>(mask, i);
    put<T>(out, i, load<T>(select<usize>(next, others + <usize>i * sizeof<T>(), chosen)));
    next += chosen * sizeof<T>();
  }
}

/** Undoes `pack`: chosen places take the next element of `packed`, and the rest that of `others`. */
export function unpack(
  width: i32,
  n: i32,
  out: usize,
  packed: usize,
  mask: usize,
  others: usize,
): void {
  if (width === 1) unpackAs<u8>(n, out, packed, mask, others);
  else if (width === 2) unpackAs<u16>(n, out, packed, mask, others);
  else if (width === 4) unpackAs<u32>(n, out, packed, mask, others);
  else if (width === 8) unpackAs<u64>(n, out, packed, mask, others);
  else unpackAs<v128>(n, out, packed, mask, others);
}
