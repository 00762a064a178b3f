import { type ArrayLike, asarray, type DTypeOf, type ScalarOf } from '@ndkit/ndarray-core';
import { toIntegers } from '@ndkit/ndarray-core/kernel';

function* indicesOf(shape: readonly number[]): Generator<number[], void> {
  if (shape.includes(0)) return;
  const index = shape.map(() => 0);
  for (;;) {
    yield index.slice();
    let axis = shape.length - 1;
    while (axis >= 0 && ++index[axis] === shape[axis]) index[axis--] = 0;
    if (axis < 0) return;
  }
}

/**
 * Yields every index into a shape, in row-major order, each as a new JS array.
 *
 * @throws {ValueError} for a negative length.
 * @example
 * [...ndindex(2, 2)]; // [[0, 0], [0, 1], [1, 0], [1, 1]]
 */
export function ndindex(
  ...shape: readonly number[] | [shape: readonly number[]]
): Generator<number[], void> {
  const lengths = shape.length === 1 ? shape[0] : (shape as readonly number[]);
  return indicesOf(toIntegers('shape', lengths, 0));
}

/**
 * Yields the index and the scalar of every element, in row-major order.
 *
 * @throws {RangeError} on reaching an integer beyond ±2^53.
 * @example
 * for (const [[i, j], value] of ndenumerate(y)) console.log(i, j, value);
 */
export function* ndenumerate<T extends ArrayLike>(
  a: T,
): Generator<[index: number[], value: ScalarOf<DTypeOf<T>>], void> {
  const source = asarray(a);
  for (const index of indicesOf(source.shape)) yield [index, source.item(...index)];
}
