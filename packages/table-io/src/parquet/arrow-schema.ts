// Parquet has no categories or spans of time. Arrow's writers record them in a schema of their own,
// which they put in the file's metadata as base64.
import { type DataType, tableFromIPC } from '@uwdata/flechette';
import { encodeArrow } from '../arrow/encode.ts';
import type { StoredTable } from '../pandas-metadata.ts';

export const ARROW_SCHEMA = 'ARROW:schema';

export function formatArrowSchema(table: StoredTable): string {
  const columns = table.columns.map(
    ([name, column]) => [name, column.take(new Int32Array(0))] as const,
  );
  const stream = encodeArrow({ ...table, columns }, 'stream');
  // The schema is the first message, whose length follows a marker of four bytes.
  const end = 8 + new DataView(stream.buffer, stream.byteOffset).getInt32(4, true);
  return btoa(stream.subarray(0, end).reduce((text, byte) => text + String.fromCharCode(byte), ''));
}

/** The Arrow type of each column, by name. */
export function parseArrowSchema(base64: string | undefined): Map<string, DataType> {
  if (!base64) return new Map();
  const { fields } = tableFromIPC(
    Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)),
  ).schema;
  return new Map(fields.map(({ name, type }) => [name, type]));
}
