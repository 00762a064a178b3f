import type { NDArray } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import { asBytes, type ByteSource, type Bytes, chunkSource } from './byte-source.ts';
import { type Header, MAX_HEADER_BYTES, readHeader } from './header.ts';
import { readNpy } from './load-npy.ts';
import { type LoadOptions, maxBytesOf, tooLarge } from './load-options.ts';
import { naming } from './naming.ts';
import { readText } from './text-entry.ts';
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

/** An archive as the other packages see it. */
export interface Archive extends NpzFile {
  /** The dtype and shape of an array, without its elements. */
  header(name: string): Header;
  /** Decodes an entry that holds one short ASCII string. */
  text(name: string): string;
}

export function openNpz(zip: Uint8Array, maxBytes: number): Archive {
  const listed = readDirectory(zip).filter(({ name }) => !NOT_DATA.test(name));
  const byName = new Map(listed.map((entry) => [entry.name.replace(/\.npy$/, ''), entry]));
  const files = Object.freeze([...byName.keys()]);
  for (const entry of [...byName.values()])
    if (!byName.has(entry.name)) byName.set(entry.name, entry);

  function withEntry<R>(name: string, use: (entry: Entry) => R): R {
    const entry = byName.get(name);
    if (entry) return naming(`entry ${describe(name)}`, () => use(entry));
    throw new KeyError(`the archive has no array ${describe(name)}; it has ${describe(files)}`);
  }

  /** Reads to the end of an entry, where its checksum is verified. */
  function readWhole<R>(name: string, decode: (source: ByteSource) => R): R {
    return withEntry(name, (entry) => {
      if (entry.size > maxBytes + MAX_HEADER_BYTES)
        throw tooLarge('the entry', entry.size, maxBytes);
      const chunks = entryChunks(zip, entry, 'all');
      const value = decode(chunkSource(chunks, entry.size));
      while (!chunks.next().done);
      return value;
    });
  }

  const get = (name: string): NDArray => readWhole(name, (source) => readNpy(source, maxBytes));

  return {
    files,
    has: (name) => byName.has(name),
    get,
    header: (name) =>
      withEntry(name, (entry) =>
        readHeader(chunkSource(entryChunks(zip, entry, 'start'), entry.size)),
      ),
    text: (name) => readWhole(name, readText),
    *[Symbol.iterator]() {
      for (const name of files) yield [name, get(name)];
    },
  };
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
  const archive = openNpz(asBytes('loadNpz', bytes), maxBytesOf('loadNpz', options));
  const { files, has, get } = archive;
  return { files, has, get, [Symbol.iterator]: archive[Symbol.iterator] };
}
