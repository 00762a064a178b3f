import { decodeUtf8 } from '@ndkit/bytes/kernel';
import { ValueError } from '@ndkit/ndarray-core';
import { checkChoice, checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import type { Column, DataFrame } from '@ndkit/series';
import { Strings } from '@ndkit/strings';
import { columnsOf, hasLabels } from '../frame.ts';
import { checkFlags, type WriteOptions } from '../options.ts';
import { DATETIME } from '../times.ts';
import { formatDatetimes } from './format-datetimes.ts';
import { checkCharacter } from './options.ts';
import { RowWriter, type TextColumn } from './row-writer.ts';

/** How to write CSV. */
export interface WriteCsvOptions extends WriteOptions {
  /** The separator; by default `,`. */
  sep?: string;
  /** The decimal mark; by default `.`. */
  decimal?: '.' | ',';
  /** Whether the first line has the names; by default it has. */
  header?: boolean;
  /** The text of a missing value; by default none. */
  naRep?: string;
  /** By default `'\n'`. */
  lineterminator?: '\n' | '\r\n';
  /** Starts the file with a byte order mark, by which Excel knows that it is UTF-8. */
  bom?: boolean;
  /** Whether text that a spreadsheet would run gets an apostrophe in front; by default it does. */
  escapeFormulas?: boolean;
}

/** The longest string that V8 makes. */
const MAX_TEXT_BYTES = 2 ** 29 - 24;
const BLOCK_CELLS = 2 ** 16;

function textColumn(column: Column): TextColumn {
  const { buffers } = column.is(DATETIME)
    ? formatDatetimes(column)
    : column.astype('string').values;
  return {
    ...buffers,
    isText: column.is('string', 'category'),
    isFloat: column.dtype.startsWith('float'),
  };
}

/** Checks the arguments, and gives the file in pieces, each of which lasts until the next is taken. */
export function csvPieces(
  frame: DataFrame,
  options: WriteCsvOptions | undefined,
): Iterable<Uint8Array> {
  const flags = ['index', 'header', 'bom', 'escapeFormulas'] as const;
  checkOptions('writeCsv', options, [...flags, 'sep', 'decimal', 'naRep', 'lineterminator']);
  checkFlags(options, flags);
  const { sep = ',', decimal = '.', naRep = '', lineterminator = '\n' } = options ?? {};
  const { header = true, bom = false, escapeFormulas = true } = options ?? {};
  checkCharacter('sep', sep);
  if (sep === '"') throw new ValueError('sep must not be the quote');
  checkChoice('decimal', decimal, ['.', ',']);
  checkChoice('lineterminator', lineterminator, ['\n', '\r\n']);
  if (typeof naRep !== 'string')
    throw new TypeError(`naRep must be a string; got ${describe(naRep)}`);
  const { columns, size } = columnsOf(
    'writeCsv',
    frame,
    options?.index ?? hasLabels(frame),
    () => '',
  );
  const writer = new RowWriter({ sep, decimal, naRep, lineterminator, escapeFormulas });
  const texts = columns.map(([, column]) => textColumn(column));
  const names = columns.map(([name]) => ({
    ...Strings.from([name]).buffers,
    isText: true,
    isFloat: false,
  }));
  const step = Math.ceil(BLOCK_CELLS / (columns.length + 1));
  return (function* pieces(): Generator<Uint8Array> {
    if (bom) yield Uint8Array.of(0xef, 0xbb, 0xbf);
    if (header) yield writer.write(names, 0, 1);
    for (let row = 0; row < size; row += step)
      yield writer.write(texts, row, Math.min(row + step, size));
  })();
}

/**
 * Writes a frame as CSV text, with floats in the fewest digits that read back exactly.
 *
 * @throws {RangeError} for more than 512 MB of text, which only the form for paths writes.
 * @example
 * writeCsv(DataFrame.from({ note: ['=1+1'], x: [0.5] })); // "note,x\n'=1+1,0.5\n"
 */
export function writeCsv(frame: DataFrame, options?: WriteCsvOptions): string {
  let text = '';
  for (const piece of csvPieces(frame, options)) {
    if (text.length + piece.length > MAX_TEXT_BYTES) {
      throw new RangeError(
        "the text would pass 512 MB; import writeCsv from '@ndkit/table-io/csv/node'",
      );
    }
    text += decodeUtf8(piece, 0, piece.length);
  }
  return text;
}
