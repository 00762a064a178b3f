import type { DataFrame } from '@ndkit/series';
import { csvPieces } from '../csv/write-csv.ts';
import * as bytes from '../csv.ts';
import { type Path, readPath, writerOf } from './files.ts';

export type { ReadCsvOptions, WriteCsvOptions } from '../csv.ts';

/**
 * Reads a CSV file into a new frame, as `readCsv` of `@ndkit/table-io/csv` reads its bytes.
 *
 * @throws {ValueError} naming the file, if it cannot be read as a table or is past `maxBytes`.
 * @example
 * const sales = readCsv('sales.csv');
 */
export function readCsv(path: Path, options?: bytes.ReadCsvOptions): DataFrame {
  return readPath('readCsv', path, options?.maxBytes, (file) => bytes.readCsv(file, options));
}

/**
 * Writes a frame as a CSV file. If that fails, an older file stays whole.
 *
 * @throws Node's error if the file cannot be written.
 * @example
 * writeCsv('sales.csv', sales);
 */
export function writeCsv(path: Path, frame: DataFrame, options?: bytes.WriteCsvOptions): void {
  writerOf('writeCsv', path)(csvPieces(frame, options));
}
