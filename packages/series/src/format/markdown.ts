import { checkChoice } from '@ndkit/ndarray-core/kernel';
import {
  escapeControls,
  linesOf,
  mapTexts,
  type PrintOptions,
  pad,
  type TextColumn,
  widthsOf,
} from './table.ts';

export interface MarkdownOptions extends PrintOptions {
  /** By default `'pipe'`, GitHub's tables; `'grid'` draws every border. */
  tablefmt?: 'pipe' | 'grid';
}

export const MARKDOWN_OPTIONS = ['index', 'maxRows', 'tablefmt'] as const;

/** An underscore within a word marks nothing, and is left alone. */
const MARKUP = /[\\|`*~[\]<>&$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

export function formatMarkdown(source: TextColumn[], tablefmt: unknown = 'pipe'): string {
  const isGrid = checkChoice('tablefmt', tablefmt, ['pipe', 'grid']) === 'grid';
  const table = mapTexts(source, (text) => escapeControls(text).replace(MARKUP, '\\$&'));
  const widths = widthsOf(table, 2);
  const [header, ...rows] = linesOf(table).map(
    (line) => `| ${line.map((text, k) => pad(text, widths[k], table[k].isNumber)).join(' | ')} |`,
  );
  if (isGrid) {
    const rule = (char: string): string =>
      `+${widths.map((width) => char.repeat(width + 2)).join('+')}+`;
    return [rule('-'), header, rule('='), ...rows.flatMap((row) => [row, rule('-')])].join('\n');
  }
  const rules = widths.map((width, k) =>
    table[k].isNumber ? `${'-'.repeat(width + 1)}:` : `:${'-'.repeat(width + 1)}`,
  );
  return [header, `|${rules.join('|')}|`, ...rows].join('\n');
}
