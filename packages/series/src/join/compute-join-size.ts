import type { ColumnLike } from '../column/dtypes.ts';
import { toColumn } from '../column/from.ts';
import { RowFinder } from './match.ts';

/** A pair is two int64 positions. */
const PAIR_BYTES = 16;

/**
 * Counts the pairs of rows at which `a` and `b` are equal, without making them. `nbytes` is what
 * they take as two int64 arrays of positions.
 *
 * @throws {TypeError} for values that no column holds.
 * @example
 * computeJoinSize([1, 1, 2], [1, 1, 3]); // { size: 4, nbytes: 64 }
 */
export function computeJoinSize(a: ColumnLike, b: ColumnLike): { size: number; nbytes: number } {
  const finder = new RowFinder([toColumn(b)]);
  const size = finder.countPairs(finder.keys.find([toColumn(a)]), false);
  return { size, nbytes: PAIR_BYTES * size };
}
