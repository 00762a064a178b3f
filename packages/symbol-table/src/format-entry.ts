import { array2string } from '@ndkit/ndarray-core';
import type { Categorical, Strings } from '@ndkit/strings';
import type { SymEntry } from './entry.ts';

/** How many elements a summary shows at each end. */
const EDGE = 3;

function formatText(text: Strings | Categorical, most: number): string {
  const rows = (first: number, length: number): string[] =>
    Array.from({ length }, (_, i) => JSON.stringify(text.item(first + i)));
  const shown =
    text.size <= most
      ? rows(0, text.size)
      : [...rows(0, EDGE), '...', ...rows(text.size - EDGE, EDGE)];
  return `[${shown.join(' ')}]`;
}

/** Writes all of an entry with fewer than `threshold` elements, and both ends of any other. */
export function formatEntry(entry: SymEntry, threshold: number): string {
  const most = (size: number): number => (size < threshold ? size : 2 * EDGE);
  const { kind, value } = entry;
  switch (kind) {
    case 'array':
      return array2string(value, { threshold: most(value.size), edgeitems: EDGE });
    case 'strings':
    case 'categorical':
      return formatText(value, most(value.size));
    case 'series':
    case 'frame':
      return value.toString({ maxRows: most(value.index.size) });
    case 'sparse':
      return value.toString({ maxprint: most(value.nnz) });
    case 'generator':
      return `Generator(${entry.attrib().bitGenerator})`;
  }
}
