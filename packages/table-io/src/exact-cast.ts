import { errstate } from '@ndkit/errstate';
import { equal, logicalOr, type NDArray } from '@ndkit/ndarray-core';
import { dataOf } from '@ndkit/ndarray-core/kernel';
import { Column, type NumericDType } from '@ndkit/series';

/** Casts a numeric column, or returns the first row that integers of `dtype` cannot hold. */
export function exactCast(column: Column, dtype: NumericDType): Column | number {
  if (column.dtype === dtype || dtype.startsWith('float')) return column.astype(dtype);
  const values = column.values as NDArray;
  const cast = errstate({ all: 'ignore' }, () => values.astype(dtype));
  const misfit = dataOf(logicalOr(equal(cast, values), column.isna())).indexOf(0);
  return misfit < 0 ? Column.from(cast, { valid: column.notna() }) : misfit;
}
