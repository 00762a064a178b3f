import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { describeShape, hasKind, sameShape } from '@ndkit/ndarray-core/kernel';

/** Takes an argument that must hold real numbers. */
export function asRealArray(name: string, value: ArrayLike): NDArray {
  const a: NDArray = asarray(value);
  if (hasKind(a.dtype, 'c')) throw new TypeError(`${name} must hold real numbers; got ${a.dtype}`);
  return a;
}

/** Takes the weights, if there are any, of samples in the given shape. */
export function toWeights(
  given: ArrayLike | undefined,
  shape: readonly number[],
  kinds: 'real' | 'any' = 'real',
): NDArray | undefined {
  if (given === undefined) return undefined;
  const weights: NDArray = kinds === 'real' ? asRealArray('weights', given) : asarray(given);
  if (sameShape(weights.shape, shape)) return weights;
  throw new ValueError(
    `weights must have the shape of the samples, ${describeShape(shape)}; got ${describeShape(weights.shape)}`,
  );
}
