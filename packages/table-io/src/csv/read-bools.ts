import { allocateArray, dataOf } from '@ndkit/ndarray-core/kernel';
import { Column } from '@ndkit/series';
import { MissingRows } from '../buffers.ts';
import type { Cells } from './cells.ts';
import { WordSet } from './word-set.ts';

/** Reads a column of bools, or returns the first row that is none. */
export function readBools(
  cells: Cells,
  trueValues: readonly string[] = [],
  falseValues: readonly string[] = [],
): Column | number {
  const trues = new WordSet(['True', 'true', 'TRUE', ...trueValues]);
  const falses = new WordSet(['False', 'false', 'FALSE', ...falseValues]);
  const bools = allocateArray('bool', [cells.size], true);
  const flags = dataOf(bools);
  const missing = new MissingRows(cells.size);
  for (let row = 0; row < cells.size; row++) {
    if (!cells.seek(row)) missing.add(row);
    else if (trues.has(cells.bytes, cells.start, cells.end)) flags[row] = 1;
    else if (!falses.has(cells.bytes, cells.start, cells.end)) return row;
  }
  return Column.from(bools, { valid: missing.valid() });
}
