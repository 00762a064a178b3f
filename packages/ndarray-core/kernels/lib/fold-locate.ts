// Finds where the extremes are. The carry holds two rows: each line's extreme before this tile, and
// with it. Only a line whose extreme has changed is searched, which soon becomes rare.
import { isComplexNaN } from './fold-complex';
import { Tile } from './tile';
import { at, put } from './vector';

/** A bit for each byte of the lanes that are equal, or both NaN. Unlike scalar tests, it never branches. */
// @inline
function matches<T>(a: v128, b: v128): i32 {
  const bothNaN = v128.and(v128.ne<T>(a, a), v128.ne<T>(b, b));
  return i8x16.bitmask(v128.or(v128.eq<T>(a, b), bothNaN));
}

/** Tells whether two elements are equal, or both NaN. */
// @inline
function alike<T>(isComplex: bool, x: usize, y: usize): bool {
  const a = load<T>(x);
  const b = load<T>(y);
  if (!isFloat<T>()) return a === b;
  if (!isComplex) return <bool>(matches<T>(v128.load(x), v128.load(y)) & 1);
  return (a === b && at<T>(x, 1) === at<T>(y, 1)) || (isComplexNaN<T>(x) && isComplexNaN<T>(y));
}

/** The index of the first of adjacent elements that is like `wanted`. There must be one. */
// @inline
function search<T>(line: usize, wanted: T): i32 {
  const target = v128.splat<T>(wanted);
  let p = line;
  let hits = 0;
  for (; hits === 0; p += 32) {
    hits = matches<T>(v128.load(p), target) | (matches<T>(v128.load(p, 16), target) << 16);
  }
  return (<i32>(p - 32 - line) + ctz<i32>(hits)) / <i32>sizeof<T>();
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
        if (pitch === sizeof<T>()) {
          found = search<T>(line, load<T>(now));
        } else {
          // From the end and without an exit, so that no branch depends on the data.
          for (let row = rows - 1; row >= 0; row--) {
            found += (row - found) * <i32>alike<T>(isComplex, line + <usize>row * pitch, now);
          }
        }
        put<i32>(out, i, first + found);
      }
    }
    memory.copy(tile.carry, tile.carry + bytes, bytes);
    return 0;
  }
}
