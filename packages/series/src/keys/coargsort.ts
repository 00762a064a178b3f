import { asarray, type NDArray } from '@ndkit/ndarray-core';
import { checkOptions } from '@ndkit/ndarray-core/kernel';
import type { ColumnLike } from '../column/dtypes.ts';
import { toColumns } from '../column/from.ts';
import { SORT_OPTIONS, type SortOptions, sortOrder } from './sort-order.ts';

/**
 * Returns a new array of the positions that sort rows stably by several keys of any dtypes, of
 * which the first decides first.
 *
 * @throws {ValueError} if there is no key, or the keys differ in length.
 * @example
 * coargsort([['b', 'a', 'b'], [2, 9, 1]]); // [1, 2, 0]
 */
export function coargsort(keys: readonly ColumnLike[], options?: SortOptions): NDArray<'int64'> {
  checkOptions('coargsort', options, SORT_OPTIONS);
  return asarray(sortOrder(toColumns('keys', keys), options)).astype('int64');
}
