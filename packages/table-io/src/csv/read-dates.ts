import { allocateArray, wordsOf } from '@ndkit/ndarray-core/kernel';
import { Column } from '@ndkit/series';
import { MissingRows, release } from '../buffers.ts';
import { DATETIME } from '../times.ts';
import type { Cells } from './cells.ts';
import { DateScanner } from './date-scanner.ts';

/** The whole seconds that int64 nanoseconds reach from 1970, either way. */
const MAX_SECONDS = 9_223_372_035;

export interface Dates {
  readonly column: Column;
  /** A row that would be another date, or none, with day and month swapped; or -1. */
  readonly ordered: number;
}

/** Reads a column of dates, or returns the first row that is none, or is out of range. */
export function readDates(cells: Cells, dayfirst: boolean, allowTerse: boolean): Dates | number {
  const date = new DateScanner(dayfirst, allowTerse);
  const times = allocateArray('int64', [cells.size]);
  const words = wordsOf(times);
  const missing = new MissingRows(cells.size);
  let ordered = -1;
  for (let row = 0; row < cells.size; row++) {
    if (!cells.seek(row)) {
      missing.add(row);
      continue;
    }
    if (!date.read(cells) || Math.abs(date.seconds) > MAX_SECONDS) {
      release(times);
      return row;
    }
    if (date.usedOrder && ordered < 0) ordered = row;
    // The low half is exact modulo 2^32, and a double is near enough to give the high half.
    const { seconds, nanoseconds } = date;
    const low = (Math.imul(seconds, 1e9) + nanoseconds) >>> 0;
    words[2 * row] = low;
    words[2 * row + 1] = Math.round((seconds * 1e9 + nanoseconds - low) / 2 ** 32);
  }
  return { column: Column.from(times, { dtype: DATETIME, valid: missing.valid() }), ordered };
}
