import { errstate } from '@ndkit/errstate';
import {
  type ArrayLike,
  add,
  broadcastTo,
  divide,
  floorDivide,
  multiply,
  type NDArray,
  notEqual,
  power,
  remainder,
  subtract,
  ValueError,
  where,
} from '@ndkit/ndarray-core';
import { inDType, type Mask } from '../buffers.ts';
import { cast } from '../column/cast.ts';
import { type Cell, cellReader, fromCells } from '../column/cells.ts';
import type { Column } from '../column/column.ts';
import {
  type ColumnDType,
  DATETIME,
  isKind,
  isNumeric,
  kindOf,
  TIMEDELTA,
} from '../column/dtypes.ts';
import { toColumn } from '../column/from.ts';
import { bothValid, keepValid } from '../column/missing.ts';
import { missingLike } from '../column/take.ts';
import { floorDiv, floorMod } from '../column/time-text.ts';
import { arrayOperand, type Operand } from './operand.ts';

interface Operator {
  ufunc(a: ArrayLike, b: ArrayLike): NDArray;
  /** On integers of any size. */
  exact(a: bigint, b: bigint, maxBits: number | null): bigint | null;
}

/** Squares and multiplies, wrapping as it goes, so that `maxBits` bounds the work. */
function raise(base: bigint, exponent: bigint, maxBits: number | null): bigint {
  if (exponent < 0n) throw new ValueError('integers to negative integer powers are not allowed');
  if (maxBits === null) return base ** exponent;
  let result = 1n;
  for (const bit of exponent.toString(2))
    result = BigInt.asUintN(maxBits, result * result * (bit === '1' ? base : 1n));
  return result;
}

const OPERATORS = {
  add: { ufunc: add, exact: (a, b) => a + b },
  sub: { ufunc: subtract, exact: (a, b) => a - b },
  mul: { ufunc: multiply, exact: (a, b) => a * b },
  div: { ufunc: divide, exact: (a, b) => (b === 0n ? null : a / b) },
  floordiv: { ufunc: floorDivide, exact: (a, b) => (b === 0n ? null : floorDiv(a, b)) },
  mod: { ufunc: remainder, exact: (a, b) => (b === 0n ? null : floorMod(a, b)) },
  pow: { ufunc: power, exact: raise },
} satisfies Record<string, Operator>;

export type Arithmetic = keyof typeof OPERATORS;

/** The results that involve times: `M` is a datetime, `m` a timedelta and `x` a number. */
// biome-ignore format: a table
const TIME_RESULTS: Record<string, ColumnDType | undefined> = {
  'M add m': DATETIME, 'm add M': DATETIME, 'M sub m': DATETIME, 'M sub M': TIMEDELTA,
  'm add m': TIMEDELTA, 'm sub m': TIMEDELTA, 'm mod m': TIMEDELTA,
  'm mul x': TIMEDELTA, 'x mul m': TIMEDELTA, 'm div x': TIMEDELTA, 'm floordiv x': TIMEDELTA,
  'm div m': 'float64', 'm floordiv m': 'int64',
};

function onArrays(name: Arithmetic, a: Column, b: Operand): Column {
  const divides = name === 'floordiv' || name === 'mod';
  let right = arrayOperand(b) as ArrayLike;
  // What lies under a missing exponent must not raise an error.
  if (name === 'pow' && b.column.valid) right = where(b.column.valid, right, true);
  const result = toColumn(
    errstate({ all: 'ignore' }, () =>
      (OPERATORS[name] as Operator).ufunc(a.values as NDArray, right),
    ),
  );
  const nonzero = divides && !isKind(result.dtype, 'f') ? notEqual(right, 0) : null;
  const rightValid = bothValid(b.column.valid, nonzero as Mask | null);
  return keepValid(
    result,
    bothValid(a.valid, rightValid && inDType(broadcastTo(rightValid, [a.size]), 'bool')),
  );
}

function onCells(name: Arithmetic, a: Column, b: Operand, dtype: ColumnDType): Column {
  const { exact }: Operator = OPERATORS[name];
  const widths = [a.maxBits, b.column.maxBits].filter((bits) => bits !== null);
  const maxBits = widths.length > 0 ? Math.min(...widths) : null;
  const [readA, readB] = [cellReader(a), cellReader(b.column)];
  const isFraction = (cell: Cell): boolean => typeof cell === 'number' && !Number.isInteger(cell);
  const cellAt = (row: number): Cell => {
    const [x, y] = [readA(row), readB(row * b.step)];
    if (x === null || y === null) return null;
    if (dtype === 'float64') return Number(x) / Number(y);
    if (!isFraction(x) && !isFraction(y)) return exact(BigInt(x), BigInt(y), maxBits);
    const scaled = name === 'mul' ? Number(x) * Number(y) : Number(x) / Number(y);
    return Number.isFinite(scaled) ? BigInt(Math.trunc(scaled)) : null;
  };
  return fromCells(dtype, a.size, cellAt, maxBits);
}

/** `a` and `b` combined row by row. A result is missing where either is. */
export function arithmetic(name: Arithmetic, a: Column, b: Operand): Column {
  const { dtype: left } = a;
  const { dtype: right } = b.column;
  if (isNumeric(left) && arrayOperand(b) !== undefined) return onArrays(name, a, b);
  if (isKind(left, 'biufn') && isKind(right, 'biufn')) {
    const isWhole = !isKind(right, 'f') || Number.isInteger(b.scalar);
    if (name !== 'div' && isWhole && !isKind(left, 'f')) return onCells(name, a, b, 'bigint');
    return onArrays(name, cast(a, 'float64'), { column: cast(b.column, 'float64'), step: b.step });
  }
  if (name === 'add' && isKind(left, 'sc') && isKind(right, 'sc')) {
    const other = b.column as Column<'string'>;
    const text = b.step === 1 ? other.values : other.item(0);
    if (text === null) return missingLike(cast(a, 'string'), a.size);
    return toColumn((a as Column<'string'>).values.toStrings().cat(text));
  }
  const letter = (dtype: ColumnDType): string => (isKind(dtype, 'iufn') ? 'x' : kindOf(dtype));
  const dtype = TIME_RESULTS[`${letter(left)} ${name} ${letter(right)}`];
  if (dtype) return onCells(name, a, b, dtype);
  throw new TypeError(`${name} does not work on ${left} and ${right} values`);
}
