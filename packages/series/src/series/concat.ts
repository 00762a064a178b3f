import { ValueError } from '@ndkit/ndarray-core';
import { checkChoice, checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import { concatColumns } from '../column/concat.ts';
import type { ColumnLike } from '../column/dtypes.ts';
import { DataFrame } from '../frame/data-frame.ts';
import { unionOf, valuesAt } from '../labels/align.ts';
import { concatIndexes, Index } from '../labels/labels.ts';
import { Series } from './series.ts';

/** A series, or its labels and its values. */
export type SeriesPart = Series | readonly [index: Index | ColumnLike, values: ColumnLike];

export interface StackOptions {
  axis?: 0;
  /** Numbers the rows afresh. */
  ignoreIndex?: boolean;
}

export interface SideBySideOptions {
  axis: 1;
  /** Names for the levels of the index, which then become the first columns. */
  indexLabels?: readonly string[];
  /** Names for the columns; by default those of the series, or else `'0'`, `'1'` and so on. */
  valueLabels?: readonly string[];
}

function toSeries(part: SeriesPart): Series {
  if (part instanceof Series) return part;
  if (Array.isArray(part) && part.length === 2) return Series.from(part[1], { index: part[0] });
  throw new TypeError(
    `concat takes series, or pairs of an index and values; got ${describe(part)}`,
  );
}

function sideBySide(parts: Series[], options: SideBySideOptions): DataFrame {
  checkOptions('concat', options, ['axis', 'indexLabels', 'valueLabels']);
  let unnamed = 0;
  const { indexLabels, valueLabels = parts.map(({ name }) => name ?? String(unnamed++)) } = options;
  if (valueLabels.length !== parts.length) {
    throw new ValueError(
      `${parts.length} series need as many valueLabels; got ${describe(valueLabels)}`,
    );
  }
  const index = unionOf(parts.map((part) => part.index));
  const frame = new DataFrame(
    parts.map((part, k) => [valueLabels[k], valuesAt(part, index)]),
    index,
  );
  return indexLabels ? frame.resetIndex({ names: indexLabels }) : frame;
}

export function concatSeries(
  sources: readonly SeriesPart[],
  options?: StackOptions | SideBySideOptions,
): Series | DataFrame {
  if (!Array.isArray(sources) || sources.length === 0) {
    throw new ValueError(`concat takes an array of one or more series; got ${describe(sources)}`);
  }
  const parts = sources.map(toSeries);
  if (options?.axis === 1) return sideBySide(parts, options);
  checkOptions('concat', options, ['axis', 'ignoreIndex']);
  checkChoice('axis', options?.axis ?? 0, [0, 1]);
  const values = concatColumns(parts.map((part) => part.values));
  const index = options?.ignoreIndex
    ? Index.range(values.size)
    : concatIndexes(parts.map((part) => part.index));
  const [{ name }] = parts;
  return new Series(values, index, parts.every((part) => part.name === name) ? name : null);
}
