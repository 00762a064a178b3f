import type { LoadOptions, SaveNpzOptions } from '@ndkit/npy';
import { maxBytesOf } from '@ndkit/npy/kernel';
import { readAll, readFile, replaceFile, toPath } from '@ndkit/npy/node/kernel';
import { loadNpz as loadBytes } from './npz/load-npz.ts';
import { saveNpz as saveBytes } from './npz/save-npz.ts';
import type { SparseMatrix } from './sparse-matrix.ts';

/**
 * Reads a file of `scipy.sparse.save_npz` into a new matrix. COO, DIA and BSR become CSR.
 *
 * @throws {ValueError} if the file is damaged, holds no valid matrix, or is larger than `maxBytes`.
 * @example
 * const links = loadNpz('links.npz');
 */
export function loadNpz(path: string | URL, options?: LoadOptions): SparseMatrix {
  const maxBytes = maxBytesOf('loadNpz', options);
  return readFile(toPath('loadNpz', path, '@ndkit/sparse'), (source) =>
    loadBytes(readAll(source, maxBytes), options),
  );
}

/**
 * Writes a matrix at exactly `path`, for `scipy.sparse.load_npz`. If that fails, an older file
 * stays whole.
 *
 * @throws Node's error if the file cannot be written.
 * @example
 * saveNpz('links.npz', links);
 */
export function saveNpz(path: string | URL, matrix: SparseMatrix, options?: SaveNpzOptions): void {
  replaceFile(toPath('saveNpz', path, '@ndkit/sparse'), [saveBytes(matrix, options)]);
}
