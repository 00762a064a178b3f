import { greaterEqual, maximum, type NDArray } from '@ndkit/ndarray-core';
import { allocateArray, dataOf } from '@ndkit/ndarray-core/kernel';
import type { Bytes } from '@ndkit/npy';
import { asBytes } from '@ndkit/npy/kernel';
import { Column, type DataFrame } from '@ndkit/series';
import { type DataType, Type } from '@uwdata/flechette';
import type { FileMetaData, SchemaTree } from 'hyparquet';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import type { Budget } from '../budget.ts';
import { asCategories } from '../categories.ts';
import { budgetOf, type ReadOptions } from '../options.ts';
import { restoreFrame } from '../pandas-metadata.ts';
import { refuseOtherFormats, unreadable } from '../signatures.ts';
import { unsupported } from '../unsupported.ts';
import { ARROW_SCHEMA, parseArrowSchema } from './arrow-schema.ts';
import { Pages } from './read-pages.ts';
import { readValues } from './read-values.ts';

/** Reads the footer, whose length stands in the last eight bytes, without copying the rest. */
function readFooter(bytes: Uint8Array): FileMetaData {
  if (String.fromCharCode(...bytes.subarray(-4)) !== 'PAR1')
    throw new Error('it does not end with PAR1');
  const length = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 8, true);
  return parquetMetadata(bytes.slice(-length - 8).buffer, { geoparquet: false });
}

/** The number of plain columns that a field is stored as. */
function leafCount({ children }: SchemaTree): number {
  return children.reduce((count, child) => count + leafCount(child), children.length === 0 ? 1 : 0);
}

function textBytes(offsets: Int32Array, rows: Int32Array): number {
  let bytes = 0;
  for (let k = 0; k < rows.length; k++)
    if (rows[k] >= 0) bytes += offsets[rows[k] + 1] - offsets[rows[k]];
  return bytes;
}

/** The `entries` at `rows`, of which -1 is missing. */
function lookUp(entries: Column, rows: NDArray<'int32'>, budget: Budget): Column {
  if (entries.is('string')) budget.spend(textBytes(entries.values.buffers.offsets, dataOf(rows)));
  if (entries.is('string', 'category'))
    return Column.from(entries.values.take(rows, { allowFill: true }));
  if (!dataOf(rows).includes(-1)) return entries.take(rows);
  const some = entries.size > 0 ? entries : Column.from([null], { dtype: entries.dtype });
  return Column.from(some.take(maximum(rows, 0)), { valid: greaterEqual(rows, 0) });
}

function readTable(
  bytes: Uint8Array,
  wanted: readonly string[] | undefined,
  budget: Budget,
): DataFrame {
  const footer = readFooter(bytes);
  const root = parquetSchema(footer);
  const size = footer.row_groups.reduce((rows, group) => rows + Number(group.num_rows), 0);
  const metadata = new Map(footer.key_value_metadata?.map(({ key, value }) => [key, value]));
  const hints = parseArrowSchema(metadata.get(ARROW_SCHEMA));
  const leaves = [0];
  for (const [k, field] of root.children.entries()) leaves.push(leaves[k] + leafCount(field));

  function readColumn(position: number): Column {
    const field = root.children[position];
    const { element } = field;
    if (field.children.length > 0 || element.repetition_type === 'REPEATED')
      throw unsupported('lists, maps or structs');
    budget.spend(12 * size);
    const rows = allocateArray('int32', [size]);
    const pages = new Pages(dataOf(rows), budget);
    for (const group of footer.row_groups) {
      const { meta_data: chunk, file_path: path } = group.columns[leaves[position]];
      if (!chunk || path) throw unsupported('data that is encrypted, or in another file');
      pages.readChunk(bytes, chunk, [root, field]);
    }
    if (!pages.isComplete) throw new Error('a column has too few rows');
    const hint: DataType | undefined = hints.get(element.name);
    let entries = readValues(pages.runs, element, hint);
    if (hint?.typeId === Type.Dictionary && entries.is('string'))
      entries = Column.from(asCategories(entries, hint.ordered));
    return pages.isPlain ? entries : lookUp(entries, rows, budget);
  }

  const names = root.children.map(({ element }) => element.name);
  return restoreFrame(metadata.get('pandas'), names, wanted, size, readColumn);
}

/**
 * Copies a Parquet file into a frame. Columns that are not asked for are not decoded.
 *
 * @throws {ValueError} if the file is damaged or past `maxBytes`, or a column is nested.
 * @example
 * readParquet(await response.arrayBuffer(), { columns: ['origin', 'delay'] });
 */
export function readParquet(file: Bytes, options?: ReadOptions): DataFrame {
  const budget = budgetOf('readParquet', options);
  const bytes = asBytes('readParquet', file, '@ndkit/table-io/parquet/node');
  refuseOtherFormats(bytes, 'Parquet');
  try {
    return readTable(bytes, options?.columns, budget);
  } catch (error) {
    throw unreadable('Parquet', error);
  }
}
