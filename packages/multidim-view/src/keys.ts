import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { createView, describeShape, hasKind } from '@ndkit/ndarray-core/kernel';

/**
 * An array of keys, in parts that are never joined in memory. Each part has the shape
 * `(...shape, k)`, and supplies the next `k` coordinates of every key.
 */
export interface Keys {
  readonly shape: readonly number[];
  readonly parts: readonly NDArray[];
}

/** Takes an argument that must hold coordinates or indices. */
export function asRealArray(name: string, value: ArrayLike): NDArray {
  const array: NDArray = asarray(value);
  if (hasKind(array.dtype, 'iuf')) return array;
  throw new TypeError(`${name} must hold real numbers; got ${array.dtype} values`);
}

/** The part whose one coordinate is the key's own index along `axis` of `shape`. */
export function countingPart(shape: readonly number[], axis: number): NDArray {
  const numbers = asarray(Float64Array.from({ length: shape[axis] }, (_, i) => i));
  const strides = shape.map((_, other) => (other === axis ? 1 : 0));
  return createView(numbers, [...shape, 1], [...strides, 0]);
}

/** Takes `(..., d)` keys, or `(B, N, d - 1)` ones, which get their batch number in front. */
export function toKeys(value: ArrayLike, d: number): Keys {
  const given = asRealArray('keys', value);
  const shape = given.shape.slice(0, -1);
  const width = given.shape.at(-1);
  if (width === d) return { shape, parts: [given] };
  if (width === d - 1 && given.ndim >= 3) return { shape, parts: [countingPart(shape, 0), given] };
  if (width === 0 && given.ndim === 1) return { shape: [0], parts: [given.reshape([0, d])] };
  const shorthand = d > 1 ? ` or (B, N, ${d - 1})` : '';
  throw new ValueError(
    `keys into a ${d}-D grid must have shape (..., ${d})${shorthand}; got ${describeShape(given.shape)}`,
  );
}
