// Finds the separator, the title lines and the header from the first rows of a file.
import { decodeUtf8 } from '@ndkit/bytes/kernel';
import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import { Cells } from './cells.ts';
import { lineAt } from './decode.ts';
import type { ReadCsvOptions } from './options.ts';
import { readText } from './read-text.ts';
import { Scanner } from './scanner.ts';
import { warnParser } from './warn-parser.ts';

const SAMPLE_ROWS = 64;
const SEPARATORS = ['\t', ';', ',', '|'];

interface SampleRow {
  readonly start: number;
  /** The number of cells, and the number up to the last that holds text. */
  readonly count: number;
  readonly extent: number;
  readonly bounds: Int32Array;
}

export interface Layout {
  /** It stands at the first row of data. */
  readonly scanner: Scanner;
  /** The header's cells, `''` where one is empty. */
  readonly names: readonly string[];
}

/** The first rows that are not blank. The scanner ends where it started. */
function sampleRows(scanner: Scanner): SampleRow[] {
  const { position } = scanner;
  const rows: SampleRow[] = [];
  const scratch = new Int32Array(1);
  while (rows.length < SAMPLE_ROWS && scanner.hasRow()) {
    const start = scanner.position;
    const count = scanner.readRow(scratch, 0, 0);
    if (scanner.isBlankFrom(start)) continue;
    const bounds = new Int32Array(count + 1);
    scanner.position = start;
    scanner.readRow(bounds, 0, count);
    let extent = count;
    while (extent > 1 && !new Cells({ scanner, bounds, width: 0, size: 1 }, extent - 1).seek(0))
      extent--;
    rows.push({ start, count, extent, bounds });
  }
  scanner.position = position;
  scanner.unclosed = -1;
  return rows;
}

/** A row is a column whose cells are one bound apart. */
function textsOf(
  scanner: Scanner,
  { bounds, count }: SampleRow,
  options: ReadCsvOptions,
): string[] {
  const cells = new Cells({ scanner, bounds, width: 0, size: count }, 0, options.trim);
  return readText(cells, options.unescapeFormulas).fillna('').tolist() as string[];
}

/** The most frequent number of cells; of equally frequent ones, the largest. */
function usualCount(rows: readonly SampleRow[]): { count: number; share: number } {
  const tallies = rows.map(({ count }) => ({
    count,
    share: rows.filter((row) => row.count === count).length / rows.length,
  }));
  return (
    tallies.sort((a, b) => b.share - a.share || b.count - a.count)[0] ?? { count: 1, share: 0 }
  );
}

/** The separator that splits most rows, then the one that splits them most evenly, then finest. */
function findSeparator(bytes: Uint8Array, start: number, options: ReadCsvOptions): string {
  const trials = SEPARATORS.map((sep) => {
    const rows = sampleRows(new Scanner(bytes, start, sep, options));
    return {
      sep,
      split: rows.filter(({ count }) => count > 1).length / rows.length,
      ...usualCount(rows),
    };
  });
  const ranked = trials
    .filter(({ count, split }) => count > 1 || split >= 0.5)
    .sort((a, b) => b.split - a.split || b.share - a.share || b.count - a.count);
  return ranked[0]?.sep ?? ',';
}

const isNumber = (text: string): boolean => /^[-+]?[\d.,]*\d$/.test(text);

/** The number of rows before the header: narrow ones, before a row that can only be names. */
function countTitles(
  scanner: Scanner,
  rows: readonly SampleRow[],
  options: ReadCsvOptions,
): number {
  const usual = usualCount(rows).count;
  const width = Math.min(usual, Math.max(...rows.map(({ extent }) => extent)));
  const isTitle = ({ start, count, extent }: SampleRow): boolean =>
    2 * extent <= width || (count !== usual && scanner.bytes[start] === '#'.charCodeAt(0));
  const titles = rows.findIndex((row) => !isTitle(row));
  if (titles <= 0) return 0;
  const names = textsOf(scanner, rows[titles], options).filter((name) => name !== '');
  // Years may be names, but only after a line that is too short to be the header itself.
  const isPadded = rows[0].count >= width;
  return (isPadded ? names.some(isNumber) : isNumber(names[0])) ? 0 : titles;
}

function startScanner(bytes: Uint8Array, options: ReadCsvOptions): Scanner {
  const lines = new Scanner(bytes, 0, ',', options);
  // Excel takes the separator from a first line such as `sep=;`.
  const declared = /^"?sep=([\t -~])"?[,;\t]*[\r\n]/i.exec(decodeUtf8(bytes, 0, 256))?.[1];
  let skipped = options.skiprows || (declared ? 1 : 0);
  while (skipped-- > 0 && lines.position < bytes.length) lines.skipLine();
  const sep = options.sep ?? declared ?? findSeparator(bytes, lines.position, options);
  return new Scanner(bytes, lines.position, sep, options);
}

function readHeader(
  scanner: Scanner,
  rows: readonly SampleRow[],
  options: ReadCsvOptions,
): string[] {
  const titles = options.skiprows === undefined ? countTitles(scanner, rows, options) : 0;
  const header = rows[titles];
  if (titles > 0) {
    const title = describe(textsOf(scanner, rows[0], options)[0]);
    const line = lineAt(scanner.bytes, header.start);
    warnParser(
      `line ${line} is taken as the header, and ${title} above it as a title; set skiprows to choose`,
    );
  }
  scanner.position = header.start;
  scanner.readRow(header.bounds, 0, header.count);
  const names = textsOf(scanner, header, options);
  if (
    options.header === undefined &&
    names.every(isNumber) &&
    names.some((name, k) => name !== `${k}`)
  ) {
    warnParser(
      `the column names ${describe(names)} are numbers; set header: false if they are data`,
    );
  }
  return names;
}

export function findLayout(bytes: Uint8Array, options: ReadCsvOptions): Layout {
  const scanner = startScanner(bytes, options);
  const rows = sampleRows(scanner);
  const { names, header = names === undefined } = options;
  if (rows.length === 0) {
    if (names) return { scanner, names };
    throw new ValueError(options.skiprows ? 'skiprows leaves no rows' : 'the file is empty');
  }
  const found = header ? readHeader(scanner, rows, options) : undefined;
  return {
    scanner,
    names: names ?? found ?? Array.from({ length: rows[0].count }, (_, k) => `${k}`),
  };
}
