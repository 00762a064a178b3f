import type { ArrayLike, DType, NDArray } from '@ndkit/ndarray-core';
import { allocateArray, checkChoice, checkOptions } from '@ndkit/ndarray-core/kernel';
import { eigensystem } from './hermitian-system.ts';
import { type FactorDType, precisionOf, type RealFactorDType } from './precision.ts';
import { asSquareStack, byColumns, checkRoom, forEachItem } from './stack.ts';

/** The options of {@link eigh} and {@link eigvalsh}. */
export interface EighOptions {
  /** The triangle that is read: by default `'L'`, the lower. */
  UPLO?: 'L' | 'U';
}

/** Ascending eigenvalues, and orthonormal eigenvectors in the matching columns. */
export interface EighResult<D extends DType = DType, R extends DType = DType> {
  eigenvalues: NDArray<R>;
  eigenvectors: NDArray<D>;
}

function decompose(caller: 'eigh' | 'eigvalsh', a: ArrayLike, options?: EighOptions): NDArray[] {
  checkOptions(caller, options, ['UPLO']);
  const upper = checkChoice('UPLO', options?.UPLO ?? 'L', ['L', 'U']) === 'U';
  const { array, batch, n } = asSquareStack(caller, a);
  const precision = precisionOf(caller, array);
  checkRoom(caller, array, precision, (caller === 'eigh' ? 2 : 1) * n * n);
  const values = allocateArray(precision.real, [...batch, n]);
  const vectors = caller === 'eigh' ? [allocateArray(precision.result, array.shape)] : [];
  const outputs = [values, ...vectors.map(byColumns)];
  forEachItem(precision, batch, [byColumns(array)], outputs, (matrix, valuesOut, vectorsOut = 0) =>
    eigensystem(precision, n, upper, matrix, valuesOut, vectorsOut),
  );
  return [values, ...vectors];
}

/**
 * Returns the eigenvalues and eigenvectors of a symmetric or Hermitian matrix, or of each of a
 * stack, as new arrays.
 *
 * @throws {LinAlgError} if a matrix is not square, or holds NaN or an infinity.
 * @example
 * const { eigenvalues, eigenvectors } = eigh([[2, 1], [1, 2]]); // eigenvalues is [1, 3]
 */
export function eigh<A extends ArrayLike>(
  a: A,
  options?: EighOptions,
): EighResult<FactorDType<A>, RealFactorDType<A>>;
export function eigh(a: ArrayLike, options?: EighOptions): EighResult {
  const [eigenvalues, eigenvectors] = decompose('eigh', a, options);
  return { eigenvalues, eigenvectors };
}

/**
 * Like {@link eigh}, but returns only the eigenvalues, as a new array.
 *
 * @throws {LinAlgError} if a matrix is not square, or holds NaN or an infinity.
 * @example
 * eigvalsh([[2, 1], [1, 2]]); // [1, 3]
 */
export function eigvalsh<A extends ArrayLike>(
  a: A,
  options?: EighOptions,
): NDArray<RealFactorDType<A>>;
export function eigvalsh(a: ArrayLike, options?: EighOptions): NDArray {
  return decompose('eigvalsh', a, options)[0];
}
