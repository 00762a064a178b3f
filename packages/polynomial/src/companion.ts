import { eigvals, LinAlgError } from '@ndkit/linalg';
import type { Complex, NDArray } from '@ndkit/ndarray-core';
import { allocateArray, borrowData } from '@ndkit/ndarray-core/kernel';
import type { Basis } from './basis.ts';
import { checkDegree } from './coefficients.ts';
import { over } from './complex.ts';

const isBounded = ({ re, im }: Complex): boolean => Number.isFinite(re) && Number.isFinite(im);

/**
 * The roots of a series, given with its highest, nonzero coefficient first: the eigenvalues of the
 * matrix that multiplies by x modulo the series. For powers it is the companion matrix, and for
 * other bases Barnett's comrade matrix (1975).
 */
export function companionRoots(
  basis: Basis,
  [leading, ...rest]: readonly Complex[],
  dtype: 'float64' | 'complex128',
): NDArray {
  const n = checkDegree('the degree of a polynomial whose roots are sought', rest.length);
  const matrix = allocateArray(dtype, [n, n], true);
  const data = borrowData(matrix);
  const lanes = dtype === 'complex128' ? 2 : 1;
  for (let row = 0; row < n; row++) {
    const k = n - 1 - row;
    if (row > 0) data[(row * n + row - 1) * lanes] = 1 / basis.gain(k);
    if (k > 0) data[(row * n + row + 1) * lanes] = basis.drag(k) / basis.gain(k);
  }
  for (const [j, c] of rest.entries()) {
    const ratio = over(over(c, leading), basis.gain(n - 1));
    if (!(isBounded(ratio) && isBounded(leading))) {
      throw new LinAlgError(
        'roots need finite coefficients, with finite ratios to the leading one',
      );
    }
    // A zero coefficient gives -0, as in NumPy; the order of roots ±r turns on it.
    data[j * lanes] = -(ratio.re - (data[j * lanes] as number));
    if (lanes === 2) data[j * lanes + 1] = -ratio.im;
  }
  return eigvals(matrix);
}
