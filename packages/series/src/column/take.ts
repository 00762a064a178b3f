import { take } from '@ndkit/indexing';
import { asarray, greaterEqual, min, type NDArray } from '@ndkit/ndarray-core';
import { fromCells } from './cells.ts';
import { Column } from './column.ts';
import { isText } from './dtypes.ts';
import { keepValid } from './missing.ts';

/** Copies the elements at `rows`, in which -1 stands for a missing value. */
export function takeRows(column: Column, rows: Int32Array): Column {
  const { dtype, values, valid, maxBits } = column;
  const positions = asarray(rows);
  if (isText(values)) return new Column(dtype, values.take(positions, { allowFill: true }));
  if (column.size === 0 || rows.length === 0)
    return fromCells(dtype, rows.length, () => null, maxBits);
  const taken = take(values as NDArray, positions, { axis: 0 });
  const result = new Column(dtype, taken, valid && take(valid, positions), maxBits);
  return min(positions) < 0 ? keepValid(result, greaterEqual(positions, 0)) : result;
}

/** A column of the same dtype, and the same categories, in which every value is missing. */
export function missingLike(column: Column, size: number): Column {
  return takeRows(column, new Int32Array(size).fill(-1));
}
