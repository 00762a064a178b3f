import type { ArrayLike, ArrayOf, ArraysOf } from '../array/array-like.ts';
import type { Order, ShapeLike } from '../array/layout.ts';
import type { NDArray } from '../array/ndarray.ts';
import type { OrderOption } from '../array/order.ts';
import { asarray } from '../creation/array.ts';
import { expandDims } from './axes.ts';

/**
 * Gives the elements another shape, in which one length may be -1: a view where strides allow it,
 * and otherwise a copy. `copy: true` always copies; `copy: false` throws rather than copy.
 *
 * @throws {ValueError} if the sizes differ.
 * @example
 * reshape(arange(6), [2, -1]); // shape (2, 3)
 */
export function reshape<T extends ArrayLike>(
  a: T,
  shape: ShapeLike,
  options?: { order?: Order | 'A'; copy?: boolean },
): ArrayOf<T> {
  return asarray(a).reshape(shape, options);
}

/**
 * Returns the elements in one dimension: a view if they are contiguous in `order`, or else a copy.
 *
 * @example
 * ravel([[1, 2], [3, 4]], { order: 'F' }); // [1. 3. 2. 4.]
 */
export function ravel<T extends ArrayLike>(a: T, options?: OrderOption): ArrayOf<T> {
  return asarray(a).ravel(options);
}

/** `added[n]` lists the axes that an array of `n` dimensions gains. */
function padAxes(values: ArrayLike[], added: readonly number[][]): NDArray | NDArray[] {
  const padded = values.map((value) => {
    const a = asarray(value);
    return a.ndim < added.length ? expandDims(a, added[a.ndim]) : a;
  });
  return padded.length === 1 ? padded[0] : padded;
}

/**
 * Returns the array itself, or a 1-D view of a 0-d one. Several arrays give a list.
 *
 * @example
 * atleast1d(5).shape; // [1]
 */
export function atleast1d<T extends ArrayLike>(a: T): ArrayOf<T>;
export function atleast1d<T extends ArrayLike[]>(...arrays: T): ArraysOf<T>;
export function atleast1d(...arrays: ArrayLike[]): NDArray | NDArray[] {
  return padAxes(arrays, [[0]]);
}

/**
 * Returns the array itself, or a view of a 0-d or 1-D one as a row. Several arrays give a list.
 *
 * @example
 * atleast2d([1, 2, 3]).shape; // [1, 3]
 */
export function atleast2d<T extends ArrayLike>(a: T): ArrayOf<T>;
export function atleast2d<T extends ArrayLike[]>(...arrays: T): ArraysOf<T>;
export function atleast2d(...arrays: ArrayLike[]): NDArray | NDArray[] {
  return padAxes(arrays, [[0, 1], [0]]);
}

/**
 * Returns the array itself, or a view of shape `(1, N, 1)` or `(M, N, 1)`. Several give a list.
 *
 * @example
 * atleast3d([1, 2, 3]).shape; // [1, 3, 1]
 */
export function atleast3d<T extends ArrayLike>(a: T): ArrayOf<T>;
export function atleast3d<T extends ArrayLike[]>(...arrays: T): ArraysOf<T>;
export function atleast3d(...arrays: ArrayLike[]): NDArray | NDArray[] {
  return padAxes(arrays, [[0, 1, 2], [0, 2], [2]]);
}
