import type { NDArray } from '@ndkit/ndarray-core';
import { dataOf, dtypeInfo } from '@ndkit/ndarray-core/kernel';
import { Column } from '@ndkit/series';
import * as arrow from '@uwdata/flechette';
import type { StoredTable } from '../pandas-metadata.ts';
import { DATETIME, TIMEDELTA } from '../times.ts';
import { packBits } from './bitmaps.ts';

function typeOf(column: Column): arrow.DataType {
  if (column.is('string')) return arrow.utf8();
  if (column.is('category'))
    return arrow.dictionary(arrow.utf8(), arrow.int32(), column.values.ordered);
  if (column.is(DATETIME)) return arrow.timestamp(arrow.TimeUnit.NANOSECOND);
  if (column.is(TIMEDELTA)) return arrow.duration(arrow.TimeUnit.NANOSECOND);
  const { kind, itemsize } = dtypeInfo((column.values as NDArray).dtype);
  if (kind === 'b') return arrow.bool();
  if (kind === 'f') return arrow.float((Math.log2(itemsize) - 1) as 0 | 1 | 2);
  return arrow.int((8 * itemsize) as 8 | 16 | 32 | 64, kind === 'i');
}

function buffersOf(column: Column): object {
  if (column.is('bool')) return { values: packBits(column.values) };
  if (column.is('category'))
    return { values: dataOf(column.values.codes).map((code) => Math.max(code, 0)) };
  if (!column.is('string')) return { values: dataOf(column.values as NDArray) };
  // A slice shares the text of other rows, which must not reach the file.
  const { offsets, data } = column.values.buffers;
  const [start] = offsets;
  return {
    offsets: start === 0 ? offsets : offsets.map((offset) => offset - start),
    values: data.subarray(start, offsets[column.size]),
  };
}

/** An Arrow column on the same memory, as far as the layouts agree. NaN becomes null, as in pandas. */
function toArrow(column: Column): arrow.Column<unknown> {
  const type = typeOf(column);
  const present = column.notna();
  const flags = dataOf(present);
  const nullCount = flags.includes(0)
    ? flags.reduce((count, flag) => count - flag, column.size)
    : 0;
  const validity = nullCount > 0 ? packBits(present) : new Uint8Array(0);
  const batch = new arrow.Batch({
    length: column.size,
    nullCount,
    type,
    validity,
    ...buffersOf(column),
  });
  if (column.is('category')) {
    const dictionary = toArrow(Column.from(column.values.categories));
    Object.assign(type, { dictionary: dictionary.type });
    Object.assign(batch, { dictionary });
  }
  return new arrow.Column([batch], type);
}

export function encodeArrow(
  { columns, pandas }: StoredTable,
  format: 'file' | 'stream',
): Uint8Array {
  const table = arrow.tableFromColumns(columns.map(([name, column]) => [name, toArrow(column)]));
  table.schema.metadata = new Map([['pandas', pandas]]);
  return arrow.tableToIPC(table, { format }) as Uint8Array;
}
