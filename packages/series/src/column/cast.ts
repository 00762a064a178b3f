import { max, min, type NDArray, OverflowError, ValueError, where } from '@ndkit/ndarray-core';
import { describe, dtypeInfo, fitsInteger } from '@ndkit/ndarray-core/kernel';
import { Categorical, Strings } from '@ndkit/strings';
import { cellTexts } from '../format/cell-texts.ts';
import { sortOrder } from '../keys/sort-order.ts';
import { type Cell, cellReader, fromCells, toCell } from './cells.ts';
import { Column } from './column.ts';
import { type ColumnDType, isKind, isNumeric, isText, type NumericDType } from './dtypes.ts';
import { asTimes } from './from.ts';
import { keepValid, presence } from './missing.ts';

function checkFits(floats: NDArray, dtype: NumericDType): void {
  if (floats.size === 0) return;
  for (const extreme of [min(floats), max(floats)] as number[]) {
    if (!fitsInteger(Math.trunc(extreme), dtypeInfo(dtype))) {
      throw new OverflowError(`${extreme} is out of bounds for ${dtype}`);
    }
  }
}

function castNumbers(column: Column, dtype: NumericDType): Column {
  let values = column.values as NDArray;
  if (isKind(dtype, 'f') || !isKind(column.dtype, 'f')) {
    return keepValid(new Column(dtype, values.astype(dtype, { copy: false })), column.valid);
  }
  const valid = presence(column);
  if (valid) values = where(valid, values, 0);
  if (dtype !== 'bool') checkFits(values, dtype);
  return new Column(dtype, values.astype(dtype), valid);
}

function toStrings(column: Column): Strings {
  const { dtype, values } = column;
  if (isText(values)) return values.toStrings();
  if (!isKind(dtype, 'iuf')) return Strings.from(cellTexts(column, null));
  return keepValid(new Column('string', Strings.fromNumbers(values)), column.valid)
    .values as Strings;
}

/** Categories are text, in the order of the values that they were made from. */
function toCategorical(column: Column): Categorical {
  if (isText(column.values)) return Categorical.from(column.values);
  const strings = toStrings(column);
  const categories = strings
    .take(sortOrder([column]))
    .dropna()
    .unique();
  return Categorical.from(strings, { categories });
}

function parseBool(text: Cell): Cell {
  if (text === null) return null;
  const word = (text as string).trim().toLowerCase();
  if (word === 'true' || word === 'false') return word === 'true';
  throw new ValueError(`${describe(text)} is neither 'true' nor 'false'`);
}

/** The values in `dtype`. A `maxBits` left out keeps that of a bigint column. */
export function cast(column: Column, dtype: ColumnDType, maxBits = column.maxBits): Column {
  const { dtype: from, values, valid, size } = column;
  if (from === dtype && maxBits === column.maxBits) return column;
  if (size === 0) return fromCells(dtype, 0, () => null, maxBits);
  if (dtype === 'string') return new Column(dtype, toStrings(column));
  if (dtype === 'category') return new Column(dtype, toCategorical(column));
  if (isKind(from, 'Mm') && isKind(dtype, 'Mm')) {
    throw new TypeError(`cannot cast ${from} to ${dtype}; go by way of int64`);
  }
  if (isNumeric(dtype) && isKind(from, 'biufMm')) return castNumbers(column, dtype);
  if (isKind(dtype, 'Mm') && from === 'int64')
    return asTimes(dtype, values as NDArray<'int64'>, valid);
  if (isText(values) && isKind(dtype, 'iuf')) {
    const isFloat = isKind(dtype, 'f');
    const numbers = values.astype(dtype as 'int64', isFloat ? {} : { na: 0 });
    return new Column(dtype, numbers, isFloat ? null : presence(column));
  }
  const read = cellReader(column);
  if (isText(values) && dtype === 'bool')
    return fromCells(dtype, size, (row) => parseBool(read(row)));
  return fromCells(dtype, size, (row) => toCell(read(row), dtype), maxBits);
}
