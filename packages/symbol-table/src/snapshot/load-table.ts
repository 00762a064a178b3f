import { scope, ValueError } from '@ndkit/ndarray-core';
import { checkChoice, checkOptions, describe, dtypeInfo, sizeOf } from '@ndkit/ndarray-core/kernel';
import type { Bytes } from '@ndkit/npy';
import { type Archive, asBytes, openNpz } from '@ndkit/npy/kernel';
import { checkLimit } from '../entry.ts';
import { MemoryError } from '../errors.ts';
import { footprint } from '../ledger.ts';
import { SymbolTable, type TableOptions } from '../symbol-table.ts';
import { Decoder } from './decoder.ts';
import { FORMAT, MANIFEST, type Manifest, VERSION } from './manifest.ts';

/** More than `saveTable` writes, before compression or after. */
export const MAX_SNAPSHOT_BYTES = 2 ** 32;

/** Room for the description of as many arrays as an archive may have. */
const MAX_MANIFEST_BYTES = 2 ** 29;

/** Runs `read`, and blames the snapshot for whatever goes wrong in it, but for a lack of memory. */
function checked<R>(subject: string, read: () => R): R {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof MemoryError || cause instanceof RangeError) throw cause;
    throw new ValueError(`the snapshot is damaged: ${subject}: ${(cause as Error).message}`, {
      cause,
    });
  }
}

function bytesOf(archive: Archive, member: string): number {
  const { shape, dtype } = archive.header(member);
  return sizeOf(shape) * dtypeInfo(dtype).itemsize;
}

function readManifest(archive: Archive): Manifest {
  const parse = (): Partial<Manifest> | null => {
    if (bytesOf(archive, MANIFEST) > MAX_MANIFEST_BYTES) {
      throw new ValueError(`it has more than ${MAX_MANIFEST_BYTES} bytes`);
    }
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(archive.get(MANIFEST).data));
  };
  const manifest = archive.has(MANIFEST) ? checked('the manifest', parse) : null;
  if (manifest?.format !== FORMAT) {
    throw new ValueError(
      `this is not the snapshot of a table; it holds ${describe(archive.files)}`,
    );
  }
  const { version, entries, maxBytes } = manifest;
  if (typeof version === 'number' && version > VERSION) {
    throw new ValueError(
      `the snapshot has version ${version}, and this release reads up to ${VERSION}; upgrade @ndkit/symbol-table`,
    );
  }
  return checked('the manifest', () => {
    checkChoice('version', version, [VERSION]);
    if (maxBytes !== null) checkLimit('maxBytes', maxBytes);
    if (!Array.isArray(entries))
      throw new ValueError(`entries must be a list; got ${describe(entries)}`);
    return manifest as Manifest;
  });
}

function readTable(archive: Archive, maxBytes: number | undefined): SymbolTable {
  const manifest = readManifest(archive);
  const members = archive.files.filter((member) => member !== MANIFEST);
  const needed = members.reduce((total, member) => total + bytesOf(archive, member), 0);
  const limit = Math.min(maxBytes ?? Infinity, MAX_SNAPSHOT_BYTES);
  if (needed > limit)
    throw new MemoryError(`the snapshot needs ${needed} bytes; the limit is ${limit}`);

  const decoder = new Decoder(archive);
  for (const saved of manifest.entries) {
    checked(`entry ${describe(saved?.name)}`, () => decoder.entry(saved.name, saved));
  }
  const values = [...decoder.values.values()];
  const table = new SymbolTable({
    maxBytes: maxBytes ?? Math.max(manifest.maxBytes ?? Infinity, footprint(values)),
  });
  manifest.entries.forEach(({ name, registered }, i) => {
    checked(`entry ${describe(name)}`, () => {
      table.set(name, values[i]);
      if (checkChoice('registered', registered, [true, false])) table.register(name);
    });
  });
  return table;
}

/**
 * Copies a snapshot into a new table. Its limit is `maxBytes`, by default the saved one, raised if
 * need be: views that shared memory when they were saved come back as separate arrays.
 *
 * @throws {ValueError} if the bytes are not a valid snapshot, or are from a later version.
 * @throws {MemoryError} before any array is read, if they would take more than `maxBytes`.
 * @example
 * const restored = loadTable(saveTable(table));
 */
export function loadTable(bytes: Bytes, options?: TableOptions): SymbolTable {
  const zip = asBytes('loadTable', bytes, '@ndkit/symbol-table/node');
  checkOptions('loadTable', options, ['maxBytes']);
  const maxBytes =
    options?.maxBytes === undefined ? undefined : checkLimit('maxBytes', options.maxBytes);
  return scope(() => readTable(openNpz(zip, MAX_SNAPSHOT_BYTES), maxBytes));
}
