import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import type { NDArray } from '../array/ndarray.ts';
import { asarray } from '../creation/array.ts';
import { describe } from '../describe.ts';
import {
  checkFields,
  type DTypeOfForeign,
  type ForeignData,
  foreignData,
  viewForeign,
} from './foreign-data.ts';

/**
 * Returns a view of an array of the scijs package `ndarray`, in any layout.
 *
 * @throws {TypeError} if its data is a plain array or has `get` and `set`, and so cannot be shared.
 * @example
 * fromScijs(ndarray(new Float32Array(6), [2, 3]).step(-1)); // NDArray<'float32'>
 */
export function fromScijs<Data>(source: {
  data: Data;
  shape: readonly number[];
  stride: readonly number[];
  offset: number;
}): NDArray<DTypeOfForeign<Data>> {
  checkFields('fromScijs', source, 'a scijs ndarray', ['data', 'shape', 'stride', 'offset']);
  const { data, shape, stride: strides, offset } = source;
  return viewForeign('fromScijs', data, { shape, strides, offset }) as NDArray<never>;
}

/**
 * Returns a view of `a`, made by `ndarray`, the function that the scijs package exports. bool
 * appears there as bytes, which must stay 0 or 1.
 *
 * @throws {TypeError} for a complex dtype, or for float16 in a runtime without `Float16Array`.
 * @example
 * toScijs(zeros([2, 3]).T, ndarray); // NdArray<Float64Array>
 */
export function toScijs<T extends ArrayLike, Result>(
  a: T,
  ndarray: (
    data: ForeignData<DTypeOf<T>>,
    shape: number[],
    stride: number[],
    offset: number,
  ) => Result,
): Result {
  if (typeof ndarray !== 'function') {
    throw new TypeError(
      `toScijs takes the function that the package ndarray exports, after the array; got ${describe(ndarray)}`,
    );
  }
  const source: NDArray = asarray(a);
  const data = foreignData('toScijs', source) as ForeignData<DTypeOf<T>>;
  return ndarray(data, [...source.shape], [...source.strides], source.offset);
}
