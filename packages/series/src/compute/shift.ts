import { checkInteger } from '@ndkit/ndarray-core/kernel';
import { cast } from '../column/cast.ts';
import type { Column } from '../column/column.ts';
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

/** As in pandas, the differences of integers are floats, and those of bools tell a change. */
export function difference(column: Column, periods?: number): Column {
  const { dtype } = column;
  const source = isKind(dtype, 'iu') && !dtype.endsWith('64') ? cast(column, 'int64') : column;
  const before = shift(source, periods);
  if (dtype === 'bool') {
    return keepValid(
      compare('ne', source, { column: before, step: 1 }),
      bothValid(source.valid, before.valid),
    );
  }
  const change = arithmetic('sub', source, { column: before, step: 1 });
  return isKind(dtype, 'iu') ? cast(cast(change, 'int64'), 'float64') : change;
}
