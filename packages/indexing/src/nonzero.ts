import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { allocateArray, BlockWriter, scratchSlot } from '@ndkit/ndarray-core/kernel';
import { positionsKernels } from './generated/positions.ts';
import { forEachBlock } from './walk/for-each-block.ts';
import { countTrue, listTrue, MaskReader } from './walk/mask-reader.ts';

/** Fills one array for each axis of `mask` with the coordinates of its `total` nonzero elements. */
function writeCoordinates(mask: NDArray, total: number, columns: readonly NDArray[]): void {
  forEachBlock(total, (capacity) => {
    const reader = new MaskReader(mask, capacity);
    const writers = columns.map((column) => new BlockWriter(column, 'int32', capacity));
    const quotient = scratchSlot(capacity, 4);
    return (count) => {
      let index = reader.read(count);
      for (let axis = mask.ndim - 1; axis > 0; axis--, index = quotient) {
        positionsKernels().divide(count, quotient, writers[axis].slot, index, mask.shape[axis]);
        writers[axis].write(count);
      }
      writers[0].write(count, index);
    };
  });
}

/**
 * Finds the nonzero elements in row-major order, and returns a new array of indices for each axis.
 *
 * @throws {ValueError} for a 0-d array.
 * @example
 * const [rows, columns] = nonzero([[3, 0], [0, 4]]); // [0, 1] and [0, 1]
 */
export function nonzero(a: ArrayLike): NDArray<'int64'>[] {
  const mask = asarray(a);
  if (mask.ndim === 0) throw new ValueError('nonzero needs an axis; got a 0-d array');
  const total = countTrue(mask);
  const columns = mask.shape.map(() => allocateArray('int64', [total]));
  writeCoordinates(mask, total, columns);
  return columns;
}

/**
 * Returns a new array with one row of indices for each nonzero element.
 *
 * @example
 * argwhere([[0, 3], [4, 0]]); // [[0, 1], [1, 0]]
 */
export function argwhere(a: ArrayLike): NDArray<'int64'> {
  const mask = asarray(a);
  const total = countTrue(mask);
  const result = allocateArray('int64', [total, mask.ndim]);
  if (result.size > 0) writeCoordinates(mask, total, [...result.T]);
  return result;
}

/**
 * Returns a new array of the indices that the nonzero elements have in the flattened array.
 *
 * @example
 * flatnonzero([[0, 3], [4, 0]]); // [1, 2]
 */
export function flatnonzero(a: ArrayLike): NDArray<'int64'> {
  const mask = asarray(a);
  return listTrue(mask, countTrue(mask), 'int64');
}
