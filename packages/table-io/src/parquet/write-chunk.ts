import type { NDArray } from '@ndkit/ndarray-core';
import { dtypeInfo } from '@ndkit/ndarray-core/kernel';
import type { Column } from '@ndkit/series';
import type { Categorical } from '@ndkit/strings';
import { writeColumn } from 'hyparquet-writer/src/column.js';
import { writeDataPageV2 } from 'hyparquet-writer/src/datapage.js';
import { writeDictionaryPage } from 'hyparquet-writer/src/dictionary.js';
import type { ParquetWriter } from 'hyparquet-writer/src/parquet-writer.js';
import { DATETIME, TIMEDELTA } from '../times.ts';

type ChunkInput = Parameters<typeof writeColumn>[0];
type ColumnChunk = ReturnType<typeof writeColumn>['chunk'];
export type SchemaElement = ParquetWriter['schema'][number];

const PAGE_BYTES = 2 ** 20;

export function typeOf(column: Column): Omit<SchemaElement, 'name'> {
  if (column.is('string', 'category'))
    return { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } };
  if (column.is(DATETIME))
    return {
      type: 'INT64',
      logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: false, unit: 'NANOS' },
    };
  if (column.is(TIMEDELTA)) return { type: 'INT64' };
  if (column.is('float16'))
    return { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 2, logical_type: { type: 'FLOAT16' } };
  const { kind, itemsize } = dtypeInfo((column.values as NDArray).dtype);
  if (kind === 'b') return { type: 'BOOLEAN' };
  if (kind === 'f') return { type: itemsize === 4 ? 'FLOAT' : 'DOUBLE' };
  const [bitWidth, isSigned] = [8 * itemsize, kind === 'i'];
  // The older annotation alone: pyarrow refuses the way that hyparquet encodes the newer one.
  return {
    type: bitWidth === 64 ? 'INT64' : 'INT32',
    converted_type: `${isSigned ? '' : 'U'}INT_${bitWidth}` as SchemaElement['converted_type'],
  };
}

function pageOf(values: unknown[]): ChunkInput['pageData'] {
  const definitionLevels = values.map((value) => (value === null ? 0 : 1));
  return { values, definitionLevels, repetitionLevels: [], maxDefinitionLevel: 1 };
}

/** Writes the categories as the dictionary, so that their order, and unused ones, survive. */
function writeCategories(
  values: Categorical,
  { writer, column }: Omit<ChunkInput, 'pageData'>,
): ColumnChunk {
  const start = writer.offset;
  const encoder = new TextEncoder();
  const labels = values.categories.tolist().map((label) => encoder.encode(label as string));
  let bytes = writeDictionaryPage(writer, column, labels);
  const dataStart = writer.offset;
  const codes = (values.codes.tolist() as number[]).map((code) => (code < 0 ? null : code));
  bytes += writeDataPageV2({ writer, column, encoding: 'RLE_DICTIONARY', pageData: pageOf(codes) });
  return {
    file_offset: BigInt(start),
    meta_data: {
      type: 'BYTE_ARRAY',
      encodings: ['PLAIN', 'RLE_DICTIONARY'],
      path_in_schema: [column.columnName],
      codec: column.codec,
      num_values: BigInt(values.size),
      total_compressed_size: BigInt(writer.offset - start),
      total_uncompressed_size: BigInt(bytes),
      dictionary_page_offset: BigInt(start),
      data_page_offset: BigInt(dataStart),
    },
  };
}

/** Writes one column of one row group. NaN becomes null, as in pandas. */
export function writeChunk(
  { writer, schema, codec, compressors }: ParquetWriter,
  element: SchemaElement,
  rows: Column,
): ColumnChunk {
  const column = {
    columnName: element.name,
    element,
    schemaPath: [schema[0], element],
    codec,
    compressors,
    stats: true,
    pageSize: PAGE_BYTES,
    columnIndex: false,
    offsetIndex: false,
  };
  if (rows.is('category')) return writeCategories(rows.values, { writer, column });
  const values = rows
    .tolist({ bigint: element.type === 'INT64' })
    .map((value) => (Number.isNaN(value) ? null : value));
  return writeColumn({ writer, column, pageData: pageOf(values) }).chunk;
}
