import { type NDArray, ValueError } from '@ndkit/ndarray-core';
import { checkOptions, INSPECT } from '@ndkit/ndarray-core/kernel';
import {
  type CastOptions,
  Column,
  type ColumnOptions,
  type Reading,
  type ReadOptions,
} from '../column/column.ts';
import type { ColumnDType, ColumnDTypeOf, ColumnLike, Value, ValueOf } from '../column/dtypes.ts';
import { toColumn } from '../column/from.ts';
import { rowsOfMask } from '../column/missing.ts';
import {
  countValues,
  distinctValues,
  isAmong,
  type ValueCountsOptions,
} from '../compute/distinct.ts';
import { fillMissing } from '../compute/replace.ts';
import { difference, shift } from '../compute/shift.ts';
import { formatMarkdown, MARKDOWN_OPTIONS, type MarkdownOptions } from '../format/markdown.ts';
import { type MemoryOptions, memoryUsage } from '../format/memory.ts';
import { PRINT_OPTIONS, type PrintOptions, tabulate } from '../format/table.ts';
import { formatSeries } from '../format/text.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import { SeriesGroupBy } from '../frame/group-by.ts';
import { type GroupByOptions, groupingOf } from '../frame/grouping.ts';
import { valuesAt } from '../labels/align.ts';
import { checkName, Index } from '../labels/labels.ts';
import { isLabelled } from '../labels/select.ts';
import {
  concatSeries,
  type SeriesPart,
  type SideBySideOptions,
  type StackOptions,
} from './concat.ts';
import { DatetimeAccessor } from './datetime-accessor.ts';
import { type Mapping, mapValues } from './map.ts';
import type { Other } from './operators.ts';
import { SeriesSelection } from './selection.ts';
import { StringAccessor } from './string-accessor.ts';

export interface SeriesOptions<D extends ColumnDType = ColumnDType> extends ColumnOptions<D> {
  /** The label of each row; by default its position. */
  index?: Index | ColumnLike;
  name?: string | null;
}

/**
 * A column with a label for each row. No method changes a series: each makes a new one, which
 * shares the buffers that stay the same.
 *
 * @example
 * const price = Series.from([3, 5], { index: ['tea', 'pie'], name: 'price' });
 * price.mul(2).at('pie'); // 10
 */
export class Series<out D extends ColumnDType = ColumnDType> extends SeriesSelection<D> {
  readonly values: Column<D>;
  readonly index: Index;
  readonly name: string | null;

  /** @internal Series come from {@link Series.from}. */
  constructor(values: Column<D>, index: Index, name: string | null) {
    super();
    if (!(values instanceof Column)) throw new TypeError('make a Series with Series.from, not new');
    if (index.size !== values.size)
      throw new ValueError(`${values.size} values need as many labels; got ${index.size}`);
    this.values = values;
    this.index = index;
    this.name = name;
  }

  /**
   * Makes a series that shares memory as `Column.from` does. Another series keeps its name and
   * labels, or with `index`, gives its value for each new label.
   *
   * @throws {ValueError} if `index` has another length.
   */
  static from<T extends ColumnLike, D extends ColumnDType = ColumnDTypeOf<T>>(
    values: T,
    options?: SeriesOptions<D>,
  ): Series<NoInfer<D>> {
    checkOptions('Series.from', options, ['index', 'name', 'dtype', 'valid', 'maxBits']);
    const { index: labels, name = (values as { name?: string })?.name, ...rest } = options ?? {};
    const column = Column.from<T, D>(values, rest);
    const own = isLabelled(values) ? values.index : undefined;
    const index = labels === undefined ? (own ?? Index.range(column.size)) : Index.from(labels);
    return new Series(
      own ? (valuesAt({ values: column, index: own }, index) as Column<D>) : column,
      index,
      checkName(name),
    );
  }

  /**
   * Copies series one after another, or with `axis: 1` sets them side by side, matched by label.
   *
   * @throws {TypeError} if no dtype holds all the values.
   * @throws {ValueError} if labels that must be matched repeat.
   */
  static concat(parts: readonly SeriesPart[], options?: StackOptions): Series;
  static concat(parts: readonly SeriesPart[], options: SideBySideOptions): DataFrame;
  static concat(
    parts: readonly SeriesPart[],
    options?: StackOptions | SideBySideOptions,
  ): Series | DataFrame {
    return concatSeries(parts, options);
  }

  get dtype(): D {
    return this.values.dtype;
  }

  /** The number of rows. */
  get size(): number {
    return this.values.size;
  }

  get shape(): readonly [number] {
    return [this.size];
  }

  get ndim(): 1 {
    return 1;
  }

  /** The bytes of the values. */
  get nbytes(): number {
    return this.values.nbytes;
  }

  /** The methods for strings and categories. Any other dtype throws a `TypeError`. */
  get str(): StringAccessor {
    return new StringAccessor(this);
  }

  /** The methods for datetimes and timedeltas. Any other dtype throws a `TypeError`. */
  get dt(): DatetimeAccessor<D> {
    return new DatetimeAccessor(this);
  }

  /** Whether each value is missing. */
  isna(): Series<'bool'> {
    return this.derive(toColumn(this.values.isna()));
  }

  /** Whether each value is there. */
  notna(): Series<'bool'> {
    return this.derive(toColumn(this.values.notna()));
  }

  /** The same as {@link isna}. */
  isnull(): Series<'bool'> {
    return this.isna();
  }

  /** The same as {@link notna}. */
  notnull(): Series<'bool'> {
    return this.notna();
  }

  /** The rows whose value is not missing. */
  dropna(): Series<D> {
    return this.pick(rowsOfMask(this.values.notna()));
  }

  /**
   * Fills missing values with one value, from a column by position, or from a series by label.
   *
   * @throws {TypeError} for a value that the dtype cannot hold.
   */
  fillna(value: Other): Series<D> {
    return this.derive(
      fillMissing(this.values, isLabelled(value) ? valuesAt(value, this.index) : value),
    );
  }

  /** The values moved down by `periods` rows, by default 1; those left open are missing. */
  shift(options?: { periods?: number }): Series<D> {
    checkOptions('shift', options, ['periods']);
    return this.derive(shift(this.values, options?.periods));
  }

  /** Each value less that of {@link shift}. The differences of integers are float64. */
  diff(options?: { periods?: number }): Series {
    checkOptions('diff', options, ['periods']);
    return this.derive(difference(this.values, options?.periods));
  }

  /** Whether each value is one of `members`. A missing value matches a missing value. */
  isin(members: ColumnLike | ReadonlySet<Value>): Series<'bool'> {
    return this.derive(toColumn(isAmong(this.values, members)));
  }

  /** Replaces each value with its entry in `mapping`; one that has none becomes missing. */
  map(mapping: Mapping<ValueOf<D>>): Series {
    return this.derive(mapValues(this.values, mapping));
  }

  /** The distinct values, in order of first appearance. */
  unique(): Column<D> {
    return distinctValues(this.values) as Column<D>;
  }

  /** How often each distinct value occurs, labelled by that value. */
  valueCounts(options?: ValueCountsOptions & { normalize?: false }): Series<'int64'>;
  valueCounts(options: ValueCountsOptions): Series<'int64' | 'float64'>;
  valueCounts(options?: ValueCountsOptions): Series {
    const { values, counts } = countValues(this.values, options);
    const result = new Series(counts, new Index([values], [this.name]), 'count');
    return options?.normalize ? result.div(result.sum()).rename('proportion') : result;
  }

  /**
   * Groups the rows by the values of one key, or of several; a series is matched by label.
   *
   * @example
   * price.groupBy([shop]).mean();
   */
  groupBy(keys: ColumnLike | readonly ColumnLike[], options?: GroupByOptions): SeriesGroupBy {
    return new SeriesGroupBy(groupingOf(this.index, keys, options), this);
  }

  /** Whether any label occurs more than once. */
  hasRepeatLabels(): boolean {
    return !this.index.isUnique;
  }

  /** The same rows under another name. */
  rename(name: string | null): Series<D> {
    return this.derive(this.values, this.index, checkName(name));
  }

  /** The values in another dtype, as `Column.astype` gives them. */
  astype<To extends ColumnDType>(dtype: To, options?: CastOptions): Series<To> {
    return this.derive(this.values.astype(dtype, options));
  }

  /** Tells whether `other` has the same dtype, values and labels. */
  equals(other: Series): boolean {
    return (
      other instanceof Series && this.values.equals(other.values) && this.index.equals(other.index)
    );
  }

  /** The size of the values and the labels. */
  memoryUsage(options?: MemoryOptions): number {
    return memoryUsage(this.nbytes, this.index, options);
  }

  /** Copies the values into a JS array, as `Column.tolist` does. */
  tolist<const O extends ReadOptions = ReadOptions>(options?: O): Reading<D, O>[] {
    return this.values.tolist(options);
  }

  /** Yields each value. */
  *[Symbol.iterator](): Generator<ValueOf<D>, void> {
    for (let row = 0; row < this.size; row++) yield this.iat(row) as ValueOf<D>;
  }

  /** What `JSON.stringify` writes: the result of {@link tolist}. */
  toJSON(): ValueOf<D>[] {
    return this.tolist() as ValueOf<D>[];
  }

  /** The values as an array, as `Column.toNdarray` gives them. */
  toNdarray(): NDArray {
    return this.values.toNdarray();
  }

  /** The values, without their labels. */
  toColumn(): Column<D> {
    return this.values;
  }

  /** A frame of one column. With `indexLabels`, the labels become its first columns. */
  toDataFrame(options?: { indexLabels?: readonly string[]; valueLabel?: string }): DataFrame {
    checkOptions('toDataFrame', options, ['indexLabels', 'valueLabel']);
    const { indexLabels, valueLabel } = options ?? {};
    return Series.concat([this], {
      axis: 1,
      indexLabels,
      valueLabels: [valueLabel ?? this.name ?? '0'],
    });
  }

  /** All rows as a Markdown table, in which text is escaped. */
  toMarkdown(options?: MarkdownOptions): string {
    checkOptions('toMarkdown', options, MARKDOWN_OPTIONS);
    return formatMarkdown(
      tabulate(this.index, [[this.name ?? '0', this.values]], options),
      options?.tablefmt,
    );
  }

  /** The rows as text; of more than 60, the first and last five. */
  override toString(options?: PrintOptions): string {
    checkOptions('toString', options, PRINT_OPTIONS);
    return formatSeries(this, this.name, options);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  derive<E extends ColumnDType>(values: Column, index = this.index, name = this.name): Series<E> {
    return new Series(values as Column<E>, index, name);
  }
}
