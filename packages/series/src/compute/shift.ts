import {
  less,
  maximum,
  minimum,
  type NDArray,
  negative,
  subtract,
  where,
} from '@ndkit/ndarray-core';
import { checkInteger } from '@ndkit/ndarray-core/kernel';
import { Column } from '../column/column.ts';
import { isKind } from '../column/dtypes.ts';
import { bothValid, keepValid } from '../column/missing.ts';
import { rangeOfRows } from '../column/rows.ts';
import { takeRows } from '../column/take.ts';
import { arithmetic } from './arithmetic.ts';
import { compare } from './comparison.ts';

export function shift(column: Column, periods: unknown = 1): Column {
  const by = checkInteger('periods', periods);
  const source = (row: number): number => (row - by >= 0 && row - by < column.size ? row - by : -1);
  return takeRows(column, rangeOfRows(0, column.size).map(source));
}

/** `a - b`, rounded once. The distance between two integers of any one dtype fits a uint64. */
function integerGaps(a: NDArray, b: NDArray): NDArray {
  const [high, low] = [maximum(a, b).astype('uint64'), minimum(a, b).astype('uint64')];
  const distances = subtract(high, low).astype('float64');
  return where(less(a, b), negative(distances), distances);
}

/** As in pandas, the differences of integers are floats, and those of bools tell a change. */
export function difference(column: Column, periods?: number): Column {
  const before = { column: shift(column, periods), step: 1 } as const;
  if (!isKind(column.dtype, 'biu')) return arithmetic('sub', column, before);
  const change =
    column.dtype === 'bool'
      ? compare('ne', column, before)
      : new Column(
          'float64',
          integerGaps(column.values as NDArray, before.column.values as NDArray),
        );
  return keepValid(change, bothValid(column.valid, before.column.valid));
}
