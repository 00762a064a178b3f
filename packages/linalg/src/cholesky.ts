import type { ArrayLike, NDArray } from '@ndkit/ndarray-core';
import { allocateArray, checkOptions } from '@ndkit/ndarray-core/kernel';
import { LinAlgError } from './errors.ts';
import { eliminationKernels } from './generated/elimination.ts';
import { type FactorDType, precisionOf } from './precision.ts';
import { asSquareStack, byColumns, checkRoom, forEachItem } from './stack.ts';

/**
 * Returns the lower triangle L with `a = L Lᴴ`, as a new array, reading only the lower triangle of
 * each matrix. With `upper`, it reads the upper one and returns `Lᴴ`.
 *
 * @throws {LinAlgError} if a matrix is not square or not positive definite.
 * @example
 * cholesky([[4, 2], [2, 10]]); // [[2, 0], [1, 3]]
 */
export function cholesky<A extends ArrayLike>(
  a: A,
  options?: { upper?: boolean },
): NDArray<FactorDType<A>>;
export function cholesky(a: ArrayLike, options?: { upper?: boolean }): NDArray {
  checkOptions('cholesky', options, ['upper']);
  const { array, batch, n } = asSquareStack('cholesky', a);
  const precision = precisionOf('cholesky', array);
  checkRoom('cholesky', array, precision, 2 * n * n);
  const factor = allocateArray(precision.result, array.shape);
  // The upper factor is the transpose of the lower factor of the transpose.
  const [input, output] = options?.upper ? [array, factor] : [array, factor].map(byColumns);
  forEachItem(precision, batch, [input], [output], (matrix, out) => {
    if (!eliminationKernels().cholesky(precision.complex, n, matrix, out)) {
      throw new LinAlgError('Matrix is not positive definite');
    }
  });
  return factor;
}
