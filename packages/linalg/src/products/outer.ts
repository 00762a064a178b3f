import {
  type ArrayLike,
  asarray,
  type DType,
  type DTypeOf,
  multiply,
  type NDArray,
  type Promote,
} from '@ndkit/ndarray-core';
import { checkOptions } from '@ndkit/ndarray-core/kernel';
import { asColumn } from '../stack.ts';

/**
 * Multiplies every element of `a` by every element of `b`, into a new matrix or `out`. Both are
 * flattened first.
 *
 * @throws {ValueError} if `out` has another shape.
 * @example
 * outer([1, 2], [3, 4]); // [[3, 4], [6, 8]]
 */
export function outer<
  A extends ArrayLike,
  B extends ArrayLike,
  O extends DType = Promote<DTypeOf<A>, DTypeOf<B>>,
>(a: A, b: B, options?: { out?: NDArray<O> }): NDArray<NoInfer<O>>;
export function outer(a: ArrayLike, b: ArrayLike, options?: { out?: NDArray }): NDArray {
  checkOptions('outer', options, ['out']);
  return multiply(asColumn(asarray(a).ravel()), asarray(b).ravel(), options);
}
