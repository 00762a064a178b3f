import { type DType, type NDArray, scope } from '@ndkit/ndarray-core';
import { checkSparse, type SparseMatrix } from './sparse-matrix.ts';
import { lineNumbers, withoutZeros } from './structure/compressed.ts';

/**
 * Copies out the non-zero elements as triplets, row by row. `csrMatrix` takes them back.
 *
 * @throws {TypeError} for a dense array.
 * @example
 * const { row, col, data } = find(csrMatrix([[0, 7]])); // [0], [1], [7]
 */
export function find<D extends DType>(
  matrix: SparseMatrix<D>,
): { row: NDArray<'int32'>; col: NDArray<'int32'>; data: NDArray<D> } {
  return scope(() => {
    const rows = withoutZeros(checkSparse('find', matrix).tocsr());
    return {
      row: lineNumbers(rows),
      col: rows.indices.copy(),
      data: rows.data.copy() as NDArray<D>,
    };
  });
}
