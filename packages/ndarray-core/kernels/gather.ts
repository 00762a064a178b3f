// Follows int32 positions into a copy of an array's storage, whose position 0 would be at `base`.
import { at, put } from './lib/vector';

// @inline
function follow<T>(base: usize, position: usize): T {
  return load<T>(base + position * sizeof<T>());
}

/** Offsets are immediates: V8 cannot fold an addition into an address, since it might wrap. */
function gatherAs<T>(n: i32, out: usize, base: usize, positions: usize): void {
  for (; n >= 4; n -= 4, out += 4 * sizeof<T>(), positions += 16) {
    store<T>(out, follow<T>(base, load<usize>(positions)));
    store<T>(out, follow<T>(base, load<usize>(positions, 4)), sizeof<T>());
    store<T>(out, follow<T>(base, load<usize>(positions, 8)), 2 * sizeof<T>());
    store<T>(out, follow<T>(base, load<usize>(positions, 12)), 3 * sizeof<T>());
  }
  for (let i = 0; i < n; i++) put<T>(out, i, follow<T>(base, at<usize>(positions, i)));
}

export function gather(width: i32, n: i32, out: usize, base: usize, positions: usize): void {
  if (width === 1) gatherAs<u8>(n, out, base, positions);
  else if (width === 2) gatherAs<u16>(n, out, base, positions);
  else if (width === 4) gatherAs<u32>(n, out, base, positions);
  else if (width === 8) gatherAs<u64>(n, out, base, positions);
  else gatherAs<v128>(n, out, base, positions);
}

/** Copies `n` runs, one after another. It may read and write 32 bytes more. */
export function gatherRuns(
  width: usize,
  n: i32,
  out: usize,
  base: usize,
  starts: usize,
  lengths: usize,
): void {
  for (let i = 0; i < n; i++) {
    const end = out + width * at<usize>(lengths, i);
    let from = base + width * at<usize>(starts, i);
    do {
      v128.store(out, v128.load(from));
      v128.store(out, v128.load(from, 16), 16);
      from += 32;
      out += 32;
    } while (out < end);
    out = end;
  }
}
