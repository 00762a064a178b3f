import { ValueError } from '@ndkit/ndarray-core';
import { checkOptions } from '@ndkit/ndarray-core/kernel';
import { cellReader, toValue } from '../column/cells.ts';
import type { Column, Reading, ReadOptions } from '../column/column.ts';
import { type ColumnDType, DATETIME, type TemporalDType, type ValueOf } from '../column/dtypes.ts';
import { presence } from '../column/missing.ts';
import { floorMod, MILLISECOND } from '../column/time-text.ts';
import { type Aggregation, extremeRows, type SpreadOptions } from '../compute/aggregate.ts';
import { oneGroup, reduce } from '../compute/reduce.ts';
import type { Index, Label } from '../labels/labels.ts';

export interface ReduceOptions extends ReadOptions {
  /** By default `true`. With `false`, one missing value makes the result missing. */
  skipna?: boolean;
}

type Total<D extends ColumnDType> = D extends 'bool' ? 'int64' : D;
type Average<D extends ColumnDType> = D extends TemporalDType ? D : 'float64';
type Deviation<D extends ColumnDType> = D extends TemporalDType ? 'timedelta64[ns]' : 'float64';

/**
 * The methods of a `Series` that reduce it to one value. All skip missing values, and throw a
 * `TypeError` for a dtype that has no such result.
 */
export abstract class SeriesReductions<out D extends ColumnDType> {
  abstract readonly values: Column<D>;
  abstract readonly index: Index;
  abstract readonly name: string | null;

  /** The total, which is 0 for no values. Integers add in 64 bits. */
  sum<const O extends ReduceOptions = ReduceOptions>(options?: O): Reading<Total<D>, O> {
    return this.reduce('sum', options);
  }

  /** The product, which is 1 for no values. */
  prod<const O extends ReduceOptions = ReduceOptions>(options?: O): Reading<Total<D>, O> {
    return this.reduce('prod', options);
  }

  /** The least value. Categories must be ordered. */
  min<const O extends ReduceOptions = ReduceOptions>(options?: O): Reading<D, O> {
    return this.reduce('min', options);
  }

  /** The greatest value. Categories must be ordered. */
  max<const O extends ReduceOptions = ReduceOptions>(options?: O): Reading<D, O> {
    return this.reduce('max', options);
  }

  /** The mean. That of datetimes is cut to a `Date`'s milliseconds, unless `bigint` is set. */
  mean<const O extends ReduceOptions = ReduceOptions>(options?: O): Reading<Average<D>, O> {
    return this.reduce('mean', options);
  }

  /** The middle value, or the {@link mean} of the middle two. */
  median<const O extends ReduceOptions = ReduceOptions>(options?: O): Reading<Average<D>, O> {
    return this.reduce('median', options);
  }

  /** The standard deviation, by default of a sample. */
  std(options?: SpreadOptions & { skipna?: boolean }): ValueOf<Deviation<D>> {
    return this.reduce('std', options, 'ddof');
  }

  /** The variance, by default of a sample. */
  variance(options?: SpreadOptions & { skipna?: boolean }): number {
    return this.reduce('variance', options, 'ddof');
  }

  /** Whether any value is other than zero or `false`. */
  any(): boolean {
    return this.reduce('any');
  }

  /** Whether every value is other than zero or `false`. */
  all(): boolean {
    return this.reduce('all');
  }

  /** The number of values that are not missing. */
  count(): number {
    return this.reduce('count');
  }

  /** The number of distinct values; with `dropna: false`, a missing value is one of them. */
  nunique(options?: { dropna?: boolean }): number {
    checkOptions('nunique', options, ['dropna']);
    return this.reduce<number>('nunique') + Number(options?.dropna === false && this.hasnans());
  }

  /** Whether any value is missing. */
  hasnans(): boolean {
    return presence(this.values) !== null;
  }

  /**
   * The position of the first least value.
   *
   * @throws {ValueError} if there is no value.
   */
  argmin(): number {
    return this.extremeRow(false);
  }

  /** Like {@link argmin}, for the greatest. */
  argmax(): number {
    return this.extremeRow(true);
  }

  /** The label at {@link argmin}. */
  idxmin(): Label {
    return this.index.labelAt(this.argmin());
  }

  /** The label at {@link argmax}. */
  idxmax(): Label {
    return this.index.labelAt(this.argmax());
  }

  private extremeRow(greatest: boolean): number {
    const [row] = extremeRows(this.values, oneGroup(this.values.size), greatest);
    if (row < 0)
      throw new ValueError(`a series without values has no ${greatest ? 'greatest' : 'least'}`);
    return row;
  }

  private reduce<R>(
    name: Aggregation,
    options?: ReduceOptions & SpreadOptions,
    extra: 'bigint' | 'ddof' = 'bigint',
  ): R {
    checkOptions(name, options, ['skipna', extra]);
    const result = reduce(name, this.name, this.values, options);
    const { dtype } = result;
    const cell = options?.skipna === false && this.hasnans() ? null : cellReader(result)(0);
    const isAverageTime = dtype === DATETIME && (name === 'mean' || name === 'median');
    const cut =
      isAverageTime && cell !== null && !options?.bigint
        ? floorMod(cell as bigint, MILLISECOND)
        : 0n;
    return toValue(cut ? (cell as bigint) - cut : cell, dtype, options?.bigint) as R;
  }
}
