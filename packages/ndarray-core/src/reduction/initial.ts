import { NDArray } from '../array/ndarray.ts';
import { fromScalar } from '../creation/from-nested.ts';
import { describe } from '../describe.ts';
import { isScalar, readExact } from '../dtype/scalar.ts';
import type { DType, Scalar } from '../dtype/table.ts';

/** The `initial` option as a value of `dtype`. A scalar must fit; a 0-d array is cast. */
export function initialAs(initial: Scalar | NDArray | undefined, dtype: DType): Scalar | undefined {
  if (initial === undefined) return undefined;
  if (initial instanceof NDArray ? initial.ndim > 0 : !isScalar(initial)) {
    throw new TypeError(`initial must be a scalar or a 0-d array; got ${describe(initial)}`);
  }
  const value = initial instanceof NDArray ? initial.astype(dtype) : fromScalar(initial, dtype);
  return readExact(value.storage.borrow(), value.info, value.offset);
}
