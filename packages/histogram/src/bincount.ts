import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  asIntegerArray,
  BlockReader,
  checkInteger,
  checkOptions,
  describeShape,
} from '@ndkit/ndarray-core/kernel';
import { extentOf } from './bins/extent.ts';
import { addWeights, countSamples, type Samples } from './fill/storage.ts';
import { checkTotalBins } from './limits.ts';
import { toWeights } from './samples.ts';

/** The options of {@link bincount}. */
export interface BincountOptions {
  /** What each element adds to its bin, in place of 1. */
  weights?: ArrayLike;
  /** The least length of the result. */
  minlength?: number;
}

/**
 * Returns a new array of how often each of 0, 1, 2, ... occurs in a 1-D array of integers.
 *
 * @throws {ValueError} for a negative element, or a result longer than 2^28.
 * @throws {TypeError} unless `x` holds integers.
 * @example
 * bincount([0, 1, 1, 3]); // [1, 2, 0, 1]
 */
export function bincount(
  x: ArrayLike,
  options?: BincountOptions & { weights?: undefined },
): NDArray<'int64'>;
export function bincount(
  x: ArrayLike,
  options: BincountOptions & { weights: ArrayLike },
): NDArray<'float64'>;
export function bincount(x: ArrayLike, options?: BincountOptions): NDArray<'int64' | 'float64'>;
export function bincount(x: ArrayLike, options?: BincountOptions): NDArray {
  checkOptions('bincount', options, ['weights', 'minlength']);
  const places = asIntegerArray('x', x);
  if (places.ndim !== 1)
    throw new ValueError(`x must be 1-D; got shape ${describeShape(places.shape)}`);
  const minlength = checkInteger('minlength', options?.minlength ?? 0, 0);
  const weights = toWeights(options?.weights, places.shape);
  const [least, greatest] = extentOf(places);
  if (least < 0) throw new ValueError(`x must have no negative element; got ${least}`);
  const length = Math.max(minlength, greatest + 1);
  checkTotalBins('bincount', length);
  const samples: Samples = {
    size: places.size,
    open(capacity) {
      const reader = new BlockReader(places, 'int32', capacity);
      return { slot: reader.slot, cost: 0, read: (first, count) => reader.readAt(first, count) };
    },
  };
  if (weights) return asarray(addWeights(new Float64Array(length), samples, weights));
  return asarray(countSamples(samples, length)).astype('int64');
}
