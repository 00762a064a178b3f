import type { NDArray } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import { asBytes, type Bytes, chunkSource } from './byte-source.ts';
import { MAX_HEADER_BYTES } from './header.ts';
import { readNpy } from './load-npy.ts';
import { type LoadOptions, maxBytesOf, tooLarge } from './load-options.ts';
import { naming } from './naming.ts';
import { type Entry, readDirectory } from './zip/directory.ts';
import { entryChunks } from './zip/entry-chunks.ts';

/** An archive has no array of the name asked for. */
export class KeyError extends Error {
  override name = 'KeyError';
}

/** The arrays in a `.npz` file. Iterating gives `[name, array]` pairs. */
export interface NpzFile extends Iterable<[name: string, array: NDArray]> {
  /** The names of the arrays, in the order of the archive. */
  readonly files: readonly string[];
  /** Tells whether {@link get} knows `name`. */
  has(name: string): boolean;
  /**
   * Decodes one array and verifies its checksum. Each call makes a new copy.
   *
   * @throws {KeyError} for an unknown name.
   * @throws {ValueError} if the entry is damaged, pickled, not numeric, or larger than `maxBytes`.
   */
  get(name: string): NDArray;
}

/** Folders, and what macOS adds to an archive that it makes. */
const NOT_DATA = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;

function readEntry(zip: Uint8Array, entry: Entry, maxBytes: number): NDArray {
  if (entry.size > maxBytes + MAX_HEADER_BYTES) throw tooLarge('the entry', entry.size, maxBytes);
  const chunks = entryChunks(zip, entry);
  const array = readNpy(chunkSource(chunks, entry.size), maxBytes);
  while (!chunks.next().done);
  return array;
}

/**
 * Opens the bytes of a `.npz` file. Arrays are copied out only on demand, so leave the bytes
 * unchanged until then.
 *
 * @throws {ValueError} if the bytes are not a whole ZIP archive.
 * @example
 * const archive = loadNpz(bytes);
 * archive.files; // ['x', 'y']
 * archive.get('x');
 */
export function loadNpz(bytes: Bytes, options?: LoadOptions): NpzFile {
  const zip = asBytes('loadNpz', bytes);
  const maxBytes = maxBytesOf('loadNpz', options);
  const listed = readDirectory(zip).filter(({ name }) => !NOT_DATA.test(name));
  const byName = new Map(listed.map((entry) => [entry.name.replace(/\.npy$/, ''), entry]));
  const files = Object.freeze([...byName.keys()]);
  for (const entry of [...byName.values()])
    if (!byName.has(entry.name)) byName.set(entry.name, entry);

  function get(name: string): NDArray {
    const entry = byName.get(name);
    if (entry) return naming(`entry ${describe(name)}`, () => readEntry(zip, entry, maxBytes));
    throw new KeyError(`the archive has no array ${describe(name)}; it has ${describe(files)}`);
  }

  return {
    files,
    has: (name) => byName.has(name),
    get,
    *[Symbol.iterator]() {
      for (const name of files) yield [name, get(name)];
    },
  };
}
