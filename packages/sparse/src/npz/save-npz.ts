import { checkOptions } from '@ndkit/ndarray-core/kernel';
import type { SaveNpzOptions } from '@ndkit/npy';
import { writeNpz } from '@ndkit/npy/kernel';
import { checkSparse, type SparseMatrix } from '../sparse-matrix.ts';

/**
 * Copies a matrix into the bytes of a file that `scipy.sparse.load_npz` reads. As in SciPy, it is
 * compressed unless `compressed` is false.
 *
 * @throws {ValueError} for more than 4 GB before compression.
 * @example
 * const bytes = saveNpz(matrix);
 */
export function saveNpz(matrix: SparseMatrix, options?: SaveNpzOptions): Uint8Array<ArrayBuffer> {
  if (typeof matrix === 'string') {
    throw new TypeError("saveNpz takes a matrix; for a path, import it from '@ndkit/sparse/node'");
  }
  const { indices, indptr, format, shape, data } = checkSparse('saveNpz', matrix);
  checkOptions('saveNpz', options, ['compressed']);
  const arrays = { indices, indptr, shape: shape.map(BigInt), data };
  return writeNpz(arrays, { compressed: options?.compressed ?? true }, { format });
}
