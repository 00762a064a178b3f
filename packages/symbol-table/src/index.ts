export { KeyError } from '@ndkit/npy';
export type { Attributes } from './attributes.ts';
export type { AbstractSymEntry, SymEntry } from './entry.ts';
export { MemoryError, RegistrationError } from './errors.ts';
export type { EntryKind, SymbolEntryType, SymValue } from './hierarchy.ts';
export { loadTable } from './snapshot/load-table.ts';
export { saveTable } from './snapshot/save-table.ts';
export { type LookupOptions, SymbolTable, type TableOptions } from './symbol-table.ts';
