import { type ArrayLike, asarray, type DTypeOf, type NDArray } from '@ndkit/ndarray-core';
import { planIndex, type Rule } from './plan/plan-index.ts';
import type { Index } from './syntax/index-type.ts';
import { readSelection } from './walk/read-selection.ts';

function read<T extends ArrayLike>(a: T, index: Index[], rule: Rule): NDArray<DTypeOf<T>> {
  const plan = planIndex(asarray(a), index, rule);
  return plan.isView ? plan.frame : readSelection(plan);
}

/**
 * NumPy's `a[...]`. Integers, slices, `'...'` and `newaxis` give a view. An index with an array or
 * a mask gives a copy, and so does one integer for each axis: a 0-d array, where NumPy has a scalar.
 *
 * @throws {IndexError} for an index that is out of range, malformed or of the wrong shape.
 * @example
 * get(y, '1:5:2', '::3'); // y[1:5:2, ::3]
 * get(y, [0, 2, 4], '1:3'); // y[[0, 2, 4], 1:3]
 * get(y, greater(y, 20)); // y[y > 20]
 */
export function get<T extends ArrayLike>(a: T, ...index: Index[]): NDArray<DTypeOf<T>> {
  return read(a, index, 'numpy');
}

/**
 * Like {@link get}, but each array or mask selects along its own axes, as a slice does: the outer
 * indexing of NEP 21. It gives a view or a copy where `get` does.
 *
 * @throws {IndexError} for an index that is out of range, malformed or of the wrong shape.
 * @example
 * oindex(y, [0, 2], [1, 3, 5]); // 2 rows by 3 columns
 */
export function oindex<T extends ArrayLike>(a: T, ...index: Index[]): NDArray<DTypeOf<T>> {
  return read(a, index, 'outer');
}

/**
 * Like {@link get}, but the axes of the broadcast integer arrays always come first, and a mask
 * selects on its own: the vectorized indexing of NEP 21. It gives a view or a copy where `get` does.
 *
 * @throws {IndexError} for an index that is out of range, malformed or of the wrong shape.
 * @example
 * vindex(zeros([5, 6, 7]), ':', [0, 1], [2, 3]).shape; // [2, 5]
 */
export function vindex<T extends ArrayLike>(a: T, ...index: Index[]): NDArray<DTypeOf<T>> {
  return read(a, index, 'vectorized');
}
