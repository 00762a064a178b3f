// The second pass of a variance, without a tile of squares in between.
import { overFloats } from './lib/dispatch';
import { Fold } from './lib/fold-loop';
import { describeTile, Tile } from './lib/tile';

/** The means of the lines in hand, lane by lane, for four vectors. */
const MEANS = memory.data(64, 16);

/** Σ (x − mean)². The tile's `carry` holds the mean of each line. */
class SquaredDeviation {
  rounds(): void {}

  // @inline
  vector<T>(a: v128, b: v128): v128 {
    return v128.add<T>(a, b);
  }

  // @inline
  begin<T>(tile: Tile, line: usize, isOneLine: bool): void {
    const p = tile.carry + line;
    v128.store(MEANS, isOneLine ? v128.load_splat<T>(p) : v128.load(p));
    v128.store(MEANS, isOneLine ? v128.load_splat<T>(p) : v128.load(p, 16), 16);
    v128.store(MEANS, isOneLine ? v128.load_splat<T>(p) : v128.load(p, 32), 32);
    v128.store(MEANS, isOneLine ? v128.load_splat<T>(p) : v128.load(p, 48), 48);
  }

  // @inline
  term<T>(x: v128, offset: usize): v128 {
    const deviation = v128.sub<T>(x, v128.load(MEANS + offset));
    return v128.mul<T>(deviation, deviation);
  }
}

/**
 * Sums the squared deviations of each line of real floats from its element of `means`. It does not
 * work out errors, but gives 0 only if every sum is finite, and so has none.
 */
export function sumSquares(
  type: i32,
  groups: i32,
  rows: i32,
  width: i32,
  out: usize,
  a: usize,
  means: usize,
): i32 {
  const tile = describeTile(groups, rows, 0, means);
  return overFloats<Fold<SquaredDeviation>>(type, false, width, out, a, tile);
}
