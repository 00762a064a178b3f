import { describe } from '@ndkit/ndarray-core/kernel';
import { TIME_RANGE } from '../times.ts';
import type { Cells } from './cells.ts';
import { DateScanner } from './date-scanner.ts';
import { warnParser } from './warn-parser.ts';

const SAMPLE_CELLS = 100;
const MORE_HEADER = '. For a header of two lines, set skiprows and names';

/** A number with a currency sign, a per cent sign or an accountant's minus. */
const AMOUNT = /^-?\p{Sc}\s?-?\d[\d.,\s]*$|^-?\d[\d.,\s]*(\p{Sc}|%|-)$|^\(\p{Sc}?\d[\d.,]*\)$/u;

/** Tells whether more than half of the first values pass a test. */
function mostly(cells: Cells, passes: () => boolean): boolean {
  let [seen, passed] = [0, 0];
  for (let row = 0; row < cells.size && seen < SAMPLE_CELLS; row++) {
    if (!cells.seek(row)) continue;
    seen++;
    if (cells.end - cells.start <= 64 && passes()) passed++;
  }
  return 2 * passed > seen;
}

/** Warns of a column that is read as text only because of the given rows. */
export function warnIfNearlyTyped(
  name: string,
  cells: Cells,
  notNumber: number,
  notDate?: number,
): void {
  const tell = (row: number, reason: string): void =>
    warnParser(
      `column ${describe(name)} is text, because ${cells.describe(row)} ${reason}${row === 0 ? MORE_HEADER : ''}`,
    );
  cells.seek(notNumber);
  const misfit = cells.text();
  // An id with leading zeros is text by design.
  if (/^[-+]?\d+$/.test(misfit)) return;
  if (AMOUNT.test(misfit)) {
    tell(notNumber, 'is not a plain number; set converters or dtype');
  } else if (mostly(cells, () => /^[-+]?\d*[.,]?\d+$/.test(cells.text()))) {
    tell(notNumber, 'is not a number; set naValues, skipfooter, converters or dtype');
  } else if (notDate !== undefined) {
    const orders = [new DateScanner(false, false), new DateScanner(true, false)];
    if (!mostly(cells, () => orders.some((date) => date.read(cells)))) return;
    tell(
      notDate,
      `is not a date like the others, in ${TIME_RANGE}; set naValues, dayfirst or dtype`,
    );
  }
}
