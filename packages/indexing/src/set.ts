import type { ArrayLike, NDArray, TypedArray } from '@ndkit/ndarray-core';
import { asTarget } from '@ndkit/ndarray-core/kernel';
import { planIndex } from './plan/plan-index.ts';
import type { Index } from './syntax/index-type.ts';
import { assignSelection } from './walk/assign-selection.ts';

/** What can be written to in place. */
export type Target = NDArray | TypedArray;

/**
 * NumPy's `a[...] = value`, in place. `value` is broadcast and cast, and it or the index may
 * overlap `a`. Where an index repeats, the last value stays. A refused write changes nothing.
 *
 * @param index the entries that `get` takes, in a JS array.
 * @throws {IndexError} for an index that is out of range, malformed or of the wrong shape.
 * @throws {ValueError} if `value` does not broadcast, or `a` is read-only.
 * @throws {OverflowError} for a JS number that an integer dtype cannot hold.
 * @example
 * set(y, [greater(y, 20)], 0); // y[y > 20] = 0
 * set(y, [[0, 2], '1:3'], [7, 8]); // y[[0, 2], 1:3] = [7, 8]
 */
export function set(a: Target, index: readonly Index[], value: ArrayLike): void {
  assignSelection(planIndex(asTarget('a', a), index, 'numpy'), value);
}

/**
 * Like {@link set}, for the elements that `oindex` reads. It throws as `set` does.
 *
 * @example
 * setOindex(y, [[0, 2], [1, 3, 5]], 0); // 2 rows by 3 columns
 */
export function setOindex(a: Target, index: readonly Index[], value: ArrayLike): void {
  assignSelection(planIndex(asTarget('a', a), index, 'outer'), value);
}

/**
 * Like {@link set}, for the elements that `vindex` reads. It throws as `set` does.
 *
 * @example
 * setVindex(zeros([5, 6, 7]), [':', [0, 1], [2, 3]], ones([2, 5]));
 */
export function setVindex(a: Target, index: readonly Index[], value: ArrayLike): void {
  assignSelection(planIndex(asTarget('a', a), index, 'vectorized'), value);
}
