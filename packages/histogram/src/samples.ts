import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { asRealArray, checkArrayLike, describeShape, sameShape } from '@ndkit/ndarray-core/kernel';

/** Takes the weights, if there are any, of samples in the given shape. */
export function toWeights(
  given: ArrayLike | undefined,
  shape: readonly number[],
  kinds: 'real' | 'any' = 'real',
): NDArray | undefined {
  if (given === undefined) return undefined;
  const weights: NDArray =
    kinds === 'real' ? asRealArray('weights', given) : asarray(checkArrayLike('weights', given));
  if (sameShape(weights.shape, shape)) return weights;
  throw new ValueError(
    `weights must have the shape of the samples, ${describeShape(shape)}; got ${describeShape(weights.shape)}`,
  );
}
