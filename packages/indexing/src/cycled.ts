import type { ArrayLike, Casting, NDArray } from '@ndkit/ndarray-core';
import {
  apartFrom,
  asAssignedValue,
  checkCast,
  MAX_DIMENSIONS,
  stretch,
} from '@ndkit/ndarray-core/kernel';

/**
 * Takes the values that `put` and its kin write to `target`: a view that repeats them until there
 * are at least `count`, or `undefined` if there are none.
 */
export function cycled(
  values: ArrayLike,
  count: number,
  target: NDArray,
  casting: Casting,
): NDArray | undefined {
  const source = apartFrom(target, asAssignedValue(values, target.dtype, MAX_DIMENSIONS));
  checkCast('the values', source.dtype, target.dtype, casting);
  if (source.size === 0) return undefined;
  if (source.size >= count) return source;
  const once = source.squeeze();
  return stretch(once, [Math.ceil(count / source.size), ...once.shape]);
}
