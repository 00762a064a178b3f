import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import type { NDArray } from '../array/ndarray.ts';
import { asarray } from '../creation/array.ts';
import type { RealOf } from '../dtype/table.ts';

/**
 * Returns a view of the real parts.
 *
 * @example
 * real([{ re: 1, im: 2 }]); // [1.]
 */
export function real<T extends ArrayLike>(a: T): NDArray<RealOf<DTypeOf<T>>> {
  return asarray(a).real;
}

/**
 * Returns a view of the imaginary parts; for a real dtype, read-only zeros.
 *
 * @example
 * imag([{ re: 1, im: 2 }]); // [2.]
 */
export function imag<T extends ArrayLike>(a: T): NDArray<RealOf<DTypeOf<T>>> {
  return asarray(a).imag;
}
