// What follows from numbering the distinct values of a column.
import { asarray, greaterEqual } from '@ndkit/ndarray-core';
import { checkOptions, dataOf } from '@ndkit/ndarray-core/kernel';
import { Categorical } from '@ndkit/strings';
import type { Mask } from '../buffers.ts';
import { Column } from '../column/column.ts';
import type { ColumnLike, Value } from '../column/dtypes.ts';
import { toColumn, toColumnBeside } from '../column/from.ts';
import { dropMissing, rowsOfMask } from '../column/missing.ts';
import { takeRows } from '../column/take.ts';
import { conform } from '../keys/conform.ts';
import { Keys } from '../keys/keys.ts';
import { sortOrder } from '../keys/sort-order.ts';
import { countRows } from './group-loops.ts';

export interface ValueCountsOptions {
  /** By default `true`: ordered by count, and otherwise by first appearance. */
  sort?: boolean;
  /** By default `false`: the most frequent first. */
  ascending?: boolean;
  /** By default `true`: missing values are not counted. */
  dropna?: boolean;
  /** Gives shares of the total in place of counts. */
  normalize?: boolean;
}

export function distinctValues(column: Column): Column {
  return takeRows(column, new Keys([column]).firstRows());
}

export function countValues(
  source: Column,
  options?: ValueCountsOptions,
): { values: Column; counts: Column } {
  checkOptions('valueCounts', options, ['sort', 'ascending', 'dropna', 'normalize']);
  const { sort = true, ascending = false, dropna = true } = options ?? {};
  if (source.values instanceof Categorical) {
    const { values, counts } = source.values.valueCounts({ sort, ascending, dropna });
    return { values: toColumn(values), counts: toColumn(counts) };
  }
  const column = dropna ? dropMissing(source) : source;
  const keys = new Keys([column]);
  const values = takeRows(column, keys.firstRows());
  const counts = new Column(
    'int64',
    countRows({ codes: dataOf(keys.codes), count: keys.count }, null).astype('int64'),
  );
  if (!sort) return { values, counts };
  const order = sortOrder([counts], { ascending });
  return { values: takeRows(values, order), counts: takeRows(counts, order) };
}

export function isAmong(column: Column, members: ColumnLike | ReadonlySet<Value>): Mask {
  const list = members instanceof Set ? [...members] : (members as ColumnLike);
  const { column: fitting, fits } = conform(toColumnBeside(list, column), column);
  const keys = new Keys([fits ? takeRows(fitting, rowsOfMask(fits)) : fitting]);
  return greaterEqual(asarray(keys.find([column])), 0);
}
