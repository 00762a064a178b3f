// Moves elements under a boolean mask, by width. No loop branches on the mask, which is often random.
import { at, put } from './lib/vector';

/** For widths of 1, 2, 4, 8 and 16 bytes: the element to which each byte of a vector belongs. */
// biome-ignore format: a table
const SPREAD = memory.data<u8>([
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
  0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7,
  0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3,
  0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1,
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
]);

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

/** `mask ? a : b`. Each mask byte is spread over the bytes of its element. */
export function choose(width: i32, n: i32, out: usize, mask: usize, a: usize, b: usize): void {
  const spread = v128.load(SPREAD + 16 * ctz<i32>(width));
  const step = 16 / width;
  for (let i = 0; i < n; i += step) {
    const chosen = i8x16.neg(i8x16.swizzle(v128.load(mask + i), spread));
    const start = <usize>i * width;
    v128.store(out + start, v128.bitselect(v128.load(a + start), v128.load(b + start), chosen));
  }
}
