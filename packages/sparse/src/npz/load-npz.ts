import { type NDArray, scope, ValueError } from '@ndkit/ndarray-core';
import { checkChoice, describe, describeShape, hasKind } from '@ndkit/ndarray-core/kernel';
import type { Bytes, LoadOptions } from '@ndkit/npy';
import { asBytes, maxBytesOf, openNpz, tooLarge } from '@ndkit/npy/kernel';
import { SparseMatrix } from '../sparse-matrix.ts';
import type { Compressed } from '../structure/compressed.ts';
import { checkedLines, checkedTriplets, checkShape } from '../structure/validate.ts';
import { fromBlocks, fromDiagonals } from './other-formats.ts';

function twoRows(coords: NDArray): NDArray {
  if (coords.shape[0] === 2) return coords;
  throw new ValueError(`coords must have two rows; got shape ${describeShape(coords.shape)}`);
}

function readMatrix(zip: Uint8Array, maxBytes: number): Compressed {
  const archive = openNpz(zip, maxBytes);
  const present = (name: string): string => {
    if (archive.has(name)) return name;
    throw new ValueError(
      `the file holds no sparse matrix: it lacks '${name}', and has ${describe(archive.files)}`,
    );
  };
  const integers = (name: string): NDArray => {
    const array = archive.get(present(name));
    if (hasKind(array.dtype, 'iu')) return array;
    throw new ValueError(`${name} must hold integers; got ${array.dtype} values`);
  };
  const formats = ['csr', 'csc', 'coo', 'dia', 'bsr'] as const;
  const format = checkChoice('format', archive.text(present('format')), formats);
  const shape = checkShape(integers('shape').ravel().tolist() as number[]);
  const data = archive.get(present('data'));
  if (format === 'csr' || format === 'csc') {
    const lines = { indices: integers('indices'), indptr: integers('indptr') };
    return checkedLines(format, lines, data, shape);
  }
  const pointerBytes = 4 * (shape[0] + 1);
  if (pointerBytes > maxBytes) throw tooLarge('indptr in CSR', pointerBytes, maxBytes);
  if (format === 'dia') return fromDiagonals(integers('offsets'), data, shape);
  if (format === 'bsr') return fromBlocks(integers('indices'), integers('indptr'), data, shape);
  const [row, col] = archive.has('coords')
    ? twoRows(integers('coords'))
    : ['row', 'col'].map(integers);
  return checkedTriplets('csr', { row, col }, data, shape);
}

/**
 * Copies the matrix out of the bytes that `scipy.sparse.save_npz` wrote. COO, DIA and BSR become CSR.
 *
 * @throws {ValueError} if the file is damaged, holds no valid matrix, or has an array larger than
 * `maxBytes`.
 * @example
 * const matrix = loadNpz(await response.arrayBuffer());
 */
export function loadNpz(bytes: Bytes, options?: LoadOptions): SparseMatrix {
  const zip = asBytes('loadNpz', bytes, '@ndkit/sparse/node');
  return scope(() => new SparseMatrix(readMatrix(zip, maxBytesOf('loadNpz', options))));
}
