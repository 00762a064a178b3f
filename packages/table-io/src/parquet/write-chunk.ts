import { countNonzero } from '@ndkit/ndarray-core';
import { dataOf } from '@ndkit/ndarray-core/kernel';
import { Column } from '@ndkit/series';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import type { ParquetWriter } from 'hyparquet-writer/src/parquet-writer.js';
import type { Mask } from '../buffers.ts';
import {
  boundsOf,
  codeBits,
  type Dictionary,
  dictionaryOf,
  encodePlain,
  plainBytes,
} from './encode-values.ts';
import type { SchemaElement } from './type-of.ts';

const PAGE_BYTES = 2 ** 20;

type ColumnChunk = ParquetWriter['row_groups'][number]['columns'][number];
type PageKind = Omit<
  Parameters<typeof writePageHeader>[1],
  'compressed_page_size' | 'uncompressed_page_size'
>;

/** Writes a page, whose levels are never compressed, and returns its size before compression. */
function writePage(
  { writer, codec, compressors }: ParquetWriter,
  kind: PageKind,
  values: Uint8Array,
  levels: Uint8Array = new Uint8Array(),
): number {
  const packed = compressors[codec]?.(values) ?? values;
  const start = writer.offset;
  writePageHeader(writer, {
    ...kind,
    uncompressed_page_size: levels.length + values.length,
    compressed_page_size: levels.length + packed.length,
  });
  writer.appendBytes(levels);
  writer.appendBytes(packed);
  return writer.offset - start - packed.length + values.length;
}

/** The definition levels of rows: 1 for each of the `count` that hold a value. */
function encodeLevels(present: Uint8Array, count: number): Uint8Array {
  const levels = new ByteWriter();
  if (count < present.length) writeRleBitPackedHybrid(levels, present, 1);
  else {
    // One run: twice its length, then its value.
    levels.appendVarInt(2 * count);
    levels.appendUint8(1);
  }
  return levels.getBytes();
}

function encodeCodes(codes: Int32Array, bits: number): Uint8Array {
  const page = new ByteWriter();
  page.appendUint8(bits);
  writeRleBitPackedHybrid(page, codes, bits);
  return page.getBytes();
}

function writeDictionary(file: ParquetWriter, { entries }: Dictionary): number {
  const header = { num_values: entries.size, encoding: 'PLAIN' } as const;
  return writePage(
    file,
    { type: 'DICTIONARY_PAGE', dictionary_page_header: header },
    encodePlain(entries),
  );
}

/** Writes the rows of which those `present` have these values, in pages of equally many. */
function writeData(
  file: ParquetWriter,
  present: Mask,
  values: Column,
  dictionary?: Dictionary,
): number {
  const pages = Math.ceil((dictionary?.codes.byteLength ?? plainBytes(values)) / PAGE_BYTES);
  const step = Math.ceil(present.size / Math.max(pages, 1));
  let bytes = 0;
  for (let row = 0, start = 0; row < present.size; row += step) {
    const flags = dataOf(present).subarray(row, row + step);
    const count = countNonzero(flags);
    const levels = encodeLevels(flags, count);
    const encoded = dictionary
      ? encodeCodes(dictionary.codes.subarray(start, start + count), codeBits(dictionary))
      : encodePlain(count === values.size ? values : values.take(`${start}:${start + count}`));
    const header = {
      num_values: flags.length,
      num_rows: flags.length,
      num_nulls: flags.length - count,
      encoding: dictionary ? 'RLE_DICTIONARY' : 'PLAIN',
      definition_levels_byte_length: levels.length,
      repetition_levels_byte_length: 0,
      is_compressed: true,
    } as const;
    bytes += writePage(
      file,
      { type: 'DATA_PAGE_V2', data_page_header_v2: header },
      encoded,
      levels,
    );
    start += count;
  }
  return bytes;
}

/** Writes one column of one row group. NaN becomes null, as in pandas. */
export function writeChunk(file: ParquetWriter, element: SchemaElement, rows: Column): ColumnChunk {
  const present = rows.notna();
  const values = countNonzero(present) < rows.size ? rows.take(present) : rows;
  // Categories are the dictionary, so that their order, and unused ones, survive.
  const dictionary = values.is('category')
    ? { entries: Column.from(values.values.categories), codes: dataOf(values.values.codes) }
    : dictionaryOf(values);
  const start = BigInt(file.writer.offset);
  const dictionaryBytes = dictionary ? writeDictionary(file, dictionary) : 0;
  const dataStart = BigInt(file.writer.offset);
  const dataBytes = writeData(file, present, values, dictionary);
  const statistics = rows.is('category')
    ? undefined
    : {
        ...boundsOf(dictionary?.entries ?? values),
        null_count: BigInt(rows.size - values.size),
        nan_count: rows.dtype.startsWith('float') ? 0n : undefined,
      };
  return {
    file_offset: start,
    meta_data: {
      type: element.type ?? 'BYTE_ARRAY',
      encodings: dictionary ? ['PLAIN', 'RLE_DICTIONARY'] : ['PLAIN'],
      path_in_schema: [element.name],
      codec: file.codec,
      num_values: BigInt(rows.size),
      total_compressed_size: BigInt(file.writer.offset) - start,
      total_uncompressed_size: BigInt(dictionaryBytes + dataBytes),
      dictionary_page_offset: dictionary && start,
      data_page_offset: dataStart,
      statistics,
    },
  };
}
