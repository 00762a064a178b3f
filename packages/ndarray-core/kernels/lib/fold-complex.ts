// Complex numbers are ordered by real part and then by imaginary part. One with a NaN in either
// part counts as NaN.
import { the } from './dispatch';
import { Tile } from './tile';
import { at, put } from './vector';

// @inline
export function isComplexNaN<T>(z: usize): bool {
  return isNaN<T>(at<T>(z, 0)) || isNaN<T>(at<T>(z, 1));
}

// @inline
function displaces<T, Order>(skipNaN: bool, z: usize, best: usize): bool {
  if (isComplexNaN<T>(best)) return skipNaN && !isComplexNaN<T>(z);
  if (isComplexNaN<T>(z)) return !skipNaN;
  const part = at<T>(z, 0) === at<T>(best, 0) ? 1 : 0;
  return the<Order>().precedes<T>(at<T>(z, part), at<T>(best, part));
}

/** Reduces each line of a complex tile to its first element in `Order`. */
export class FoldComplex<Order> {
  run<T>(skipNaN: bool, width: i32, out: usize, a: usize, tile: usize): i32 {
    const groups = changetype<Tile>(tile).groups;
    const rows = changetype<Tile>(tile).rows;
    const pitch = <usize>width * 2 * sizeof<T>();
    for (let group = 0, i = 0; group < groups; group++) {
      for (let column: usize = 0; column < pitch; column += 2 * sizeof<T>(), i += 2) {
        let best = a + <usize>(group * rows) * pitch + column;
        for (let z = best + pitch, row = 1; row < rows; row++, z += pitch) {
          if (displaces<T, Order>(skipNaN, z, best)) best = z;
        }
        put<T>(out, i, at<T>(best, 0));
        put<T>(out, i + 1, at<T>(best, 1));
      }
    }
    return 0;
  }
}
