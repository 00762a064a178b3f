import type { SaveNpzOptions } from '@ndkit/npy';
import { readAll, readFile, replaceFile, toPath } from '@ndkit/npy/node/kernel';
import { loadTable as loadBytes, MAX_SNAPSHOT_BYTES } from './snapshot/load-table.ts';
import { saveTable as saveBytes } from './snapshot/save-table.ts';
import type { SymbolTable, TableOptions } from './symbol-table.ts';

/**
 * Reads a snapshot file into a new table, whose limit is `maxBytes`, by default the saved one.
 *
 * @throws {ValueError} if the file is not a valid snapshot, or is from a later version.
 * @throws {MemoryError} before any array is decoded, if they would take more than `maxBytes`.
 * @example
 * const table = loadTable('state.npz');
 */
export function loadTable(path: string | URL, options?: TableOptions): SymbolTable {
  return readFile(toPath('loadTable', path, '@ndkit/symbol-table'), (source) =>
    loadBytes(readAll(source, MAX_SNAPSHOT_BYTES), options),
  );
}

/**
 * Writes a snapshot at exactly `path`, all or nothing: if that fails, an older file stays whole.
 *
 * @throws Node's error if the file cannot be written.
 * @example
 * saveTable('state.npz', table);
 */
export function saveTable(path: string | URL, table: SymbolTable, options?: SaveNpzOptions): void {
  replaceFile(toPath('saveTable', path, '@ndkit/symbol-table'), [saveBytes(table, options)]);
}
