import {
  type ArrayLike,
  asarray,
  type DTypeOf,
  multiply,
  type NDArray,
  type Promote,
  promoteTypes,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  allocateArray,
  blockSize,
  checkInteger,
  checkOptions,
  createView,
  describeShape,
} from '@ndkit/ndarray-core/kernel';
import { span } from './coefficients.ts';

/** The options of {@link vander}. */
export interface VanderOptions {
  /** The number of columns: by default, that of the rows. */
  N?: number;
  /** Puts the lowest power first. */
  increasing?: boolean;
}

/**
 * Returns a new matrix whose columns are the powers of `x`, from `N - 1` down to 0.
 *
 * @throws {ValueError} if `x` is not 1-D.
 * @example
 * vander([2, 3], { N: 3 }); // [[4, 2, 1], [9, 3, 1]]
 */
export function vander<A extends ArrayLike>(
  x: A,
  options?: VanderOptions,
): NDArray<Promote<DTypeOf<A>, 'int64'>>;
export function vander(x: ArrayLike, options?: VanderOptions): NDArray {
  checkOptions('vander', options, ['N', 'increasing']);
  const points = asarray(x);
  if (points.ndim !== 1)
    throw new ValueError(`x must be 1-D; got shape ${describeShape(points.shape)}`);
  const width = checkInteger('N', options?.N ?? points.size, 0);
  const matrix = allocateArray(promoteTypes(points.dtype, 'int64'), [points.size, width]);
  // A band of rows at a time, so that it stays in the cache from one column to the next.
  const height = blockSize(points.size);
  for (let top = 0; top < points.size; top += height) {
    const band = span(points, top, Math.min(top + height, points.size));
    const column = (power: number): NDArray =>
      createView(
        matrix,
        band.shape,
        [width],
        top * width + (options?.increasing ? power : width - 1 - power),
      );
    for (let power = 0; power < width; power++) {
      if (power < 2) column(power).fill(power === 0 ? 1 : band);
      else multiply(column(power - 1), band, { out: column(power) });
    }
  }
  return matrix;
}
