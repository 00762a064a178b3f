import { errstate } from '@ndkit/errstate';
import { max, mean, min, type NDArray, sum } from '@ndkit/ndarray-core';
import { median } from '@ndkit/sorting';
import { borrowInts } from '../buffers.ts';
import type { Column } from '../column/column.ts';
import { isKind } from '../column/dtypes.ts';
import { toColumn } from '../column/from.ts';
import { dropMissing } from '../column/missing.ts';
import { type Aggregation, aggregate, type SpreadOptions } from './aggregate.ts';
import type { Groups } from './group-loops.ts';

type ArrayReduction = (a: NDArray, options: { keepdims: true }) => NDArray;

/** What arrays do faster than a loop over groups. */
const ON_ARRAYS: Partial<Record<Aggregation, ArrayReduction>> = { sum, mean, min, max, median };

export function oneGroup(size: number): Groups {
  return { codes: borrowInts(size, true), count: 1 };
}

/** Reduces all values that are not missing to a column of one. */
export function reduce(
  name: Aggregation,
  subject: string | null,
  column: Column,
  options?: SpreadOptions,
): Column {
  const onArray = isKind(column.dtype, 'iuf') ? ON_ARRAYS[name] : undefined;
  const values = onArray && (dropMissing(column).values as NDArray);
  if (!onArray || !values?.size)
    return aggregate(name, subject, column, oneGroup(column.size), options);
  return toColumn(errstate({ all: 'ignore' }, () => onArray(values, { keepdims: true })));
}
