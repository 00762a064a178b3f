import type { ArrayLike, DType, NDArray } from '@ndkit/ndarray-core';
import { allocateArray, scratchSlot } from '@ndkit/ndarray-core/kernel';
import { eliminationKernels } from './generated/elimination.ts';
import { type FactorDType, precisionOf, type RealFactorDType } from './precision.ts';
import { asSquareStack, byColumns, checkRoom, forEachItem } from './stack.ts';

/** A determinant as `sign * exp(logabsdet)`. */
export interface SlogdetResult<D extends DType = DType, R extends DType = DType> {
  /** ±1, or a complex number of modulus 1; 0 for a singular matrix. */
  sign: NDArray<D>;
  logabsdet: NDArray<R>;
}

function determinants(caller: 'det' | 'slogdet', a: ArrayLike): NDArray[] {
  const { array, batch, n } = asSquareStack(caller, a);
  const precision = precisionOf(caller, array);
  checkRoom(caller, array, precision, n * n);
  const results = [allocateArray(precision.result, batch)];
  if (caller === 'slogdet') results.push(allocateArray(precision.real, batch));
  const { determinant } = eliminationKernels();
  forEachItem(precision, batch, [byColumns(array)], results, (matrix, out, logarithm = 0) =>
    determinant(precision.complex, n, matrix, scratchSlot(n, 4), out, logarithm),
  );
  return results;
}

/**
 * Returns the determinant of a matrix, as a new 0-d array, or of each matrix of a stack.
 *
 * @throws {LinAlgError} if the matrices are not square.
 * @example
 * det([[1, 2], [3, 4]]).item(); // -2
 */
export function det<A extends ArrayLike>(a: A): NDArray<FactorDType<A>>;
export function det(a: ArrayLike): NDArray {
  return determinants('det', a)[0];
}

/**
 * Returns the sign and the logarithm of each determinant, which stay in range where {@link det}
 * does not, as new arrays.
 *
 * @throws {LinAlgError} if the matrices are not square.
 * @example
 * slogdet([[1e200, 0], [0, -1e200]]); // sign -1, logabsdet 921.03...
 */
export function slogdet<A extends ArrayLike>(
  a: A,
): SlogdetResult<FactorDType<A>, RealFactorDType<A>>;
export function slogdet(a: ArrayLike): SlogdetResult {
  const [sign, logabsdet] = determinants('slogdet', a);
  return { sign, logabsdet };
}
