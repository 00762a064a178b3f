import type { DataFrame } from '@ndkit/series';
import * as bytes from '../arrow.ts';
import { type Path, readPath, writerOf } from './files.ts';

export type { ReadOptions, WriteArrowOptions } from '../arrow.ts';

/**
 * Reads an Arrow IPC file into a new frame, as `readArrow` of `@ndkit/table-io/arrow` reads its bytes.
 *
 * @throws {ValueError} naming the file, if it cannot be read as a table or is past `maxBytes`.
 * @example
 * const sales = readArrow('sales.arrow');
 */
export function readArrow(path: Path, options?: bytes.ReadOptions): DataFrame {
  return readPath('readArrow', path, options?.maxBytes, (file) => bytes.readArrow(file, options));
}

/**
 * Writes a frame as an Arrow IPC file. If that fails, an older file stays whole.
 *
 * @throws Node's error if the file cannot be written.
 * @example
 * writeArrow('sales.arrow', sales);
 */
export function writeArrow(path: Path, frame: DataFrame, options?: bytes.WriteArrowOptions): void {
  writerOf('writeArrow', path)([bytes.writeArrow(frame, options)]);
}
