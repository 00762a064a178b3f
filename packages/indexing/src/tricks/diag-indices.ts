import { type ArrayLike, arange, asarray, type NDArray } from '@ndkit/ndarray-core';
import { checkInteger, checkOptions, checkRank } from '@ndkit/ndarray-core/kernel';
import { checkCube } from '../diagonal.ts';

/**
 * Returns the index of the main diagonal of an array with `ndim` axes (by default 2) of length `n`:
 * one new array, `ndim` times over.
 *
 * @throws {ValueError} if `n` or `ndim` is negative.
 * @example
 * set(a, diagIndices(4), 100);
 */
export function diagIndices(n: number, options?: { ndim?: number }): NDArray<'int64'>[] {
  checkOptions('diagIndices', options, ['ndim']);
  const ndim = checkInteger('ndim', options?.ndim ?? 2, 0);
  checkRank(ndim);
  return new Array<NDArray<'int64'>>(ndim).fill(
    arange(checkInteger('n', n, 0), { dtype: 'int64' }),
  );
}

/**
 * Like {@link diagIndices}, for the shape of `a`.
 *
 * @throws {ValueError} unless `a` has two axes or more, all of one length.
 * @example
 * get(a, ...diagIndicesFrom(a));
 */
export function diagIndicesFrom(a: ArrayLike): NDArray<'int64'>[] {
  const source = asarray(a);
  checkCube(source);
  return diagIndices(source.shape[0], { ndim: source.ndim });
}
