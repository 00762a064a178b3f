import { ValueError } from '@ndkit/ndarray-core';
import { allocateArray, dataOf, describe, withScratch } from '@ndkit/ndarray-core/kernel';
import type { Bytes } from '@ndkit/npy';
import { asBytes } from '@ndkit/npy/kernel';
import type { ColumnDType, DataFrame } from '@ndkit/series';
import { Budget } from '../budget.ts';
import { release } from '../buffers.ts';
import { checkColumnsExist, distinctNames, inColumn, type NamedColumn, toFrame } from '../frame.ts';
import { checkNames } from '../options.ts';
import { DATETIME } from '../times.ts';
import { Cells, type Grid } from './cells.ts';
import { ColumnReader } from './column-reader.ts';
import type { Pending } from './conventions.ts';
import { decodeSource } from './decode.ts';
import { findLayout } from './layout.ts';
import { checkReadCsvOptions, type ReadCsvOptions } from './options.ts';
import { readGrid } from './read-grid.ts';
import { WordSet } from './word-set.ts';

/** The texts that pandas reads as missing. */
// biome-ignore format: a list
const DEFAULT_NA = [
  '#N/A', '#N/A N/A', '#NA', '-1.#IND', '-1.#QNAN', '-NaN', '-nan', '1.#IND', '1.#QNAN', '<NA>',
  'N/A', 'NA', 'NULL', 'NaN', 'None', 'n/a', 'nan', 'null',
];

/** What a column takes before it has any rows, roughly. */
const COLUMN_BYTES = 1024;

function isEmpty(cells: Cells): boolean {
  for (let row = 0; row < cells.size; row++) if (cells.seek(row)) return false;
  return true;
}

/** The names of the columns, without the nameless, empty ones that a spreadsheet leaves at the end. */
function nameColumns(grid: Grid, header: readonly string[]): string[] {
  let count = header.length;
  while (count > 1 && header[count - 1] === '' && isEmpty(new Cells(grid, count - 1))) count--;
  return distinctNames(header.slice(0, count).map((name, k) => name || `Unnamed: ${k}`));
}

function askedDTypes(
  names: readonly string[],
  { dtype = {}, parseDates }: ReadCsvOptions,
): Map<string, ColumnDType> {
  const asked = new Map(
    typeof dtype === 'string' ? names.map((name) => [name, dtype]) : Object.entries(dtype),
  );
  checkColumnsExist('dtype', [...asked.keys()], names);
  const dates = typeof parseDates === 'object' ? parseDates : [];
  checkColumnsExist('parseDates', dates, names);
  for (const name of dates) asked.set(name, DATETIME);
  return asked;
}

function readColumns(grid: Grid, names: readonly string[], options: ReadCsvOptions): NamedColumn[] {
  const { usecols = names, naValues = [], keepDefaultNa = true, trim } = options;
  checkColumnsExist('usecols', usecols, names);
  const wanted = new Set(usecols);
  const asked = askedDTypes(names, options);
  const converters = new Map(Object.entries(options.converters ?? {}));
  checkColumnsExist('converters', [...converters.keys()], names);
  const missing = new WordSet([...naValues, ...(keepDefaultNa ? DEFAULT_NA : [])]);
  const reader = new ColumnReader(options, grid.scanner.sep);
  const pending = names.flatMap((name, k) => {
    if (!wanted.has(name)) return [];
    const cells = new Cells(grid, k, trim, missing);
    const [dtype, converter] = [asked.get(name), converters.get(name)];
    if (converter) return { name, finish: () => reader.apply(cells, converter, dtype) };
    const start = (): Pending => (dtype ? reader.convert(cells, dtype) : reader.infer(name, cells));
    return { name, finish: inColumn(name, start) };
  });
  return pending.map(({ name, finish }) => [name, inColumn(name, finish)]);
}

/**
 * Reads CSV, as text or as the bytes of a file, into a new frame. The encoding, separator, title
 * lines, decimal mark, date spellings and dtypes are found from the file, unless options set them.
 *
 * @throws {ValueError} naming the line and the option to set, if the file is malformed, reads in
 * more than one way, or is larger than `maxBytes`.
 * @example
 * readCsv('zip;price\n01067;1,5\n').column('price').tolist(); // [1.5]
 */
export function readCsv(source: string | Bytes, options?: ReadCsvOptions): DataFrame {
  const budget = new Budget(checkReadCsvOptions(options));
  const settings = options ?? {};
  const { indexCol = [], nrows = Infinity, skipfooter = 0 } = settings;
  const index = typeof indexCol === 'string' ? [indexCol] : indexCol;
  checkNames('indexCol', index);
  if (typeof source === 'string' && /^[^\n\r,;\t]*\.(csv|tsv|txt)$/i.test(source)) {
    throw new ValueError(
      `${describe(source)} is a path, not CSV; import readCsv from '@ndkit/table-io/csv/node'`,
    );
  }
  const input =
    typeof source === 'string' ? source : asBytes('readCsv', source, '@ndkit/table-io/csv/node');
  budget.spend(input.length);
  const { bytes, lineCount } = decodeSource(input, settings.encoding);
  const { scanner, names: header } = findLayout(bytes, settings);
  const width = header.length;
  const most = Math.min(lineCount, nrows + skipfooter);
  const read = settings.usecols?.length ?? width;
  budget.spend(4 * most * (width + 1) + (8 * most + COLUMN_BYTES) * read);

  const bounds = allocateArray('int32', [most * (width + 1)]);
  const grid = withScratch(() => readGrid(scanner, dataOf(bounds), width, settings));
  const names = nameColumns(grid, header);
  const columns = readColumns(grid, names, settings);
  release(bounds);
  checkColumnsExist(
    'indexCol',
    index,
    columns.map(([name]) => name),
  );
  return toFrame(
    columns,
    index.map((name) => ({ field: name, name: /^Unnamed: \d+$/.test(name) ? null : name })),
  );
}
