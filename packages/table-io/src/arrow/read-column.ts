import { type DType, full, type NDArray, where } from '@ndkit/ndarray-core';
import { Column } from '@ndkit/series';
import { Categorical, Strings } from '@ndkit/strings';
import { Column as ArrowColumn, Batch, type DataType, Type } from '@uwdata/flechette';
import type { Budget } from '../budget.ts';
import { arrayFromBytes, bytesOf, type Mask } from '../buffers.ts';
import { asCategories } from '../categories.ts';
import { decimalsFrom } from '../decimals.ts';
import { stringsFromBytes } from '../text-builder.ts';
import { DATETIME, NANOSECONDS, TIMEDELTA, timesFrom } from '../times.ts';
import { unsupported } from '../unsupported.ts';
import { unpackBits } from './bitmaps.ts';

/** Arrow's time units, by their number. */
export const TIME_UNITS = [NANOSECONDS.s, NANOSECONDS.ms, NANOSECONDS.us, NANOSECONDS.ns];

type AnyBatch = Batch<unknown>;

function validOf({ nullCount, validity, length }: AnyBatch): Mask | null {
  return nullCount > 0 ? unpackBits(validity, length) : null;
}

function numbersOf(batch: AnyBatch, dtype: string): NDArray {
  return arrayFromBytes(dtype as DType, batch.length, bytesOf(batch.values));
}

function integersOf(
  batch: AnyBatch,
  { signed, bitWidth }: { signed: boolean; bitWidth: number },
): NDArray {
  return numbersOf(batch, `${signed ? '' : 'u'}int${bitWidth}`);
}

function readText(batch: AnyBatch): Strings {
  const { length, nullCount } = batch;
  const offsets = (batch.offsets as Int32Array | BigInt64Array).slice(0, length + 1);
  const validity = nullCount > 0 ? batch.validity.slice() : null;
  return Strings.fromBuffers({ offsets, data: bytesOf(batch.values).slice(), validity });
}

/** Views may all point at the same bytes, so their total is checked before they are copied. */
function readViews(batch: AnyBatch, budget: Budget): Strings {
  const views = batch as AnyBatch & { view(row: number): Uint8Array };
  const rows = Array.from({ length: batch.length }, (_, row) =>
    batch.nullCount === 0 || batch.isValid(row) ? views.view(row) : null,
  );
  budget.spend(rows.reduce((sum, row) => sum + (row?.length ?? 0), 0));
  return stringsFromBytes(rows);
}

/** The entries of `dictionary` that a batch refers to. Text stays coded, as categories. */
function readCoded(
  batch: AnyBatch,
  type: DataType & { typeId: -1 },
  dictionary: Column,
  budget: Budget,
): Column {
  const valid = validOf(batch);
  const keys = integersOf(batch, type.indices).astype('int64');
  if (dictionary.is('string')) {
    const rows = valid ? where(valid, keys, -1) : keys;
    return Column.from(asCategories(dictionary, type.ordered).take(rows, { allowFill: true }));
  }
  budget.spend(dictionary.nbytes);
  if (dictionary.size === 0)
    return Column.from(Array(batch.length).fill(null), { dtype: dictionary.dtype });
  return Column.from(dictionary.take(valid ? where(valid, keys, 0) : keys), { valid });
}

function readBatch(batch: AnyBatch, type: DataType, budget: Budget): Column {
  switch (type.typeId) {
    case Type.Null:
      return Column.from(full([batch.length], NaN, { dtype: 'float64' }));
    case Type.Bool:
      return Column.from(unpackBits(bytesOf(batch.values), batch.length), {
        valid: validOf(batch),
      });
    case Type.Int:
      return Column.from(integersOf(batch, type), { valid: validOf(batch) });
    case Type.Float:
      return Column.from(numbersOf(batch, `float${16 << type.precision}`), {
        valid: validOf(batch),
      });
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Binary:
    case Type.LargeBinary:
      return Column.from(readText(batch));
    case Type.Utf8View:
    case Type.BinaryView:
      return Column.from(readViews(batch, budget));
    case Type.Date: {
      const [dtype, unit] = type.unit === 0 ? ['int32', NANOSECONDS.D] : ['int64', NANOSECONDS.ms];
      return timesFrom(DATETIME, numbersOf(batch, dtype), unit, validOf(batch));
    }
    case Type.Timestamp:
      return timesFrom(DATETIME, numbersOf(batch, 'int64'), TIME_UNITS[type.unit], validOf(batch));
    case Type.Duration:
      return timesFrom(TIMEDELTA, numbersOf(batch, 'int64'), TIME_UNITS[type.unit], validOf(batch));
    case Type.Time:
      return timesFrom(
        TIMEDELTA,
        numbersOf(batch, `int${type.bitWidth}`),
        TIME_UNITS[type.unit],
        validOf(batch),
      );
    case Type.Dictionary: {
      const { dictionary } = batch as AnyBatch & { dictionary?: ArrowColumn<unknown> };
      return readCoded(
        batch,
        type,
        readColumn(dictionary ?? new ArrowColumn([], type.dictionary), budget),
        budget,
      );
    }
    default:
      throw unsupported(
        `the Arrow type ${Object.entries(Type).find(([, id]) => id === type.typeId)?.[0]}`,
      );
  }
}

function emptyBatch(type: DataType): AnyBatch {
  const [values, offsets] = [new Uint8Array(0), new Int32Array(1)];
  return new Batch({ length: 0, nullCount: 0, type, values, offsets });
}

/** Copies the batches of a column into one. */
export function readColumn(column: ArrowColumn<unknown>, budget: Budget): Column {
  const { type, data } = column;
  budget.spend(8 * data.reduce((rows, batch) => rows + batch.length, 0));
  if (type.typeId === Type.Decimal) {
    const unscaled = Array.from(column, (value) =>
      value === null ? null : BigInt(value as bigint),
    );
    return decimalsFrom(unscaled, type.scale);
  }
  const batches = data.length > 0 ? data : [emptyBatch(type)];
  const parts = batches.map((batch) => readBatch(batch, type, budget));
  if (parts.length === 1) return parts[0];
  const coded = parts.flatMap((part) => (part.is('category') ? [part.values] : []));
  return coded.length > 0 ? Column.from(Categorical.concat(coded)) : Column.concat(parts);
}
