import { createView, type NDArray } from '../array/ndarray.ts';
import type { DType } from '../dtype/table.ts';
import { checkInteger, checkOptions } from '../options.ts';
import { type CreationOptions, zeros } from './filled.ts';

/** The options of `eye`. */
export interface EyeOptions<D extends DType = DType> extends CreationOptions<D> {
  /** The number of columns: by default that of the rows. */
  M?: number;
  /** Which diagonal: 0 is the main one, and positive ones lie above it. */
  k?: number;
}

/**
 * Returns a new matrix of `N` rows, with ones on one diagonal and zeros elsewhere.
 *
 * @throws {ValueError} for a negative length.
 * @example
 * eye(2, { M: 3, k: 1 }); // [[0. 1. 0.] [0. 0. 1.]]
 */
export function eye<D extends DType = 'float64'>(
  N: number,
  options?: EyeOptions<D>,
): NDArray<NoInfer<D>> {
  checkOptions('eye', options, ['M', 'k', 'dtype', 'order']);
  const { M = N, k = 0, ...layout } = options ?? {};
  const [rows, columns] = [checkInteger('N', N, 0), checkInteger('M', M, 0)];
  const diagonal = checkInteger('k', k);
  const result = zeros<D>([rows, columns], layout);
  const [row, column] = [Math.max(0, -diagonal), Math.max(0, diagonal)];
  const length = Math.min(rows - row, columns - column);
  const [down, right] = result.strides;
  if (length > 0) createView(result, [length], [down + right], row * down + column * right).fill(1);
  return result;
}
