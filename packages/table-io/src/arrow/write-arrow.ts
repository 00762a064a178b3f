import { checkChoice, checkOptions } from '@ndkit/ndarray-core/kernel';
import type { DataFrame } from '@ndkit/series';
import type { WriteOptions } from '../options.ts';
import { storedTable } from '../pandas-metadata.ts';
import { encodeArrow } from './encode.ts';

/** How to write Arrow IPC. */
export interface WriteArrowOptions extends WriteOptions {
  /** By default `'file'`, which is Feather 2. */
  format?: 'file' | 'stream';
}

/** Arrow's encoder counts bytes in 32 bits. */
const MAX_BYTES = 2 ** 31 - 2 ** 20;

/**
 * Copies a frame into uncompressed Arrow IPC, from which pandas also restores the index.
 *
 * @throws {RangeError} for a frame of 2 GiB or more.
 * @example
 * readArrow(writeArrow(frame)).equals(frame); // true
 */
export function writeArrow(frame: DataFrame, options?: WriteArrowOptions): Uint8Array {
  checkOptions('writeArrow', options, ['index', 'format']);
  const format = checkChoice('format', options?.format ?? 'file', ['file', 'stream']);
  const table = storedTable('writeArrow', frame, options);
  const bytes = table.columns.reduce((sum, [, column]) => sum + column.nbytes + column.size / 8, 0);
  if (bytes > MAX_BYTES)
    throw new RangeError(`the frame has ${Math.ceil(bytes)} bytes; the limit is 2 GiB`);
  return encodeArrow(table, format);
}
