import type { ArrayLike, DType, NDArray } from '@ndkit/ndarray-core';
import { allocateArray, checkOptions, heap } from '@ndkit/ndarray-core/kernel';
import { householderKernels } from './generated/householder.ts';
import { hermitianSingularSystem } from './hermitian-system.ts';
import { type FactorDType, precisionOf, type RealFactorDType } from './precision.ts';
import { singularSystem } from './singular-system.ts';
import { asSquareStack, asStack, byColumns, checkRoom, forEachItem } from './stack.ts';

/** The options of {@link svd}. */
export interface SvdOptions {
  /** By default `u` and `vh` are square; `false` keeps only min(m, n) vectors in each. */
  fullMatrices?: boolean;
  /** `false` returns the singular values alone. */
  computeUv?: boolean;
  /** Takes the matrix to be Hermitian, and reads only its lower triangle. */
  hermitian?: boolean;
}

/** The factors in `a = u diag(s) vh`, with `s` descending. */
export interface SvdResult<D extends DType = DType, R extends DType = DType> {
  u: NDArray<D>;
  s: NDArray<R>;
  vh: NDArray<D>;
}

/**
 * Returns the singular value decomposition of a matrix, or of each of a stack, as new arrays.
 *
 * @throws {LinAlgError} for fewer than two axes, NaN or an infinity.
 * @example
 * const { u, s, vh } = svd([[3, 0], [0, -4]]); // s is [4, 3]
 */
export function svd<A extends ArrayLike>(
  a: A,
  options?: SvdOptions & { computeUv?: true },
): SvdResult<FactorDType<A>, RealFactorDType<A>>;
export function svd<A extends ArrayLike>(
  a: A,
  options: SvdOptions & { computeUv: false },
): NDArray<RealFactorDType<A>>;
export function svd(a: ArrayLike, options?: SvdOptions): SvdResult | NDArray;
export function svd(a: ArrayLike, options?: SvdOptions): SvdResult | NDArray {
  checkOptions('svd', options, ['fullMatrices', 'computeUv', 'hermitian']);
  const { fullMatrices = true, computeUv = true, hermitian = false } = options ?? {};
  const { array, batch, m, n } = (hermitian ? asSquareStack : asStack)('svd', a);
  const precision = precisionOf('svd', array);
  const count = Math.min(m, n);
  const [left, right] = fullMatrices ? [m, n] : [count, count];
  checkRoom('svd', array, precision, m * n + (computeUv ? 2 * (m * left + right * n) : 0));
  const vectors = !computeUv ? 'none' : fullMatrices ? 'full' : 'thin';
  const decompose = (matrix: number, values: number) =>
    hermitian
      ? hermitianSingularSystem(precision, n, matrix, values, computeUv)
      : singularSystem(precision, m, n, matrix, values, vectors);

  const s = allocateArray(precision.real, [...batch, count]);
  if (!computeUv) {
    forEachItem(precision, batch, [byColumns(array)], [s], decompose);
    return s;
  }
  const u = allocateArray(precision.result, [...batch, m, left]);
  const vh = allocateArray(precision.result, [...batch, right, n]);
  const outputs = [s, byColumns(u), byColumns(vh)];
  forEachItem(precision, batch, [byColumns(array)], outputs, (matrix, values, uOut, vhOut) => {
    const found = decompose(matrix, values);
    heap('uint8').copyWithin(uOut, found.u, found.u + m * left * precision.itemsize);
    householderKernels().adjoint(precision.complex, n, right, found.v, vhOut);
  });
  return { u, s, vh };
}

/**
 * Returns the singular values of a matrix, or of each of a stack, descending, as a new array.
 *
 * @throws {LinAlgError} for fewer than two axes, NaN or an infinity.
 * @example
 * svdvals([[3, 0], [0, -4]]); // [4, 3]
 */
export function svdvals<A extends ArrayLike>(a: A): NDArray<RealFactorDType<A>> {
  return svd(a, { computeUv: false });
}
