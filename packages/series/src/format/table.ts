import { checkInteger } from '@ndkit/ndarray-core/kernel';
import type { Column } from '../column/column.ts';
import { isKind } from '../column/dtypes.ts';
import { takeRows } from '../column/take.ts';
import type { Index } from '../labels/labels.ts';
import { cellTexts } from './cell-texts.ts';

/** One column of a table that is ready to print. */
export interface TextColumn {
  header: string;
  cells: string[];
  isLabel: boolean;
  isNumber: boolean;
}

/** What of a table is printed. */
export interface PrintOptions {
  /** Whether the labels of the rows are; by default they are. */
  index?: boolean;
  /** A longer table is cut to this many rows, half from each end. */
  maxRows?: number;
}

export const PRINT_OPTIONS = ['index', 'maxRows'] as const;

/** The positions of `most` rows, half from each end, or of all if there are no more. */
export function shownRows(size: number, most: number): Int32Array {
  const count = Math.min(size, most === Infinity ? size : checkInteger('maxRows', most, 0));
  return Int32Array.from({ length: count }, (_, k) => (2 * k < count ? k : size - count + k));
}

/** The texts of `shown`, which is cut from `size` rows, with an ellipsis where it is. */
export function withEllipsis(shown: Column, size: number, texts = cellTexts(shown)): string[] {
  return shown.size < size ? texts.toSpliced(Math.ceil(shown.size / 2), 0, '...') : texts;
}

export function tabulate(
  index: Index,
  columns: readonly (readonly [string | null, Column])[],
  options: PrintOptions | undefined,
): TextColumn[] {
  const rows = shownRows(index.size, options?.maxRows ?? Infinity);
  const write = (header: string | null, shown: Column, isLabel: boolean): TextColumn => ({
    header: header ?? '',
    cells: withEllipsis(shown, index.size),
    isLabel,
    isNumber: isKind(shown.dtype, 'iufn'),
  });
  const levels = options?.index === false ? [] : index.takeRows(rows).levels;
  return [
    ...levels.map((level, k) => write(index.names[k], level, true)),
    ...columns.map(([name, column]) => write(name, takeRows(column, rows), false)),
  ];
}

/** Applies `change` to every header and cell. */
export function mapTexts(table: TextColumn[], change: (text: string) => string): TextColumn[] {
  return table.map((column) => ({
    ...column,
    header: change(column.header),
    cells: column.cells.map(change),
  }));
}

/** The header, and then each row, as a text for each column. */
export function linesOf(table: TextColumn[]): string[][] {
  const rows = (table[0]?.cells ?? []).map((_, row) => table.map(({ cells }) => cells[row]));
  return [table.map(({ header }) => header), ...rows];
}

const widthOf = (text: string): number => [...text].length;

/** The width of each column, with `margin` to spare in its header. */
export function widthsOf(table: TextColumn[], margin = 0): number[] {
  return table.map(({ header, cells }) =>
    cells.reduce((most, cell) => Math.max(most, widthOf(cell)), widthOf(header) + margin),
  );
}

export function pad(text: string, width: number, alignRight: boolean): string {
  const space = ' '.repeat(width - widthOf(text));
  return alignRight ? space + text : text + space;
}

/** Writes control characters, which would break a line or steer a terminal, as escapes. */
export function escapeControls(text: string): string {
  const named: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
  return text.replace(
    /\p{Cc}/gu,
    (char) => named[char] ?? `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
