// Finds where the extremes are. The carry holds two rows: each line's extreme before this tile, and
// with it. Only a line whose extreme has changed is searched, which soon becomes rare.
import { isComplexNaN } from './fold-complex';
import { Tile } from './tile';
import { at, put } from './vector';

/** Tells whether two elements are equal, or both NaN. */
// @inline
function alike<T>(isComplex: bool, x: usize, y: usize): bool {
  const a = load<T>(x);
  const b = load<T>(y);
  if (!isFloat<T>()) return a === b;
  if (!isComplex) return <bool>(<i32>(a === b) | (<i32>isNaN<T>(a) & <i32>isNaN<T>(b)));
  return (a === b && at<T>(x, 1) === at<T>(y, 1)) || (isComplexNaN<T>(x) && isComplexNaN<T>(y));
}

/** The index of the first of adjacent elements that is like `wanted`. There must be one. */
// @inline
function search<T>(line: usize, wanted: T): i32 {
  const target = v128.splat<T>(wanted);
  let p = line;
  let hits = 0;
  for (; hits === 0; p += 16) {
    const x = v128.load(p);
    hits = i8x16.bitmask(isNaN<T>(wanted) ? v128.ne<T>(x, x) : v128.eq<T>(x, target));
  }
  return (<i32>(p - 16 - line) + ctz<i32>(hits)) / <i32>sizeof<T>();
}

/** Updates the int32 indices in `out`, and moves the second row of the carry to the first. */
export class Locate {
  run<T>(isComplex: bool, width: i32, out: usize, a: usize, address: usize): i32 {
    const tile = changetype<Tile>(address);
    const groups = tile.groups;
    const rows = tile.rows;
    const first = tile.first;
    const size: usize = isComplex ? 2 * sizeof<T>() : sizeof<T>();
    const pitch = <usize>width * size;
    const bytes = <usize>groups * pitch;
    let before = tile.carry;
    for (let group = 0, i = 0; group < groups; group++) {
      for (let column: usize = 0; column < pitch; column += size, before += size, i++) {
        const now = before + bytes;
        if (first > 0 && alike<T>(isComplex, before, now)) continue;
        const line = a + <usize>(group * rows) * pitch + column;
        let found = 0;
        if (pitch === sizeof<T>() && rows > 8) {
          found = search<T>(line, load<T>(now));
        } else {
          // From the end and without an exit, so that no branch depends on the data.
          for (let row = rows - 1; row >= 0; row--) {
            found = select<i32>(row, found, alike<T>(isComplex, line + <usize>row * pitch, now));
          }
        }
        put<i32>(out, i, first + found);
      }
    }
    memory.copy(tile.carry, tile.carry + bytes, bytes);
    return 0;
  }
}
