import { eigvals, type FactorDType } from '@ndkit/linalg';
import {
  type ArrayLike,
  asarray,
  type Complex,
  type NDArray,
  type RealOf,
  ValueError,
} from '@ndkit/ndarray-core';
import { type AsDType, describeShape, dtypeInfo } from '@ndkit/ndarray-core/kernel';
import { checkDegree, inexact } from './coefficients.ts';
import { compare, fromComplexList, minus, ONE, times, toComplexList, ZERO } from './complex.ts';

function comeInConjugatePairs(roots: readonly Complex[]): boolean {
  const mirrored = roots.map(({ re, im }) => ({ re, im: -im })).sort(compare);
  return roots
    .toSorted(compare)
    .every(({ re, im }, i) => re === mirrored[i].re && im === mirrored[i].im);
}

/**
 * Returns the monic polynomial with the given roots, or the characteristic polynomial of a square
 * matrix, as a new array with the highest power first. Conjugate pairs give a real result.
 *
 * @throws {ValueError} for another shape, or more than 2048 roots.
 * @example
 * poly([-0.5, 0, 0.5]); // [1, 0, -0.25, 0]
 */
export function poly<A extends ArrayLike>(
  seqOfZeros: A,
): NDArray<AsDType<FactorDType<A> | RealOf<FactorDType<A>>>>;
export function poly(seqOfZeros: ArrayLike): NDArray {
  const given = asarray(seqOfZeros);
  const { shape, ndim } = given;
  if (ndim > 2 || (ndim === 2 && (shape[0] !== shape[1] || shape[0] === 0))) {
    throw new ValueError(
      `poly takes a vector or a non-empty square matrix; got shape ${describeShape(shape)}`,
    );
  }
  checkDegree('the number of roots', shape[0] ?? 1);
  const values = ndim === 2 ? eigvals(given) : given;
  const roots = toComplexList(values);
  const coefficients = [ONE];
  for (const root of roots) {
    coefficients.push(ZERO);
    for (let j = coefficients.length - 1; j > 0; j--) {
      coefficients[j] = minus(coefficients[j], times(coefficients[j - 1], root));
    }
  }
  const dtype = values.dtype === 'float16' ? 'float64' : inexact(values.dtype);
  return fromComplexList(coefficients, comeInConjugatePairs(roots) ? dtypeInfo(dtype).real : dtype);
}
