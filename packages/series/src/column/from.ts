import { asarray, logicalAnd, NDArray, notEqual, ValueError } from '@ndkit/ndarray-core';
import { describe, describeShape } from '@ndkit/ndarray-core/kernel';
import { Categorical, Strings } from '@ndkit/strings';
import { inDType, type Mask } from '../buffers.ts';
import { cast } from './cast.ts';
import { fromCells, isMissing, isValue, toCell } from './cells.ts';
import { Column, NAT } from './column.ts';
import {
  type ColumnDType,
  type ColumnLike,
  checkDType,
  DATETIME,
  isKind,
  type Value,
} from './dtypes.ts';
import { missingLike } from './take.ts';

const DTYPE_OF_TYPE: Record<string, ColumnDType> = {
  number: 'float64',
  bigint: 'int64',
  boolean: 'bool',
  string: 'string',
  object: 'datetime64[ns]',
};

/** The dtype of JS values, which follows their type. `undefined` if all are missing. */
function inferDType(values: readonly unknown[]): ColumnDType | undefined {
  let first: unknown;
  for (const value of values) {
    if (!isValue(value)) {
      throw new TypeError(
        `a column holds numbers, bigints, booleans, strings or Dates; got ${describe(value)}`,
      );
    }
    if (isMissing(value)) continue;
    first ??= value;
    if (typeof value !== typeof first) {
      throw new TypeError(
        `a column holds one type of value, but got ${describe(first)} and ${describe(value)}; convert them, or set dtype`,
      );
    }
  }
  if (first !== undefined) return DTYPE_OF_TYPE[typeof first];
  return values.some((value) => value instanceof Date) ? DATETIME : undefined;
}

function fromList(list: readonly Value[], dtype?: ColumnDType, maxBits?: number | null): Column {
  const target = dtype ?? inferDType(list) ?? 'float64';
  const first = list.find((value) => !isMissing(value));
  // Between text and numbers, the values first take the dtype of their own type.
  const viaCast = typeof first === 'string' ? isKind(target, 'biuf') : isKind(target, 'sc');
  if (viaCast && first !== undefined) return cast(fromList(list), target);
  return fromCells(target, list.length, (row) => toCell(list[row], target), maxBits);
}

function wrap(source: unknown): Column {
  if (source instanceof Strings) return new Column('string', source);
  if (source instanceof Categorical) return new Column('category', source);
  if (source instanceof NDArray || ArrayBuffer.isView(source)) {
    const values = asarray(source as NDArray);
    if (values.ndim !== 1) {
      throw new ValueError(`a column has one dimension; got shape ${describeShape(values.shape)}`);
    }
    return new Column(checkDType(values.dtype), inDType(values, values.dtype));
  }
  const column = (source as { toColumn?(): unknown } | null)?.toColumn?.();
  if (column instanceof Column) return column;
  throw new TypeError(
    `a column is made from an array, a typed array, Strings or a Categorical; got ${describe(source)}`,
  );
}

/** Takes whatever stands for a column, sharing its buffers unless `dtype` needs a cast. */
export function toColumn(source: ColumnLike, dtype?: ColumnDType, maxBits?: number | null): Column {
  if (Array.isArray(source)) return fromList(source, dtype, maxBits);
  const column = wrap(source);
  return dtype === undefined ? column : cast(column, dtype, maxBits);
}

/** Sees int64 nanoseconds as times, of which NumPy's NaT is missing. */
export function asTimes(dtype: ColumnDType, values: NDArray<'int64'>, valid: Mask | null): Column {
  const present = notEqual(values, NAT);
  return new Column(dtype, values, valid ? logicalAnd(valid, present) : present);
}

/** Takes one or more columns of one length. */
export function toColumns(name: string, sources: readonly ColumnLike[]): Column[] {
  if (!Array.isArray(sources) || sources.length === 0) {
    throw new ValueError(
      `${name} must be an array of one or more columns; got ${describe(sources)}`,
    );
  }
  const columns = sources.map((source) => toColumn(source));
  const sizes = columns.map(({ size }) => size);
  if (sizes.every((size) => size === sizes[0])) return columns;
  throw new ValueError(`${name} must have one length; got ${sizes.join(', ')}`);
}

/** Takes values to set beside those of `model`, among whose times text and numbers are times too. */
export function toColumnBeside(source: ColumnLike, model: Column): Column {
  if (!Array.isArray(source)) return toColumn(source);
  if (isKind(model.dtype, 'Mm')) return toColumn(source, model.dtype);
  if (source.every(isMissing)) return missingLike(model, source.length);
  const isWhole = (value: unknown): boolean =>
    typeof value === 'bigint' || Number.isInteger(value) || isMissing(value);
  const isLong = (value: unknown): boolean =>
    typeof value === 'bigint' && BigInt.asIntN(64, value) !== value;
  if (!source.some((value) => typeof value === 'bigint') || !source.every(isWhole))
    return toColumn(source);
  return toColumn(source, source.some(isLong) ? 'bigint' : 'int64');
}
