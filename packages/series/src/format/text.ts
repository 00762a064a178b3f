import type { Column } from '../column/column.ts';
import { isKind } from '../column/dtypes.ts';
import { takeRows } from '../column/take.ts';
import type { Labelled } from '../labels/align.ts';
import type { Index } from '../labels/labels.ts';
import { cellTexts } from './cell-texts.ts';
import {
  escapeControls,
  linesOf,
  mapTexts,
  type PrintOptions,
  pad,
  shownRows,
  type TextColumn,
  tabulate,
  widthsOf,
  withEllipsis,
} from './table.ts';

/** As in pandas, a table of up to 60 rows is shown whole, and of a longer one 10 rows. */
function withDefaultRows(size: number, options?: PrintOptions): PrintOptions & { maxRows: number } {
  return { ...options, maxRows: options?.maxRows ?? (size > 60 ? 10 : size) };
}

/** The header and the rows as aligned lines: labels to the left, and values to the right. */
function textLines(source: TextColumn[], gap = '  '): string[] {
  const table = mapTexts(source, escapeControls);
  const widths = widthsOf(table);
  return linesOf(table).map((line) =>
    line
      .map((text, k) => pad(text, widths[k], !table[k].isLabel))
      .join(gap)
      .trimEnd(),
  );
}

function preview(column: Column): string {
  const shown = takeRows(column, shownRows(column.size, 10));
  const quote = (text: string | null): string =>
    text === null ? 'NaN' : `'${escapeControls(text)}'`;
  const texts = isKind(column.dtype, 'sc') ? cellTexts(shown, null).map(quote) : cellTexts(shown);
  return `[${withEllipsis(shown, column.size, texts).join(', ')}]`;
}

export function formatColumn(column: Column): string {
  return `Column(${preview(column)}, dtype: ${column.dtype})`;
}

export function formatIndex(index: Index): string {
  if (index.isRange) return `Index.range(${index.size})`;
  const levels = index.levels.map((level, k) => {
    const name = index.names[k];
    return `${preview(level)}, dtype: ${level.dtype}${name === null ? '' : `, name: ${escapeControls(name)}`}`;
  });
  return `${levels.length > 1 ? 'MultiIndex' : 'Index'}(${levels.join('; ')})`;
}

export function formatSeries(
  { values, index }: Labelled,
  name: string | null,
  options?: PrintOptions,
): string {
  const shown = withDefaultRows(values.size, options);
  const [header, ...rows] = textLines(tabulate(index, [[null, values]], shown), '    ');
  const facts = [
    name !== null && `Name: ${escapeControls(name)}`,
    (shown.maxRows < values.size || values.size === 0) && `Length: ${values.size}`,
    `dtype: ${values.dtype}`,
  ];
  return [...(header ? [header] : []), ...rows, facts.filter(Boolean).join(', ')].join('\n');
}

export function formatFrame(
  index: Index,
  columns: readonly (readonly [string, Column])[],
  options?: PrintOptions,
): string {
  const shown = withDefaultRows(index.size, options);
  const lines = textLines(tabulate(index, columns, shown));
  if (shown.maxRows < index.size || index.size === 0)
    lines.push('', `[${index.size} rows x ${columns.length} columns]`);
  return lines.join('\n');
}

/** A table with everything to the left, and a rule under each header. */
export function formatRuled(table: TextColumn[]): string {
  const widths = widthsOf(mapTexts(table, escapeControls), 2);
  const ruled = table.map((column, k) => ({
    ...column,
    isLabel: true,
    cells: ['-'.repeat(widths[k]), ...column.cells],
  }));
  return textLines(ruled).join('\n');
}
