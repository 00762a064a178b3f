import {
  type ArrayLike,
  asarray,
  type DType,
  type DTypeOf,
  multiply,
  type NDArray,
  type Promote,
} from '@ndkit/ndarray-core';
import { checkOptions, selectAxes, sizeOf } from '@ndkit/ndarray-core/kernel';
import { contract } from './contract.ts';
import { innerLength } from './matmul.ts';

/**
 * Sums products over the last axis of `a` and the second last (or only) axis of `b`, into a new
 * array or `out`. Two vectors give a 0-d array, and a scalar multiplies. Nothing is conjugated.
 *
 * @throws {ValueError} if the two axes differ in length.
 * @example
 * dot([1, 2, 3], [4, 5, 6]).item(); // 32
 */
export function dot<
  A extends ArrayLike,
  B extends ArrayLike,
  O extends DType = Promote<DTypeOf<A>, DTypeOf<B>>,
>(a: A, b: B, options?: { out?: NDArray<O> }): NDArray<NoInfer<O>>;
export function dot(a: ArrayLike, b: ArrayLike, options?: { out?: NDArray }): NDArray {
  checkOptions('dot', options, ['out']);
  const [left, right] = [asarray(a), asarray(b)];
  if (left.ndim === 0 || right.ndim === 0) return multiply(left, right, options);
  const k = innerLength('dot', left, right);
  const summed = Math.max(0, right.ndim - 2);
  const kept = [...right.shape.keys()].toSpliced(summed, 1);
  const [rows, columns] = [left.shape.slice(0, -1), right.shape.toSpliced(summed, 1)];
  const matrix = selectAxes(right, [summed, ...kept]);
  const sizes = { m: sizeOf(rows), n: sizeOf(columns), k };
  return contract('dot', { a: left, b: matrix, ...sizes, shape: [...rows, ...columns] }, options);
}
