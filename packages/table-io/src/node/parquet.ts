import type { DataFrame } from '@ndkit/series';
import * as bytes from '../parquet.ts';
import { type Path, readPath, writerOf } from './files.ts';

export type { ReadOptions, WriteParquetOptions } from '../parquet.ts';

/**
 * Reads a Parquet file into a new frame, as `readParquet` of `@ndkit/table-io/parquet` reads its bytes.
 *
 * @throws {ValueError} naming the file, if it cannot be read as a table or is past `maxBytes`.
 * @example
 * const sales = readParquet('sales.parquet');
 */
export function readParquet(path: Path, options?: bytes.ReadOptions): DataFrame {
  return readPath('readParquet', path, options?.maxBytes, (file) =>
    bytes.readParquet(file, options),
  );
}

/**
 * Writes a frame as a Parquet file. If that fails, an older file stays whole.
 *
 * @throws Node's error if the file cannot be written.
 * @example
 * writeParquet('sales.parquet', sales);
 */
export function writeParquet(
  path: Path,
  frame: DataFrame,
  options?: bytes.WriteParquetOptions,
): void {
  writerOf('writeParquet', path)([bytes.writeParquet(frame, options)]);
}
