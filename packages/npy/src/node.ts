import type { ArrayLike, NDArray } from '@ndkit/ndarray-core';
import { Cursor, dtypeInfo } from '@ndkit/ndarray-core/kernel';
import { readNpy } from './load-npy.ts';
import { loadNpz as loadNpzBytes, type NpzFile } from './load-npz.ts';
import { type LoadOptions, maxBytesOf } from './load-options.ts';
import { readAll, readFile } from './node/read-file.ts';
import { replaceFile } from './node/replace-file.ts';
import { toPath } from './node/to-path.ts';
import { planNpy } from './save-npy.ts';
import { type AsNamedArrays, type SaveNpzOptions, saveNpz as saveNpzBytes } from './save-npz.ts';

const CHUNK_ELEMENTS = 2 ** 17;

/** Yields a file piece by piece, through one buffer. */
function* chunksOf({ header, elements }: ReturnType<typeof planNpy>): Generator<Uint8Array, void> {
  const { Data, lanes, itemsize } = dtypeInfo(elements.dtype);
  const run = new Data(Math.min(elements.size, CHUNK_ELEMENTS) * lanes);
  const cursor = new Cursor(elements);
  yield header;
  for (let left = elements.size; left > 0; left -= CHUNK_ELEMENTS) {
    const count = Math.min(left, CHUNK_ELEMENTS);
    cursor.read(run, 0, count);
    yield new Uint8Array(run.buffer, 0, count * itemsize);
  }
}

/**
 * Reads a `.npy` file into a new array, with no second copy in memory.
 *
 * @throws {ValueError} if the file is damaged, pickled, not numeric, or larger than `maxBytes`.
 * @example
 * const heights = loadNpy('heights.npy');
 */
export function loadNpy(path: string | URL, options?: LoadOptions): NDArray {
  const maxBytes = maxBytesOf('loadNpy', options);
  return readFile(toPath('loadNpy', path), (source) => readNpy(source, maxBytes));
}

/**
 * Reads a `.npz` file into memory, and closes it; arrays are copied out on demand. `maxBytes`
 * limits the file as well as each array.
 *
 * @throws {ValueError} if the file is not a whole ZIP archive, or is larger than `maxBytes`.
 * @example
 * const weights = loadNpz('model.npz').get('weights');
 */
export function loadNpz(path: string | URL, options?: LoadOptions): NpzFile {
  const maxBytes = maxBytesOf('loadNpz', options);
  return readFile(toPath('loadNpz', path), (source) =>
    loadNpzBytes(readAll(source, maxBytes), options),
  );
}

/**
 * Writes an array as a `.npy` file at exactly `path`. If that fails, an older file stays whole.
 *
 * @throws Node's error if the file cannot be written.
 * @example
 * saveNpy('heights.npy', heights);
 */
export function saveNpy(path: string | URL, array: ArrayLike): void {
  replaceFile(toPath('saveNpy', path), chunksOf(planNpy(array)));
}

/**
 * Writes arrays as a `.npz` file at exactly `path`. If that fails, an older file stays whole.
 *
 * @throws {ValueError} for more than 65,535 arrays, or more than 4 GB before compression.
 * @throws Node's error if the file cannot be written.
 * @example
 * saveNpz('model.npz', { weights, bias }, { compressed: true });
 */
export function saveNpz<T extends AsNamedArrays<T>>(
  path: string | URL,
  arrays: T,
  options?: SaveNpzOptions,
): void {
  replaceFile(toPath('saveNpz', path), [saveNpzBytes(arrays, options)]);
}
