import { get, Slice } from '@ndkit/indexing';
import { arange, IndexError, max, min, type NDArray } from '@ndkit/ndarray-core';
import {
  asIntegerArray,
  checkInteger,
  dataOf,
  describe,
  normalizeIndex,
} from '@ndkit/ndarray-core/kernel';
import type { Mask } from '../buffers.ts';
import type { ColumnLike } from './dtypes.ts';
import { toColumn } from './from.ts';
import { bothValid, rowsOfMask } from './missing.ts';

/** Rows by position: integers, negative from the end; a mask; a slice; or its text, as in `'1:5'`. */
export type Positions = ColumnLike | Slice | string;

export function resolvePosition(position: number | bigint, size: number): number {
  return normalizeIndex(checkInteger('position', position), size);
}

export function rangeOfRows(start: number, stop: number, step = 1): Int32Array {
  return dataOf(arange(start, stop, step, { dtype: 'int32' }));
}

/** The rows at which a bool column is true; a missing value counts as false. */
export function rowsWhere(mask: ColumnLike, size: number): Int32Array {
  const { dtype, values, valid, size: length } = toColumn(mask);
  if (dtype !== 'bool' && length > 0)
    throw new TypeError(`a mask holds bools; got ${dtype} values`);
  if (length !== size)
    throw new IndexError(`a mask of ${length} values cannot select from ${size} rows`);
  return size === 0 ? new Int32Array() : rowsOfMask(bothValid(values as Mask, valid) as Mask);
}

export function resolvePositions(positions: Positions, size: number): Int32Array {
  if (positions instanceof Slice) {
    const { start, step, count } = positions.resolve(size);
    return count > 1
      ? rangeOfRows(start, start + count * step, step)
      : rangeOfRows(start, start + count);
  }
  if (typeof positions === 'string') {
    return dataOf(get(arange(size, { dtype: 'int32' }), positions).flatten());
  }
  const column = toColumn(positions);
  if (column.size === 0) return new Int32Array();
  if (column.dtype === 'bool') return rowsWhere(column, size);
  if (column.valid || !(Array.isArray(positions) || /^u?int/.test(column.dtype))) {
    throw new TypeError(
      `positions must be integers, with none missing; got ${describe(positions)}`,
    );
  }
  const wanted = asIntegerArray(
    'positions',
    Array.isArray(positions) ? positions : (column.values as NDArray),
  );
  const floats = wanted.astype('float64');
  for (const extreme of [min(floats), max(floats)]) resolvePosition(extreme, size);
  return dataOf(wanted.astype('int32')).map((row) => (row < 0 ? row + size : row));
}
