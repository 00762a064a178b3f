// The ways to make a frame: from columns, from rows, and from other frames.
import { ValueError } from '@ndkit/ndarray-core';
import { checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import type { Column } from '../column/column.ts';
import { concatColumns } from '../column/concat.ts';
import type { ColumnLike, Value } from '../column/dtypes.ts';
import { missingLike } from '../column/take.ts';
import { unionOf } from '../labels/align.ts';
import { concatIndexes, Index } from '../labels/labels.ts';
import { isLabelled } from '../labels/select.ts';
import { type Columns, columnFor, entriesOf, toNamedColumn } from './columns.ts';
import { DataFrame } from './data-frame.ts';

export interface FrameOptions {
  /** The label of each row; by default those of the series among the columns, or else its position. */
  index?: Index | ColumnLike;
}

export function fromColumns(columns: Columns, options?: FrameOptions): DataFrame {
  checkOptions('DataFrame.from', options, ['index']);
  const entries = entriesOf(columns).map(
    ([name, source]) => [name, isLabelled(source) ? source : toNamedColumn(name, source)] as const,
  );
  const indexes = entries.flatMap(([, source]) => (isLabelled(source) ? [source.index] : []));
  const index =
    options?.index !== undefined
      ? Index.from(options.index)
      : indexes.length > 0
        ? unionOf(indexes, true)
        : Index.range((entries[0]?.[1] as Column | undefined)?.size ?? 0);
  return new DataFrame(
    entries.map(([name, source]) => [name, columnFor(index, name, source as ColumnLike)]),
    index,
  );
}

export function fromRecords(records: readonly object[], options?: FrameOptions): DataFrame {
  if (!Array.isArray(records))
    throw new TypeError(`fromRecords takes an array of objects; got ${describe(records)}`);
  const columns = new Map<string, Value[]>();
  records.forEach((record: unknown, row) => {
    if (typeof record !== 'object' || record === null)
      throw new TypeError(`record ${row} is not an object; got ${describe(record)}`);
    for (const [name, value] of Object.entries(record)) {
      const values = columns.get(name) ?? new Array<Value>(records.length).fill(null);
      values[row] = value;
      columns.set(name, values);
    }
  });
  return fromColumns(columns, { ...options, index: options?.index ?? Index.range(records.length) });
}

export function concatFrames(
  frames: readonly DataFrame[],
  options?: { ignoreIndex?: boolean },
): DataFrame {
  checkOptions('concat', options, ['ignoreIndex']);
  if (
    !Array.isArray(frames) ||
    frames.length === 0 ||
    !frames.every((frame) => frame instanceof DataFrame)
  ) {
    throw new ValueError(`concat takes an array of one or more frames; got ${describe(frames)}`);
  }
  const parts = frames.map((frame) => new Map<string, Column>(frame.entries()));
  const models = new Map(parts.flatMap((part) => [...part]));
  const stacked = [...models].map(([name, model]): [string, Column] => [
    name,
    concatColumns(parts.map((part, k) => part.get(name) ?? missingLike(model, frames[k].length))),
  ]);
  const length = frames.reduce((total, frame) => total + frame.length, 0);
  return new DataFrame(
    stacked,
    options?.ignoreIndex ? Index.range(length) : concatIndexes(frames.map(({ index }) => index)),
  );
}
