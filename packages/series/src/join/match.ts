// Joining two sets of keys: number the rows of one, find those of the other, count, and only then
// write the pairs.
import { checkInteger, dataOf, MAX_ELEMENTS } from '@ndkit/ndarray-core/kernel';
import { borrowInts, positionsWhere } from '../buffers.ts';
import type { Column } from '../column/column.ts';
import { Keys } from '../keys/keys.ts';
import { type Segments, segmentsOf } from '../keys/segments.ts';

export type JoinKind = 'inner' | 'left' | 'right' | 'outer';

/** The rows that a join pairs. A row without a partner is paired with -1. */
export interface Pairs {
  left: Int32Array;
  right: Int32Array;
}

/** The most rows that a join makes, unless `maxRows` says otherwise. */
export const MAX_JOIN_ROWS = 100_000_000;

export function readMaxRows(maxRows: unknown = MAX_JOIN_ROWS): number {
  return Math.min(checkInteger('maxRows', maxRows, 0), MAX_ELEMENTS);
}

export function checkJoinSize(size: number, maxRows: number): void {
  if (size <= maxRows) return;
  throw new RangeError(
    `this join would make ${size} rows, past the limit of ${maxRows}; look for keys that repeat on both sides (merge takes a higher limit as maxRows)`,
  );
}

/** Keys whose rows can be looked up. */
export class RowFinder {
  readonly keys: Keys;
  /** Left out if no key repeats, when the code of a key is its row. */
  private readonly segments: Segments | undefined;

  constructor(columns: readonly Column[]) {
    this.keys = new Keys(columns);
    const { codes, count } = this.keys;
    this.segments = count < codes.size ? segmentsOf(dataOf(codes), count) : undefined;
  }

  get isUnique(): boolean {
    return this.segments === undefined;
  }

  /** How many pairs the `found` codes make. With `keepAll`, one that is -1 makes one too. */
  countPairs(found: Int32Array, keepAll: boolean): number {
    const starts = this.segments && dataOf(this.segments.starts);
    const unmatched = keepAll ? 1 : 0;
    let size = 0;
    if (!starts) {
      for (let i = 0; i < found.length; i++) size += (~found[i] >>> 31) | unmatched;
      return size;
    }
    for (let i = 0; i < found.length; i++) {
      size += found[i] < 0 ? unmatched : starts[found[i] + 1] - starts[found[i]];
    }
    return size;
  }

  /** Writes those pairs, the probing rows on the left, to the start of `size` new ones. */
  pair(found: Int32Array, keepAll: boolean, size: number): Pairs {
    const [left, right] = [borrowInts(size), borrowInts(size)];
    const starts = this.segments && dataOf(this.segments.starts);
    const rows = this.segments && dataOf(this.segments.rows);
    for (let i = 0, at = 0; i < found.length; i++) {
      const code = found[i];
      if (starts && rows && code >= 0) {
        for (let k = starts[code], end = starts[code + 1]; k < end; k++, at++) {
          left[at] = i;
          right[at] = rows[k];
        }
      } else if (code >= 0 || keepAll) {
        left[at] = i;
        right[at++] = code;
      }
    }
    return { left, right };
  }

  /** The rows whose code is not among those `found`. */
  rowsNotIn(found: Int32Array): Int32Array {
    const seen = new Uint8Array(this.keys.count + 1);
    for (let i = 0; i < found.length; i++) seen[found[i] + 1] = 1;
    const codes = dataOf(this.keys.codes);
    return positionsWhere(codes.length, (row) => seen[codes[row] + 1] === 0);
  }
}

/** Pairs the rows with equal keys, in the order of the left ones, or in a right join the right. */
export function matchRows(
  left: readonly Column[],
  right: readonly Column[],
  how: JoinKind,
  maxRows = MAX_JOIN_ROWS,
): Pairs {
  if (how === 'right') {
    const swapped = matchRows(right, left, 'left', maxRows);
    return { left: swapped.right, right: swapped.left };
  }
  const finder = new RowFinder(right);
  const found = finder.keys.find(left);
  const matched = finder.countPairs(found, how !== 'inner');
  const extra = how === 'outer' ? finder.rowsNotIn(found) : new Int32Array();
  checkJoinSize(matched + extra.length, maxRows);
  const pairs = finder.pair(found, how !== 'inner', matched + extra.length);
  pairs.left.fill(-1, matched);
  pairs.right.set(extra, matched);
  return pairs;
}
