import { logicalNot, type NDArray, ones, ValueError, where } from '@ndkit/ndarray-core';
import { checkInteger, checkOptions, dataOf, describe, INSPECT } from '@ndkit/ndarray-core/kernel';
import { inDType, type Mask } from '../buffers.ts';
import { formatColumn } from '../format/text.ts';
import { cast } from './cast.ts';
import { cellReader, toValue } from './cells.ts';
import { concatColumns } from './concat.ts';
import {
  type BuffersOf,
  type ColumnDType,
  type ColumnDTypeOf,
  type ColumnLike,
  checkDType,
  isKind,
  isNumeric,
  type ValueOf,
} from './dtypes.ts';
import { equalColumns } from './equals.ts';
import { toColumn } from './from.ts';
import { keepValid, presence } from './missing.ts';
import { type Positions, resolvePosition, resolvePositions } from './rows.ts';
import { takeRows } from './take.ts';

/** NumPy's "not a time". */
export const NAT = -9223372036854775808n;

export interface CastOptions {
  /** For dtype `'bigint'`: values, and the results of arithmetic, are taken modulo 2^maxBits. */
  maxBits?: number | null;
}

export interface ColumnOptions<D extends ColumnDType = ColumnDType> extends CastOptions {
  /** By default float64 for numbers, int64 for bigints, and an array's own. */
  dtype?: D;
  /** One bool for each row, false where its value is missing. */
  valid?: NDArray<'bool'> | readonly boolean[] | null;
}

export interface ReadOptions {
  /** Reads integers, and datetimes as nanoseconds since 1970, as exact bigints. */
  bigint?: boolean;
}

/** What an element of dtype `D` reads as, given {@link ReadOptions} `O`. */
export type Reading<D extends ColumnDType, O> = O extends { bigint: true }
  ? D extends `${'u' | ''}int${number}` | 'datetime64[ns]'
    ? bigint | null
    : ValueOf<D>
  : ValueOf<D>;

function readMaxBits(maxBits: unknown, dtype: ColumnDType | undefined): number | null | undefined {
  if (maxBits === undefined || maxBits === null) return maxBits;
  if (dtype !== 'bigint') throw new TypeError("maxBits goes with dtype 'bigint' only");
  return checkInteger('maxBits', maxBits, 1);
}

function withValid(column: Column, valid: ColumnOptions['valid']): Column {
  if (valid === undefined || valid === null) return column;
  const mask = toColumn(valid);
  if (mask.size !== column.size || (mask.dtype !== 'bool' && mask.size > 0)) {
    throw new ValueError(`valid must hold ${column.size} bools; got ${mask.size} of ${mask.dtype}`);
  }
  return mask.size === 0 ? column : keepValid(column, mask.values as Mask);
}

/**
 * Values of one dtype in typed buffers, any of which may be missing. No operation changes a column.
 *
 * @example
 * Column.from([1, null, 3], { dtype: 'int32' }).isna(); // [false, true, false]
 */
export class Column<out D extends ColumnDType = ColumnDType> {
  readonly dtype: D;
  /**
   * The buffers, not a copy: a contiguous array for numbers, int64 nanoseconds for times, `Strings`,
   * a `Categorical`, or the limbs of {@link Column.fromLimbs}. Where `valid` is false they hold
   * anything.
   */
  readonly values: BuffersOf<D>;
  /**
   * False where a value is missing, or `null` if none is. It is always `null` for floats, which mark
   * a missing value with NaN, and for `Strings` and a `Categorical`, which mark their own.
   */
  readonly valid: NDArray<'bool'> | null;
  /** The bits at which a bigint column wraps around, if it does. */
  readonly maxBits: number | null;
  /** The number of rows. */
  readonly size: number;

  /** @internal Columns come from {@link Column.from}. */
  constructor(dtype: D, values: unknown, valid: Mask | null = null, maxBits: number | null = null) {
    if (typeof dtype !== 'string') throw new TypeError('make a Column with Column.from, not new');
    this.dtype = dtype;
    this.values = values as BuffersOf<D>;
    this.valid = valid && dataOf(valid).includes(0) ? valid : null;
    this.maxBits = maxBits;
    this.size = dtype === 'bigint' ? (values as NDArray).shape[0] : (values as NDArray).size;
  }

  /**
   * Makes a column. It shares the memory of a contiguous array, a typed array, `Strings` or a
   * `Categorical`, which must not change afterwards. int64 values are shared as times too. Floats
   * and text are copied if `valid` marks any as missing.
   *
   * @throws {TypeError} for values of mixed types, or that `dtype` cannot hold.
   * @example
   * Column.from(nanoseconds, { dtype: 'datetime64[ns]', valid });
   */
  static from<T extends ColumnLike, D extends ColumnDType = ColumnDTypeOf<T>>(
    values: T,
    options?: ColumnOptions<D>,
  ): Column<NoInfer<D>> {
    checkOptions('Column.from', options, ['dtype', 'valid', 'maxBits']);
    const dtype = options?.dtype === undefined ? undefined : checkDType(options.dtype);
    const maxBits = readMaxBits(options?.maxBits, dtype);
    if (Array.isArray(values)) {
      return withValid(toColumn(values, dtype, maxBits), options?.valid) as Column<D>;
    }
    return toColumn(withValid(toColumn(values), options?.valid), dtype, maxBits) as Column<D>;
  }

  /**
   * Makes a bigint column that shares `limbs`: a row for each integer, in two's complement, with
   * the least significant limb first. `maxBits` makes a copy.
   *
   * @throws {TypeError} unless `limbs` is a 2-D uint64 array.
   * @example
   * Column.fromLimbs(array([[0n, 1n]], { dtype: 'uint64' })).item(0); // 2n ** 64n
   */
  static fromLimbs(
    limbs: NDArray<'uint64'>,
    options?: Omit<ColumnOptions, 'dtype'>,
  ): Column<'bigint'> {
    checkOptions('Column.fromLimbs', options, ['valid', 'maxBits']);
    if (limbs?.dtype !== 'uint64' || limbs.ndim !== 2 || limbs.shape[1] === 0) {
      throw new TypeError(`limbs must be a 2-D uint64 array with columns; got ${describe(limbs)}`);
    }
    const column = new Column('bigint', inDType(limbs, 'uint64'));
    return Column.from(column, { ...options, dtype: 'bigint' });
  }

  /**
   * Copies columns, one after another, into one of their common dtype.
   *
   * @throws {TypeError} if they have none, as with numbers and strings.
   */
  static concat(columns: readonly ColumnLike[]): Column {
    return concatColumns(columns.map((column) => toColumn(column)));
  }

  /** Bytes in all buffers. */
  get nbytes(): number {
    return this.values.nbytes + (this.valid?.nbytes ?? 0);
  }

  /** Tells whether the dtype is one of `dtypes`, and narrows the type of `values`. */
  is<E extends ColumnDType>(...dtypes: E[]): this is Column<E> {
    return (dtypes as ColumnDType[]).includes(this.dtype);
  }

  /**
   * Reads one element; a negative position counts from the end.
   *
   * @throws {IndexError} for a position out of range.
   * @throws {RangeError} if a number or a `Date` would lose digits, unless `bigint` is set.
   */
  item<const O extends ReadOptions = ReadOptions>(position: number, options?: O): Reading<D, O> {
    checkOptions<ReadOptions>('item', options, ['bigint']);
    const cell = cellReader(this)(resolvePosition(position, this.size));
    return toValue(cell, this.dtype, options?.bigint) as Reading<D, O>;
  }

  /** Copies the elements into a JS array, reading each as {@link item} does. */
  tolist<const O extends ReadOptions = ReadOptions>(options?: O): Reading<D, O>[] {
    checkOptions<ReadOptions>('tolist', options, ['bigint']);
    const read = cellReader(this);
    return Array.from(
      { length: this.size },
      (_, row) => toValue(read(row), this.dtype, options?.bigint) as Reading<D, O>,
    );
  }

  /**
   * The values as an array: a view if none is missing. Otherwise integers and bools are copied to
   * float64 with NaN, and times to int64 with NumPy's NaT.
   *
   * @throws {TypeError} for strings, categories and bigints.
   */
  toNdarray(): NDArray {
    const { dtype, valid } = this;
    if (isKind(dtype, 'nsc')) {
      throw new TypeError(`an array cannot hold ${dtype} values; use astype or tolist`);
    }
    const values = this.values as NDArray;
    if (valid === null) return values;
    return isNumeric(dtype)
      ? where(valid, values.astype('float64'), NaN)
      : where(valid, values, NAT);
  }

  /** This column. A `Series` and an `Index` have the same method. */
  toColumn(): Column<D> {
    return this;
  }

  /**
   * The values in another dtype, sharing whatever needs no change. Missing values stay missing.
   *
   * @throws {ValueError} for text that does not parse.
   * @throws {OverflowError} for a float that the integer dtype cannot hold.
   */
  astype<To extends ColumnDType>(dtype: To, options?: CastOptions): Column<To> {
    checkOptions('astype', options, ['maxBits']);
    return cast(this, checkDType(dtype), readMaxBits(options?.maxBits, dtype)) as Column<To>;
  }

  /**
   * Copies the elements at some positions.
   *
   * @throws {IndexError} for a position out of range, or a mask of another length.
   */
  take(positions: Positions): Column<D> {
    return takeRows(this, resolvePositions(positions, this.size)) as Column<D>;
  }

  /** A new mask of the missing values. */
  isna(): NDArray<'bool'> {
    return logicalNot(this.notna());
  }

  /** A new mask of the values that are not missing. */
  notna(): NDArray<'bool'> {
    return presence(this)?.copy() ?? ones(this.size, { dtype: 'bool' });
  }

  /** Tells whether `other` has the same dtype and values, and misses the same ones. */
  equals(other: Column): boolean {
    return other instanceof Column && other.dtype === this.dtype && equalColumns(this, other);
  }

  /** What `JSON.stringify` writes: the result of {@link tolist}. */
  toJSON(): ValueOf<D>[] {
    return this.tolist() as ValueOf<D>[];
  }

  /** The first and last values, and the dtype. */
  toString(): string {
    return formatColumn(this);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
