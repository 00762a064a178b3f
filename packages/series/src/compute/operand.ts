import { type NDArray, ValueError } from '@ndkit/ndarray-core';
import { isMissing, isValue } from '../column/cells.ts';
import type { Column } from '../column/column.ts';
import { type ColumnLike, isKind, isNumeric, TIMEDELTA, type Value } from '../column/dtypes.ts';
import { toColumn } from '../column/from.ts';
import { missingLike } from '../column/take.ts';

/** The other side of an operator: a column as long as this one, or one value for every row. */
export interface Operand {
  /** Of one row if the operand is one value. */
  column: Column;
  /** Row `i` goes with its row `i * step`. */
  step: 0 | 1;
  /** A JS number, bigint or boolean, which NumPy's promotion counts as weak. */
  scalar?: number | bigint | boolean;
}

function valueOperand(value: Value, model: Column, asSpan: boolean): Operand {
  if (isKind(model.dtype, 'Mm') && (typeof value === 'string' || isMissing(value))) {
    return { column: toColumn([value], asSpan ? TIMEDELTA : model.dtype), step: 0 };
  }
  if (isMissing(value)) return { column: missingLike(model, 1), step: 0 };
  const column = toColumn([value], typeof value === 'bigint' ? 'bigint' : undefined);
  const isNumber = typeof value !== 'string' && typeof value !== 'object';
  return { column, step: 0, scalar: isNumber ? value : undefined };
}

/** Text beside times is a time: of their dtype, or with `asSpan` a timedelta. */
export function toOperand(other: Value | ColumnLike, model: Column, asSpan = false): Operand {
  if (isValue(other)) return valueOperand(other, model, asSpan);
  const column = toColumn(other);
  if (column.size === model.size) return { column, step: 1 };
  throw new ValueError(`lengths must match; got ${model.size} and ${column.size}`);
}

/** What to hand a ufunc, if arrays can hold the operand. */
export function arrayOperand({
  column,
  scalar,
}: Operand): NDArray | number | bigint | boolean | undefined {
  return scalar ?? (isNumeric(column.dtype) ? (column.values as NDArray) : undefined);
}
