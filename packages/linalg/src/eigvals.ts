import type { ArrayLike, NDArray, Promote } from '@ndkit/ndarray-core';
import { allocateArray, scratchSlot } from '@ndkit/ndarray-core/kernel';
import { LinAlgError } from './errors.ts';
import { spectrumKernels } from './generated/spectrum.ts';
import { type FactorDType, precisionOf } from './precision.ts';
import { asSquareStack, byColumns, checkRoom, forEachItem } from './stack.ts';

// The outcomes of the kernel.
const SOME_COMPLEX = 1;
const NOT_FINITE = 2;
const STALLED = 3;

/**
 * Returns the eigenvalues of a square matrix, or of each of a stack, unsorted, as a new array. For
 * real input the result is real if all of them are. The matrix is balanced first.
 *
 * @throws {LinAlgError} if a matrix is not square, holds NaN or an infinity, or does not converge.
 * @example
 * eigvals([[0, -1], [1, 0]]); // [i, -i], as complex128
 */
export function eigvals<A extends ArrayLike>(
  a: A,
): NDArray<FactorDType<A> | Promote<FactorDType<A>, 'complex64'>>;
export function eigvals(a: ArrayLike): NDArray {
  const { array, batch, n } = asSquareStack('eigvals', a);
  const precision = precisionOf('eigvals', array);
  checkRoom('eigvals', array, precision, n * n);
  const { complex, itemsize } = precision;
  const dtype = precision.real === 'float32' ? 'complex64' : 'complex128';
  const values = allocateArray(dtype, [...batch, n]);
  let allReal = !complex;
  forEachItem(precision, batch, [byColumns(array)], [values], (matrix, out) => {
    const work = scratchSlot(n + 3, itemsize);
    const outcome = spectrumKernels().eigenvalues(complex, n, matrix, out, work);
    if (outcome === NOT_FINITE) throw new LinAlgError('eigvals does not take NaN or infinities');
    if (outcome === STALLED) throw new LinAlgError('Eigenvalues did not converge');
    if (outcome === SOME_COMPLEX) allReal = false;
  });
  return allReal ? values.real.copy() : values;
}
