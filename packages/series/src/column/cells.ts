// Columns one element at a time: the general path, for what has no loop over buffers.
import { type NDArray, OverflowError, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  dataOf,
  describe,
  dtypeInfo,
  readExact,
  writeScalar,
} from '@ndkit/ndarray-core/kernel';
import { Categorical, Strings } from '@ndkit/strings';
import { maskWhere } from '../buffers.ts';
import { Column, NAT } from './column.ts';
import {
  type ColumnDType,
  DATETIME,
  isKind,
  isNumeric,
  isText,
  kindOf,
  type Value,
} from './dtypes.ts';
import { type Limbs, limbReader, toLimbs } from './limbs.ts';
import { formatDatetime, MILLISECOND, parseDatetime, parseTimedelta } from './time-text.ts';

/** An element, exactly: 64-bit integers and times are bigints, and whatever is missing is `null`. */
export type Cell = number | bigint | boolean | string | null;

export type CellReader = (row: number) => Cell;

function valueReader({ dtype, values }: Column): CellReader {
  if (isText(values)) return (row) => values.item(row);
  if (dtype === 'bigint') return limbReader(values as Limbs);
  const data = dataOf<NDArray['dtype']>(values);
  const info = dtypeInfo(values.dtype);
  return (row) => {
    const cell = readExact(data, info, row) as Cell;
    return Number.isNaN(cell) ? null : cell;
  };
}

export function cellReader(column: Column): CellReader {
  const read = valueReader(column);
  const valid = column.valid && dataOf(column.valid);
  return valid ? (row) => (valid[row] ? read(row) : null) : read;
}

/** Makes a column from cells that already suit `dtype`. */
export function fromCells(
  dtype: ColumnDType,
  size: number,
  cellAt: CellReader,
  maxBits: number | null = null,
): Column {
  if (isKind(dtype, 'nsc')) {
    const cells = Array.from({ length: size }, (_, row) => cellAt(row));
    if (dtype === 'category') return new Column(dtype, Categorical.from(cells as string[]));
    if (dtype === 'string') return new Column(dtype, Strings.from(cells as string[]));
    const valid = maskWhere(size, (row) => cells[row] !== null);
    const integers = cells.map((cell) => BigInt(cell ?? 0));
    const wrapped = maxBits ? integers.map((value) => BigInt.asUintN(maxBits, value)) : integers;
    return new Column(dtype, toLimbs(wrapped), valid, maxBits);
  }
  const values = allocateArray(isNumeric(dtype) ? dtype : 'int64', [size]);
  const [data, info] = [dataOf(values), dtypeInfo(values.dtype)];
  const isTime = !isNumeric(dtype);
  const filler = info.kind === 'f' ? NaN : isTime ? NAT : 0;
  const valid = maskWhere(size, (row) => {
    const cell = cellAt(row) as Exclude<Cell, string>;
    if (isTime && cell !== null && !(NAT < (cell as bigint) && (cell as bigint) < -NAT)) {
      const range = dtype === DATETIME ? '1677-09-21 to 2262-04-11' : '292 years either way';
      throw new OverflowError(`${cell} ns is out of bounds for ${dtype}, which spans ${range}`);
    }
    writeScalar(data, info, row, cell ?? filler);
    return cell !== null;
  });
  return new Column(dtype, values, info.kind === 'f' ? null : valid);
}

export function isValue(value: unknown): value is Value {
  if (value === null || value instanceof Date) return true;
  return ['number', 'bigint', 'boolean', 'string', 'undefined'].includes(typeof value);
}

export function isMissing(value: unknown): boolean {
  return Number.isNaN(value instanceof Date ? value.getTime() : (value ?? NaN));
}

/** Converts a JS value for a column of `dtype`. */
export function toCell(value: Value, dtype: ColumnDType): Cell {
  if (isMissing(value)) return null;
  const kind = kindOf(dtype);
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  if (typeof value === 'string') {
    if (kind === 's' || kind === 'c') return value;
    if (kind === 'n') return parseBigInt(value);
    if (kind === 'M' || kind === 'm') {
      if (value === 'NaT' || value === '') return null;
      return kind === 'M' ? parseDatetime(value) : parseTimedelta(value);
    }
  } else if (value instanceof Date) {
    if (kind === 'M') return BigInt(value.getTime()) * MILLISECOND;
  } else if (isNumber || typeof value === 'boolean') {
    if (isNumeric(dtype)) return value;
    if (kind === 'n' || (isNumber && (kind === 'M' || kind === 'm'))) return toBigInt(value, dtype);
  }
  throw new TypeError(`a ${dtype} column cannot hold ${describe(value)}`);
}

function parseBigInt(text: string): bigint {
  if (/^[+-]?\d+$/.test(text.trim())) return BigInt(text);
  throw new ValueError(`${describe(text)} is not an integer`);
}

function toBigInt(value: number | bigint | boolean, dtype: ColumnDType): bigint {
  if (typeof value !== 'number') return BigInt(value);
  if (Number.isFinite(value)) return BigInt(Math.trunc(value));
  throw new OverflowError(`${value} is out of bounds for ${dtype}`);
}

/** What a cell reads as. `exact` asks for integers and datetimes as bigints. */
export function toValue(cell: Cell, dtype: ColumnDType, exact = false): Exclude<Value, undefined> {
  const kind = kindOf(dtype);
  if (cell === null) return kind === 'f' ? NaN : null;
  const remedy = 'read it with { bigint: true }';
  if (kind === 'M' && !exact) {
    if ((cell as bigint) % MILLISECOND === 0n)
      return new Date(Number((cell as bigint) / MILLISECOND));
    const text = formatDatetime(cell as bigint);
    throw new RangeError(`${text} is finer than the milliseconds of a Date; ${remedy}`);
  }
  if (kind !== 'i' && kind !== 'u') return cell;
  if (exact) return BigInt(cell);
  if ((cell as bigint) >= -(2 ** 53) && (cell as bigint) <= 2 ** 53) return Number(cell);
  throw new RangeError(`${cell} is beyond ±2^53, where a number loses digits; ${remedy}`);
}
