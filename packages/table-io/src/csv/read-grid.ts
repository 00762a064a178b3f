import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import type { Grid } from './cells.ts';
import { lineAt } from './decode.ts';
import type { ReadCsvOptions } from './options.ts';
import { PlainRows } from './plain-rows.ts';
import type { Scanner } from './scanner.ts';
import { warnParser } from './warn-parser.ts';

/** The first of the rows that have another number of cells than there are columns. */
interface Ragged {
  readonly row: number;
  readonly start: number;
  readonly count: number;
}

/** Finds the cells of all rows that follow, in `bounds`, which has room for them. Call it in `withScratch`. */
export function readGrid(
  scanner: Scanner,
  bounds: Int32Array,
  width: number,
  options: ReadCsvOptions,
): Grid {
  const { nrows = Infinity, skipfooter = 0, skipBlankLines = true, onBadLines = 'error' } = options;
  const stride = width + 1;
  const plain = new PlainRows(scanner, width);
  let size = 0;
  let long: Ragged | undefined;
  let short: Ragged | undefined;
  let empty: Ragged | undefined;
  while (size < nrows + skipfooter && scanner.hasRow()) {
    const rows = plain.read(bounds, size, nrows + skipfooter - size);
    size += rows;
    if (rows > 0) continue;
    const start = scanner.position;
    const count = scanner.readRow(bounds, size * stride, width);
    if (scanner.isBlankFrom(start)) {
      if (width > 1 && count === width) empty ??= { row: size, start, count };
      if (skipBlankLines) continue;
    } else if (count < width) {
      short ??= { row: size, start, count };
    } else if (count > width && !scanner.isBlankFrom(bounds[size * stride + width])) {
      long ??= { row: size, start, count };
      if (onBadLines !== 'error') continue;
    }
    size++;
  }
  size = Math.max(size - skipfooter, 0);

  const { bytes, unclosed, sep } = scanner;
  if (unclosed >= 0) {
    throw new ValueError(
      `the quote on line ${lineAt(bytes, unclosed)} is never closed: the file is cut short, or its quotes are plain text; then set quotechar: null`,
    );
  }
  const misfit = ({ start, count }: Ragged): string =>
    `line ${lineAt(bytes, start)} has ${count} cells between ${describe(sep)}, where ${width} are expected`;
  if (long && long.row < size && onBadLines === 'error') {
    throw new ValueError(
      `${misfit(long)}. Set sep for another separator, skiprows for lines above the header, or onBadLines: 'skip'`,
    );
  }
  if (long && onBadLines === 'warn') warnParser(`${misfit(long)}; such rows are skipped`);
  if (short && short.row < size) {
    warnParser(`${misfit(short)}; the rest are missing. Set skipfooter or comment if it is a note`);
  }
  // A spreadsheet saves a spacer row just as pandas saves a row of missing values.
  if (empty && empty.row < size && options.skipBlankLines === undefined) {
    warnParser(
      `rows of empty cells are left out, the first on line ${lineAt(bytes, empty.start)}; set skipBlankLines: false to keep them as missing values, or true to drop them quietly`,
    );
  }
  return { scanner, bounds, width, size };
}
