import { flatnonzero } from '@ndkit/indexing';
import {
  all,
  any,
  arange,
  isnan,
  logicalAnd,
  logicalNot,
  type NDArray,
  where,
} from '@ndkit/ndarray-core';
import { dataOf } from '@ndkit/ndarray-core/kernel';
import type { Mask } from '../buffers.ts';
import { Column } from './column.ts';
import { isKind, isText } from './dtypes.ts';
import { takeRows } from './take.ts';

/** Which rows hold a value, however the dtype marks the others; `null` if all do. */
export function presence({ dtype, values, valid }: Column): Mask | null {
  if (isText(values)) return values.nullCount > 0 ? values.notna() : null;
  if (!isKind(dtype, 'f')) return valid;
  const missing = isnan(values);
  return any(missing) ? logicalNot(missing) : null;
}

export function bothValid(a: Mask | null, b: Mask | null): Mask | null {
  return a && b ? logicalAnd(a, b) : (a ?? b);
}

/** Makes the rows at which `valid` is false missing. */
export function keepValid(column: Column, valid: Mask | null): Column {
  const { dtype, values, maxBits, size } = column;
  if (valid === null || all(valid)) return column;
  if (isText(values)) {
    return takeRows(
      column,
      dataOf(where(valid, arange(size, { dtype: 'int32' }), -1) as NDArray<'int32'>),
    );
  }
  if (isKind(dtype, 'f')) return new Column(dtype, where(valid, values as NDArray, NaN));
  return new Column(dtype, values, bothValid(column.valid, valid), maxBits);
}

export function rowsOfMask(mask: Mask): Int32Array {
  return dataOf(flatnonzero(mask).astype('int32'));
}

export function dropMissing(column: Column): Column {
  const present = presence(column);
  return present ? takeRows(column, rowsOfMask(present)) : column;
}

/** Tells a column that is float64 only for want of any value, as one made of nulls is. */
export function isBlank(column: Column): boolean {
  return column.dtype === 'float64' && all(column.isna());
}
