import { scope } from '@ndkit/ndarray-core';
import { checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import { type SaveNpzOptions, saveNpz } from '@ndkit/npy';
import { SymbolTable } from '../symbol-table.ts';
import { Encoder } from './encoder.ts';
import { FORMAT, MANIFEST, type Manifest, VERSION } from './manifest.ts';

/**
 * Copies a table, with its limit and registrations, into the bytes of one `.npz` file.
 *
 * @throws {ValueError} for more than 65,535 arrays, or more than 4 GB before compression.
 * @example
 * const bytes = saveTable(table, { compressed: true });
 */
export function saveTable(table: SymbolTable, options?: SaveNpzOptions): Uint8Array<ArrayBuffer> {
  if (!(table instanceof SymbolTable)) {
    throw new TypeError(
      `saveTable takes a SymbolTable; got ${describe(table)}. For a path, import it from '@ndkit/symbol-table/node'`,
    );
  }
  checkOptions('saveTable', options, ['compressed']);
  return scope(() => {
    const encoder = new Encoder();
    const manifest: Manifest = {
      format: FORMAT,
      version: VERSION,
      maxBytes: table.maxBytes === Infinity ? null : table.maxBytes,
      entries: [...table].map((entry) => ({
        name: entry.name,
        registered: table.isRegistered(entry.name),
        ...encoder.entry(entry),
      })),
    };
    const json = new TextEncoder().encode(JSON.stringify(manifest));
    return saveNpz(encoder.members.set(MANIFEST, json), options);
  });
}
