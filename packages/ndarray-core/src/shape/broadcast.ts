import type { ArrayLike, ArrayOf, ArraysOf } from '../array/array-like.ts';
import { broadcastView, commonShape, stretch } from '../array/broadcast.ts';
import { type ShapeLike, toShape } from '../array/layout.ts';
import { asarray } from '../creation/array.ts';

/**
 * Returns a read-only view of `a` repeated to `shape`.
 *
 * @throws {ValueError} if `a` does not broadcast to `shape`.
 * @example
 * broadcastTo([1, 2], [2, 2]); // [[1. 2.] [1. 2.]]
 */
export function broadcastTo<T extends ArrayLike>(a: T, shape: ShapeLike): ArrayOf<T> {
  return broadcastView(asarray(a), toShape(shape));
}

/**
 * Brings arrays to their common shape: one that has it is returned itself, and any other as a
 * read-only view.
 *
 * @throws {ValueError} if the shapes do not broadcast.
 * @example
 * const [x, y] = broadcastArrays([1, 2, 3], [[10], [20]]); // both of shape (2, 3)
 */
export function broadcastArrays<T extends ArrayLike[]>(...arrays: T): ArraysOf<T> {
  const inputs = arrays.map((a) => asarray(a));
  const shape = commonShape(inputs.map((a) => a.shape));
  return inputs.map((a) => stretch(a, shape)) as ArraysOf<T>;
}

/**
 * Returns the shape to which all of `shapes` broadcast.
 *
 * @throws {ValueError} if there is none.
 * @example
 * broadcastShapes([3, 1], [4], 1); // [3, 4]
 */
export function broadcastShapes(...shapes: ShapeLike[]): number[] {
  return toShape(commonShape(shapes.map((shape) => toShape(shape))));
}
