import { handleFlags } from '@ndkit/errstate';
import { type ArrayLike, type DTypeOf, NDArray } from '@ndkit/ndarray-core';
import {
  apartFrom,
  asAddends,
  asTarget,
  checkCast,
  checkReturned,
  describe,
  stretch,
} from '@ndkit/ndarray-core/kernel';
import { planIndex } from './plan/plan-index.ts';
import { set, type Target } from './set.ts';
import type { Index } from './syntax/index-type.ts';
import { addSelection } from './walk/add-selection.ts';
import { readSelection } from './walk/read-selection.ts';
import { settleKeys } from './walk/write-selection.ts';

/**
 * NumPy's `a[...] += x` and its kin, in place: reads the elements, and sets them to what `change`
 * makes of them. So an index that repeats counts once; see {@link addAt}. `change` gets what `get`
 * would give, and it may write to that and return it.
 *
 * @throws {TypeError} if `change` gives an array of a higher kind, such as floats for integers.
 * Otherwise it throws as `set` does.
 * @example
 * update(x, [[1, 1, 3]], (v) => add(v, 1)); // x[[1, 1, 3]] += 1
 */
export function update<T extends Target>(
  a: T,
  index: readonly Index[],
  change: (current: NDArray<DTypeOf<T>>) => ArrayLike,
): void {
  if (typeof change !== 'function') {
    throw new TypeError(
      `change must be a function, such as (v) => add(v, 1); got ${describe(change)}`,
    );
  }
  const plan = planIndex(asTarget('a', a), index, 'numpy');
  const current = plan.isView ? plan.frame : readSelection(plan);
  const value = checkReturned('change', change(current as NDArray<DTypeOf<T>>));
  if (value instanceof NDArray)
    checkCast('the update', value.dtype, plan.source.dtype, 'same_kind');
  set(a, index, value);
}

/**
 * NumPy's `add.at`: adds `value` in place, once for every time that the index names an element.
 * Each sum is cast back to the dtype of `a`. A refused write changes nothing.
 *
 * @throws {IndexError} for an index that is out of range, malformed or of the wrong shape.
 * @throws {ValueError} if `value` does not broadcast, or `a` is read-only.
 * @example
 * addAt(x, [[1, 1, 3]], 1); // x[1] grows by 2
 */
export function addAt(a: Target, index: readonly Index[], value: ArrayLike): void {
  const target = asTarget('a', a);
  const selection = settleKeys(planIndex(target, index, 'numpy'));
  const terms = asAddends(value, target.dtype);
  const values = stretch(apartFrom(target, terms), selection.frame.shape);
  if (values.size > 0) handleFlags(addSelection(selection, values), 'add');
}
