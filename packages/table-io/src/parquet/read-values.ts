// From Parquet's few physical types to the dtypes that its annotations stand for.
import { asarray, concatenate, type DType, type NDArray, zeros } from '@ndkit/ndarray-core';
import { Column } from '@ndkit/series';
import { Strings } from '@ndkit/strings';
import { type DataType, Type } from '@uwdata/flechette';
import type { DecodedArray, SchemaElement } from 'hyparquet';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { TIME_UNITS } from '../arrow/read-column.ts';
import { arrayFromBytes } from '../buffers.ts';
import { decimalsFrom } from '../decimals.ts';
import { stringsFromBytes } from '../text-builder.ts';
import { DATETIME, NANOSECONDS, outsideTimeRange, TIMEDELTA, timesFrom } from '../times.ts';
import { unsupported } from '../unsupported.ts';

const PHYSICAL = {
  BOOLEAN: 'bool',
  INT32: 'int32',
  INT64: 'int64',
  FLOAT: 'float32',
  DOUBLE: 'float64',
} as const;
const UNITS = { MILLIS: NANOSECONDS.ms, MICROS: NANOSECONDS.us, NANOS: NANOSECONDS.ns };

/** The Julian day number of 1970-01-01. */
const EPOCH_DAY = 2_440_588n;

function listOf<T>(runs: readonly DecodedArray[]): T[] {
  return runs.flatMap((run) => (Array.isArray(run) ? run : Array.from(run as Iterable<unknown>)));
}

/** Reads big-endian two's complement. */
function integerOf(value: number | bigint | Uint8Array): bigint {
  if (typeof value !== 'object') return BigInt(value);
  return BigInt.asIntN(
    8 * value.length,
    value.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n),
  );
}

/** Spark and Impala store a time as a Julian day above its nanoseconds. */
function readInt96(value: bigint): bigint {
  const time = ((value >> 64n) - EPOCH_DAY) * NANOSECONDS.D + BigInt.asIntN(64, value);
  if (BigInt.asIntN(64, time) !== time) throw outsideTimeRange(DATETIME);
  return time;
}

function readBinary(
  rows: Uint8Array[],
  { logical_type: logical, converted_type: converted }: SchemaElement,
): Column {
  if (logical?.type === 'UUID')
    return Column.from(Strings.from(rows.map(DEFAULT_PARSERS.uuidFromBytes)));
  if (converted === 'INTERVAL' || converted === 'BSON')
    throw unsupported(`the Parquet type ${converted}`);
  if (logical?.type !== 'FLOAT16') return Column.from(stringsFromBytes(rows));
  const bytes = Uint8Array.from({ length: 2 * rows.length }, (_, k) => rows[k >> 1][k & 1]);
  return Column.from(arrayFromBytes('float16', rows.length, bytes));
}

function readNumbers(values: NDArray, element: SchemaElement, hint: DataType | undefined): Column {
  const { logical_type: logical, converted_type: converted = '' } = element;
  if (hint?.typeId === Type.Duration) return timesFrom(TIMEDELTA, values, TIME_UNITS[hint.unit]);
  if (logical?.type === 'DATE' || converted === 'DATE')
    return timesFrom(DATETIME, values, NANOSECONDS.D);
  const isTime = logical?.type === 'TIMESTAMP' || logical?.type === 'TIME';
  const [kind, detail] = isTime ? [logical.type, logical.unit] : converted.split('_');
  if (kind === 'TIMESTAMP' || kind === 'TIME') {
    return timesFrom(
      kind === 'TIME' ? TIMEDELTA : DATETIME,
      values,
      UNITS[detail as keyof typeof UNITS],
    );
  }
  let dtype: string = values.dtype;
  if (logical?.type === 'INTEGER') dtype = `${logical.isSigned ? '' : 'u'}int${logical.bitWidth}`;
  else if (kind === 'INT' || kind === 'UINT') dtype = `${kind.toLowerCase()}${detail}`;
  else if (logical?.type === 'NULL') dtype = 'float64';
  return Column.from(values.astype(dtype as DType, { copy: false }));
}

/** Joins runs of physical values into a column. `hint` is its type in Arrow, if the file has one. */
export function readValues(
  runs: readonly DecodedArray[],
  element: SchemaElement,
  hint: DataType | undefined,
): Column {
  const {
    type = 'BYTE_ARRAY',
    logical_type: logical,
    converted_type: converted,
    scale = 0,
  } = element;
  if (logical?.type === 'DECIMAL' || converted === 'DECIMAL') {
    return decimalsFrom(
      listOf<bigint>(runs).map(integerOf),
      logical?.type === 'DECIMAL' ? logical.scale : scale,
    );
  }
  if (type === 'INT96')
    return Column.from(BigInt64Array.from(listOf<bigint>(runs), readInt96), { dtype: DATETIME });
  if (type === 'BYTE_ARRAY' || type === 'FIXED_LEN_BYTE_ARRAY')
    return readBinary(listOf(runs), element);
  const dtype = PHYSICAL[type];
  const parts = runs.map((run) =>
    asarray(type === 'BOOLEAN' ? Uint8Array.from(run as number[]) : (run as Int32Array)).astype(
      dtype,
      { copy: false },
    ),
  );
  return readNumbers(concatenate([zeros([0], { dtype }), ...parts]), element, hint);
}
