// hyparquet decodes the pages. They are taken from it before it looks up dictionary entries, so
// that no JS string or bigint is made for each row.
import type { ColumnMetaData, DecodedArray, PageHeader, SchemaTree } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { decompressPage, readDataPage, readDataPageV2 } from 'hyparquet/src/datapage.js';
import { readPlain } from 'hyparquet/src/plain.js';
import type { Budget } from '../budget.ts';
import { compressors } from './codecs.ts';

type Decoder = Parameters<typeof readDataPageV2>[2];

/** Row `i` of a column is entry `rows[i]` of all `runs` end to end, or missing if that is -1. */
export class Pages {
  readonly runs: DecodedArray[] = [];
  readonly rows: Int32Array;
  /** Whether `rows` only counts up. */
  isPlain = true;
  private row = 0;
  private entries = 0;
  private dictionary = { start: 0, size: 0 };
  private readonly budget: Budget;

  constructor(rows: Int32Array, budget: Budget) {
    this.rows = rows;
    this.budget = budget;
  }

  get isComplete(): boolean {
    return this.row === this.rows.length;
  }

  /** Reads the pages of one column in one row group. */
  readChunk(file: Uint8Array, chunk: ColumnMetaData, schemaPath: SchemaTree[]): void {
    const { type, codec, path_in_schema: pathInSchema } = chunk;
    const { element } = schemaPath[1];
    const decoder = {
      pathInSchema,
      type,
      element,
      schemaPath,
      codec,
      compressors,
      parsers: DEFAULT_PARSERS,
    };
    const offset = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    const reader = { view: new DataView(file.buffer, file.byteOffset, file.length), offset };
    const stop = this.row + Number(chunk.num_values);
    this.dictionary = { start: 0, size: 0 };
    while (this.row < stop) {
      const header = parquetHeader(reader);
      const start = reader.offset;
      reader.offset += header.compressed_page_size;
      if (!(reader.offset >= start && reader.offset <= file.length))
        throw new Error('a page is cut off');
      this.readPage(header, file.subarray(start, reader.offset), decoder);
    }
  }

  private readPage(header: PageHeader, packed: Uint8Array, decoder: Decoder): void {
    const {
      dictionary_page_header: dictionary,
      data_page_header: v1,
      data_page_header_v2: v2,
    } = header;
    const { uncompressed_page_size: size } = header;
    const unpack = (): Uint8Array => decompressPage(packed, size, decoder.codec, compressors);
    this.budget.spend(Math.abs(size));
    if (dictionary) {
      if (dictionary.num_values > 8 * size)
        throw new Error('a dictionary has more entries than bits');
      const { buffer, byteOffset, length } = unpack();
      const reader = { view: new DataView(buffer, byteOffset, length), offset: 0 };
      const entries = readPlain(
        reader,
        decoder.type,
        dictionary.num_values,
        decoder.element.type_length,
      );
      this.dictionary = { start: this.addRun(entries), size: entries.length };
      this.isPlain = false;
      return;
    }
    const data = v1 ?? v2;
    if (!data) return;
    if (this.row + data.num_values > this.rows.length)
      throw new Error('a column has too many rows');
    const { dataPage, definitionLevels } = v1
      ? readDataPage(unpack(), v1, decoder)
      : readDataPageV2(packed, header, decoder);
    const rows = this.rows.subarray(this.row, this.row + data.num_values);
    this.row += rows.length;
    if (data.encoding.endsWith('_DICTIONARY')) this.copyCodes(dataPage as number[], rows);
    else countFrom(this.addRun(dataPage), rows);
    if (dataPage.length < rows.length) {
      spread(rows, dataPage.length, definitionLevels ?? []);
      this.isPlain = false;
    }
  }

  private addRun(values: DecodedArray): number {
    this.runs.push(values);
    this.entries += values.length;
    return this.entries - values.length;
  }

  private copyCodes(codes: readonly number[], rows: Int32Array): void {
    const { start, size } = this.dictionary;
    for (let k = 0; k < codes.length; k++) {
      if (!(codes[k] < size)) throw new Error('a row is outside its dictionary');
      rows[k] = start + codes[k];
    }
  }
}

function countFrom(start: number, rows: Int32Array): void {
  for (let k = 0; k < rows.length; k++) rows[k] = start + k;
}

/** Moves the first `count` entries out to the rows whose level is 1. */
function spread(rows: Int32Array, count: number, levels: readonly number[]): void {
  let left = count;
  for (let row = rows.length - 1; row >= 0; row--) rows[row] = levels[row] ? rows[--left] : -1;
  if (left !== 0) throw new Error('a page has too few values');
}
