// pandas keeps its index and dtypes as JSON in the metadata of an Arrow or Parquet file: see
// "Storing pandas DataFrame objects in Apache Parquet format" in its developer guide.
import { add, arange, multiply } from '@ndkit/ndarray-core';
import { type Column, DataFrame, Index } from '@ndkit/series';
import {
  columnsOf,
  type FlatTable,
  type Level,
  type NamedColumn,
  readSelected,
  toFrame,
} from './frame.ts';
import { checkFlags, type WriteOptions } from './options.ts';
import { unsupported } from './unsupported.ts';

interface RangeEntry {
  readonly name: string | null;
  readonly start: number;
  readonly stop: number;
  readonly step: number;
}

interface ColumnEntry {
  readonly name: string | null;
  readonly field_name: string;
  readonly pandas_type: string;
  readonly numpy_type: string;
  /** `ndkit_bigint` marks integers that are stored as decimal text, and gives their `maxBits`. */
  readonly metadata: { readonly ndkit_bigint?: { version: 1; maxBits: number | null } } | null;
}

interface PandasMetadata {
  readonly index_columns?: readonly (string | RangeEntry)[];
  readonly columns?: readonly ColumnEntry[];
}

/** The columns of a frame in dtypes that Arrow has, and the metadata that restores the frame. */
export interface StoredTable extends FlatTable {
  readonly pandas: string;
}

function typesOf(column: Column): Pick<ColumnEntry, 'pandas_type' | 'numpy_type'> {
  const { dtype, valid } = column;
  if (column.is('string', 'bigint')) return { pandas_type: 'unicode', numpy_type: 'str' };
  if (dtype === 'category') return { pandas_type: 'categorical', numpy_type: 'int32' };
  if (dtype.endsWith('[ns]'))
    return { pandas_type: dtype.replace('64[ns]', ''), numpy_type: dtype };
  // pandas' masked dtypes keep integers exact beside missing values.
  const masked = dtype === 'bool' ? 'boolean' : dtype.replace('int', 'Int').replace(/^u/, 'U');
  return { pandas_type: dtype, numpy_type: valid ? masked : dtype };
}

export function storedTable(
  caller: string,
  frame: DataFrame,
  options: WriteOptions | undefined,
): StoredTable {
  checkFlags(options, ['index']);
  const table = columnsOf(
    caller,
    frame,
    options?.index ?? (frame instanceof DataFrame && !frame.index.isRange),
  );
  const { columns, levels, size } = table;
  const entries = columns.map(
    ([field, column], k): ColumnEntry => ({
      name: k < levels.length ? levels[k].name : field,
      field_name: field,
      ...typesOf(column),
      metadata: column.is('bigint')
        ? { ndkit_bigint: { version: 1, maxBits: column.maxBits } }
        : null,
    }),
  );
  const range = { kind: 'range', name: null, start: 0, stop: size, step: 1 };
  const index = levels.length > 0 ? levels.map(({ field }) => field) : [range];
  return {
    ...table,
    columns: columns.map(([name, column]) => [
      name,
      column.is('bigint') ? column.astype('string') : column,
    ]),
    pandas: JSON.stringify({ index_columns: index, column_indexes: [], columns: entries }),
  };
}

/** Metadata that does not parse is ignored: the columns are whole without it. */
function parse(json: string | undefined): PandasMetadata {
  try {
    return JSON.parse(json ?? '{}') ?? {};
  } catch {
    return {};
  }
}

/** A `RangeIndex` is stored as its bounds, which no longer count once the rows have changed. */
function rangeIndex(entry: string | RangeEntry | undefined, size: number): Index {
  if (typeof entry !== 'object') return Index.range(size);
  const { name, start, stop, step } = entry;
  const isPlain = name === null && start === 0 && step === 1;
  if (isPlain || Math.ceil((stop - start) / step) !== size) return Index.range(size);
  return Index.from(add(multiply(arange(size), step), start), {
    name: name === null ? null : `${name}`,
  });
}

/** Reads the `wanted` columns of a file, and gives them the index and dtypes that `json` records. */
export function restoreFrame(
  json: string | undefined,
  names: readonly string[],
  wanted: readonly string[] | undefined,
  size: number,
  read: (position: number) => Column,
): DataFrame {
  const { index_columns: index = [], columns: entries = [] } = parse(json);
  const entryOf = new Map(entries.map((entry) => [entry.field_name, entry]));
  const levels = index.flatMap((field): Level[] => {
    if (typeof field !== 'string' || !names.includes(field)) return [];
    const name = entryOf.get(field)?.name ?? null;
    return [{ field, name: name === null ? null : `${name}` }];
  });
  const readKnown = (position: number): Column => {
    // A period is stored as a count of its own unit, which would pass for a plain integer.
    if (entryOf.get(names[position])?.numpy_type?.startsWith('period'))
      throw unsupported("pandas' periods, which to_timestamp converts");
    return read(position);
  };
  const columns = readSelected(names, wanted, levels, readKnown).map(
    ([name, column]): NamedColumn => {
      const bigint = entryOf.get(name)?.metadata?.ndkit_bigint;
      return [name, bigint ? column.astype('bigint', { maxBits: bigint.maxBits }) : column];
    },
  );
  return toFrame(columns, levels, rangeIndex(index[0], size));
}
