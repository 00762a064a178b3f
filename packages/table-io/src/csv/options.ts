import { ValueError } from '@ndkit/ndarray-core';
import { checkChoice, checkInteger, describe, isPlainObject } from '@ndkit/ndarray-core/kernel';
import { maxBytesOf } from '@ndkit/npy/kernel';
import type { ColumnDType, Value } from '@ndkit/series';
import { checkFlags, checkNames } from '../options.ts';

/** How to read a CSV file. What is left out is found from the file, or asked for in an error. */
export interface ReadCsvOptions {
  /** One character, or `'\\s+'` for runs of white space. By default `,`, `;`, tab or `|`. */
  sep?: string;
  /** A `TextDecoder` label, such as `'windows-1252'`. By default UTF-8, UTF-16 or UTF-32. */
  encoding?: string;
  /** Whether the first row has the names. By default it has, unless `names` is given. */
  header?: boolean;
  /** Names for all columns of the file. */
  names?: readonly string[];
  /** The columns to read. They keep the order of the file. */
  usecols?: readonly string[];
  /** The columns that become the index. */
  indexCol?: string | readonly string[];
  /** One dtype for all columns, or one for each named column. */
  dtype?: ColumnDType | Readonly<Record<string, ColumnDType>>;
  /** For each named column, a function from the text of a cell that is not missing to its value. */
  converters?: Readonly<Record<string, (text: string) => Value>>;
  /** The lines before the header. By default title lines are skipped, with a warning. */
  skiprows?: number;
  /** The rows to leave out at the end, blank ones not counted. */
  skipfooter?: number;
  /** The most rows to read. */
  nrows?: number;
  /** Whether rows without any text, as `,,,`, are left out; by default they are. */
  skipBlankLines?: boolean;
  /** The character that starts a line to ignore. */
  comment?: string;
  /** The character around a cell that holds separators; by default `"`, and `null` for none. */
  quotechar?: string | null;
  /** Whether white space around an unquoted cell is dropped; by default it is. */
  trim?: boolean;
  /** What to do with a row of more cells than there are columns; by default `'error'`. */
  onBadLines?: 'error' | 'warn' | 'skip';
  /** More texts that mean a missing value. */
  naValues?: readonly string[];
  /** Whether `NA`, `null`, `NaN` and the rest of pandas' list do; an empty cell always does. */
  keepDefaultNa?: boolean;
  /** More texts that mean true. */
  trueValues?: readonly string[];
  /** More texts that mean false. */
  falseValues?: readonly string[];
  /** The decimal mark. */
  decimal?: '.' | ',';
  /** The character between groups of digits. */
  thousands?: string;
  /** The columns that are dates, or `false` for none. By default, all that hold only dates. */
  parseDates?: boolean | readonly string[];
  /** Whether `01/02/2024` is in February. */
  dayfirst?: boolean;
  /** Whether `'=1+1` reads as `=1+1`, which undoes what `writeCsv` does; by default it does. */
  unescapeFormulas?: boolean;
  /** The most bytes that the file, and the table read from it, may take; by default 2 GiB. */
  maxBytes?: number;
}

const FLAGS = [
  'header',
  'skipBlankLines',
  'trim',
  'keepDefaultNa',
  'dayfirst',
  'unescapeFormulas',
] as const;
const COUNTS = ['skiprows', 'skipfooter', 'nrows'] as const;
const LISTS = ['names', 'usecols', 'naValues', 'trueValues', 'falseValues'] as const;
// biome-ignore format: a list
const OTHERS = ['sep', 'encoding', 'indexCol', 'dtype', 'converters', 'comment', 'quotechar', 'onBadLines', 'decimal', 'thousands', 'parseDates'] as const;

export const WHITE_SPACE = '\\s+';

/** Refuses anything but one ASCII character that can stand inside a line. */
export function checkCharacter(name: string, value: unknown): void {
  if (value === undefined || (typeof value === 'string' && /^[^\n\r\0\x80-\uffff]$/.test(value)))
    return;
  throw new ValueError(`${name} must be one ASCII character; got ${describe(value)}`);
}

/** Checks the options, and returns `maxBytes`. */
export function checkReadCsvOptions(given: ReadCsvOptions | undefined): number {
  const maxBytes = maxBytesOf('readCsv', given, [...OTHERS, ...LISTS, ...COUNTS, ...FLAGS]);
  const options = given ?? {};
  const { sep, quotechar = '"', decimal, thousands, parseDates, dtype } = options;
  checkFlags(options, FLAGS);
  for (const name of COUNTS) checkInteger(name, options[name] ?? 0, 0);
  for (const name of LISTS) checkNames(name, options[name]);
  if (typeof parseDates !== 'boolean') checkNames('parseDates', parseDates);
  if (sep !== WHITE_SPACE) checkCharacter('sep', sep);
  checkCharacter('quotechar', quotechar ?? undefined);
  checkCharacter('comment', options.comment);
  checkChoice('onBadLines', options.onBadLines ?? 'error', ['error', 'warn', 'skip']);
  checkChoice('decimal', decimal ?? '.', ['.', ',']);
  checkChoice('thousands', thousands ?? ',', [',', '.', ' ', "'", '_', '\u00a0', '\u202f', '’']);
  if (sep === quotechar) throw new ValueError('sep and quotechar must differ');
  if (decimal && decimal === thousands) throw new ValueError('decimal and thousands must differ');
  if (dtype !== undefined && typeof dtype !== 'string' && !isPlainObject(dtype)) {
    throw new TypeError(
      `dtype must be a dtype, or an object of them by name; got ${describe(dtype)}`,
    );
  }
  const { converters = {} } = options;
  if (
    !isPlainObject(converters) ||
    Object.values(converters).some((convert) => typeof convert !== 'function')
  ) {
    throw new TypeError(`converters must be an object of functions; got ${describe(converters)}`);
  }
  return maxBytes;
}
