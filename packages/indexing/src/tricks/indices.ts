import { type ArrayLike, arange, type DType, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  asarrayPreferIntegers,
  checkOptions,
  describeShape,
  toIntegers,
} from '@ndkit/ndarray-core/kernel';
import { flatnonzero } from '../nonzero.ts';
import { denseMesh, openMesh } from './mesh.ts';

/** The options of `indices`. */
export interface IndicesOptions<D extends DType = DType, S extends boolean = boolean> {
  /** By default int64. */
  dtype?: D;
  /** Returns one array for each axis, of length 1 along the others. */
  sparse?: S;
}

/**
 * Returns a new array whose entry `k` holds, for each element of a shape, its index along axis `k`.
 *
 * @throws {ValueError} for a negative length, or a grid past the limits of an array.
 * @example
 * indices([2, 3]); // [[[0, 0, 0], [1, 1, 1]], [[0, 1, 2], [0, 1, 2]]]
 */
export function indices<D extends DType = 'int64', S extends boolean = false>(
  dimensions: readonly number[],
  options?: IndicesOptions<D, S>,
): NoInfer<S extends true ? NDArray<D>[] : NDArray<D>>;
export function indices(
  dimensions: readonly number[],
  options?: IndicesOptions,
): NDArray | NDArray[] {
  checkOptions('indices', options, ['dtype', 'sparse']);
  const shape = toIntegers('dimensions', dimensions, 0);
  const dtype = options?.dtype ?? 'int64';
  const lineOf = (length: number): NDArray => arange(length, { dtype });
  return options?.sparse ? openMesh(shape.map(lineOf)) : denseMesh(shape, dtype, lineOf);
}

/**
 * Returns an index that selects the cross product of 1-D sequences. A mask stands for the indices
 * where it is true; an array of integers comes back as a view.
 *
 * @throws {ValueError} for a sequence that is not 1-D.
 * @example
 * get(a, ...ix_([0, 1], [2, 4])); // rows 0 and 1 of columns 2 and 4
 */
export function ix_(...sequences: ArrayLike[]): NDArray[] {
  const lines = sequences.map((sequence, i) => {
    const line = asarrayPreferIntegers(sequence);
    if (line.ndim === 1) return line.dtype === 'bool' ? flatnonzero(line) : line;
    throw new ValueError(
      `sequence ${i} of ix_ must be 1-d; got shape ${describeShape(line.shape)}`,
    );
  });
  return openMesh(lines);
}
