import { checkChoice, checkInteger, checkOptions } from '@ndkit/ndarray-core/kernel';
import type { DataFrame } from '@ndkit/series';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { ParquetWriter } from 'hyparquet-writer/src/parquet-writer.js';
import type { WriteOptions } from '../options.ts';
import { storedTable } from '../pandas-metadata.ts';
import { ARROW_SCHEMA, formatArrowSchema } from './arrow-schema.ts';
import { snappy } from './snappy.ts';
import { type SchemaElement, typeOf } from './type-of.ts';
import { writeChunk } from './write-chunk.ts';

/** How to write Parquet. */
export interface WriteParquetOptions extends WriteOptions {
  /** By default `'snappy'`; `null` for none. */
  compression?: 'snappy' | null;
  /** The most rows in a row group; by default 131,072. */
  rowGroupSize?: number;
}

/**
 * Copies a frame into a Parquet file, from which pandas also restores the index and categories.
 *
 * @throws {TypeError} unless `frame` is a `DataFrame`.
 * @example
 * readParquet(writeParquet(frame)).equals(frame); // true
 */
export function writeParquet(frame: DataFrame, options?: WriteParquetOptions): Uint8Array {
  checkOptions('writeParquet', options, ['index', 'compression', 'rowGroupSize']);
  const { compression = 'snappy', rowGroupSize = 2 ** 17 } = options ?? {};
  const codec = checkChoice('compression', compression, ['snappy', null])
    ? 'SNAPPY'
    : 'UNCOMPRESSED';
  const step = checkInteger('rowGroupSize', rowGroupSize, 1);
  const table = storedTable('writeParquet', frame, options);
  const { columns, size } = table;
  const elements = columns.map(
    ([name, column]): SchemaElement => ({ name, repetition_type: 'OPTIONAL', ...typeOf(column) }),
  );
  const writer = new ByteWriter();
  const file = new ParquetWriter({
    writer,
    codec,
    compressors: { SNAPPY: snappy },
    schema: [{ name: 'schema', num_children: columns.length }, ...elements],
    kvMetadata: [
      { key: 'pandas', value: table.pandas },
      { key: ARROW_SCHEMA, value: formatArrowSchema(table) },
    ],
  });
  for (let start = 0; start < size; start += step) {
    const stop = Math.min(start + step, size);
    const chunks = columns.map(([, column], k) =>
      writeChunk(file, elements[k], column.take(`${start}:${stop}`)),
    );
    const bytes = chunks.reduce(
      (sum, chunk) => sum + (chunk.meta_data?.total_uncompressed_size ?? 0n),
      0n,
    );
    file.row_groups.push({
      columns: chunks,
      num_rows: BigInt(stop - start),
      total_byte_size: bytes,
    });
  }
  file.num_rows = BigInt(size);
  file.finish();
  return new Uint8Array(writer.getBuffer());
}
