import type { ArrayLike, ArraysOf } from '../array/array-like.ts';
import { broadcastView } from '../array/broadcast.ts';
import type { NDArray } from '../array/ndarray.ts';
import { isScalar } from '../dtype/scalar.ts';
import { checkChoice, checkOptions, isPlainObject } from '../options.ts';
import { asarray } from './array.ts';

/** The options of `meshgrid`. */
export interface MeshgridOptions {
  /** With `'xy'`, the default, the first vector runs along columns; with `'ij'`, along rows. */
  indexing?: 'xy' | 'ij';
  /** Leaves every axis but a vector's own at length 1, for broadcasting. */
  sparse?: boolean;
  /** `false` gives views, which are read-only unless `sparse`. */
  copy?: boolean;
}

/**
 * Returns one new array of coordinates for each vector, over the grid that the vectors span.
 *
 * @throws {ValueError} if the grid is past the limits.
 * @example
 * const [x, y] = meshgrid([1, 2, 3], [10, 20]); // both of shape (2, 3)
 * const [i, j] = meshgrid(rows, columns, { indexing: 'ij', sparse: true });
 */
export function meshgrid<T extends ArrayLike[]>(...vectors: T): ArraysOf<T>;
export function meshgrid<T extends ArrayLike[]>(
  ...args: [...vectors: T, options: MeshgridOptions]
): ArraysOf<T>;
export function meshgrid(...args: unknown[]): NDArray[] {
  const hasOptions = isPlainObject(args.at(-1)) && !isScalar(args.at(-1));
  const options = hasOptions ? (args.pop() as MeshgridOptions) : undefined;
  checkOptions('meshgrid', options, ['indexing', 'sparse', 'copy']);
  const { indexing = 'xy', sparse = false, copy = true } = options ?? {};
  const swaps = checkChoice('indexing', indexing, ['xy', 'ij']) === 'xy' && args.length > 1;
  const axisOf = (i: number): number => (swaps && i < 2 ? 1 - i : i);
  const vectors = (args as ArrayLike[]).map((vector) => asarray(vector));
  const shape = vectors.map((_, axis) => vectors[axisOf(axis)].size);
  return vectors.map((vector, i) => {
    const line = vector.reshape(shape.map((length, axis) => (axis === axisOf(i) ? length : 1)));
    const grid = sparse ? line : broadcastView(line, shape);
    return copy ? grid.copy() : grid;
  });
}
