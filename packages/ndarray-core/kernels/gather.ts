// Follows int32 positions into a copy of an array's storage, whose position 0 would be at `base`.
import { at, put } from './lib/vector';

// @inline
function addressOf<T>(base: usize, positions: usize, i: i32): usize {
  return base + <usize>at<i32>(positions, i) * sizeof<T>();
}

function gatherAs<T>(n: i32, out: usize, base: usize, positions: usize): void {
  for (; n >= 4; n -= 4, out += 4 * sizeof<T>(), positions += 16) {
    put<T>(out, 0, load<T>(addressOf<T>(base, positions, 0)));
    put<T>(out, 1, load<T>(addressOf<T>(base, positions, 1)));
    put<T>(out, 2, load<T>(addressOf<T>(base, positions, 2)));
    put<T>(out, 3, load<T>(addressOf<T>(base, positions, 3)));
  }
  for (let i = 0; i < n; i++) put<T>(out, i, load<T>(addressOf<T>(base, positions, i)));
}

export function gather(width: i32, n: i32, out: usize, base: usize, positions: usize): void {
  if (width === 1) gatherAs<u8>(n, out, base, positions);
  else if (width === 2) gatherAs<u16>(n, out, base, positions);
  else if (width === 4) gatherAs<u32>(n, out, base, positions);
  else if (width === 8) gatherAs<u64>(n, out, base, positions);
  else gatherAs<v128>(n, out, base, positions);
}
