import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  checkOptions,
  describeShape,
  normalizeAxis,
  sameShape,
} from '@ndkit/ndarray-core/kernel';
import { orderLanes } from './lanes/any-lanes.ts';
import { withLast } from './lanes/views.ts';

/**
 * Returns a new array of the indices that sort stably by several keys, of which the last decides
 * first. `keys` is a JS array of arrays, each in its own dtype, or one array with a key in each row.
 *
 * @throws {TypeError} if there is no key.
 * @throws {ValueError} if the keys differ in shape.
 * @example
 * lexsort([[9, 4, 0], [1, 5, 1]]); // [2, 0, 1]
 */
export function lexsort(keys: ArrayLike, options?: { axis?: number }): NDArray<'int64'> {
  checkOptions('lexsort', options, ['axis']);
  const arrays: NDArray[] = Array.isArray(keys)
    ? keys.map((key: ArrayLike) => asarray(key))
    : [...asarray(keys)];
  if (arrays.length === 0) throw new TypeError('lexsort needs at least one key');
  const [{ shape }] = arrays;
  const odd = arrays.find((key) => !sameShape(key.shape, shape));
  if (odd) {
    throw new ValueError(
      `all keys must have one shape; got ${describeShape(shape)} and ${describeShape(odd.shape)}`,
    );
  }
  const axes = [normalizeAxis(options?.axis ?? -1, Math.max(1, shape.length))];
  const result = allocateArray('int64', shape);
  if (shape.length === 0) return result.fill(0);
  orderLanes(
    withLast(result, axes),
    arrays.map((key) => withLast(key, axes)),
  );
  return result;
}
