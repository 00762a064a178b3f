import { logicalOr, zeros } from '@ndkit/ndarray-core';
import { checkChoice, checkOptions, INSPECT } from '@ndkit/ndarray-core/kernel';
import type { Mask } from '../buffers.ts';
import type { Column, ReadOptions } from '../column/column.ts';
import type { ColumnDType, ColumnDTypeOf, ColumnLike, Value } from '../column/dtypes.ts';
import { bothValid, presence, rowsOfMask } from '../column/missing.ts';
import { type Positions, resolvePosition } from '../column/rows.ts';
import { takeRows } from '../column/take.ts';
import { formatHtml } from '../format/html.ts';
import { formatMarkdown, MARKDOWN_OPTIONS, type MarkdownOptions } from '../format/markdown.ts';
import { type MemoryOptions, memoryUsage } from '../format/memory.ts';
import { PRINT_OPTIONS, type PrintOptions, tabulate } from '../format/table.ts';
import { formatFrame } from '../format/text.ts';
import { Keys } from '../keys/keys.ts';
import { SORT_OPTIONS, type SortOptions, sortOrder } from '../keys/sort-order.ts';
import { Index, indexOf, type Label, type Labels } from '../labels/labels.ts';
import { rowsAtEnd, rowsOfCondition, rowsOfLabels, rowsOfPositions } from '../labels/select.ts';
import { Series } from '../series/series.ts';
import { concatFrames, type FrameOptions, fromColumns, fromRecords } from './build.ts';
import {
  type Columns,
  columnFor,
  columnNamed,
  entriesOf,
  type NamedColumn,
  toColumnMap,
  toNames,
} from './columns.ts';
import { GroupBy } from './group-by.ts';
import { type GroupByOptions, Grouping } from './grouping.ts';
import { Row } from './row.ts';

/** The dtype of each column, as far as the types know it. */
export type Schema = Readonly<Record<string, ColumnDType>>;

type SchemaOf<T> =
  T extends ReadonlyMap<string, unknown>
    ? Schema
    : { readonly [K in keyof T]: ColumnDTypeOf<T[K]> };

/**
 * Named columns of one length, with a label for each row. No method changes a frame: each makes a
 * new one, which shares the columns that stay the same. An unknown name throws a `KeyError`.
 *
 * @example
 * const sales = DataFrame.from({ shop: ['a', 'b', 'a'], amount: [3, 4, 5] });
 * sales.groupBy('shop').sum().column('amount').tolist(); // [8, 4]
 */
export class DataFrame<out S extends Schema = Schema> {
  readonly index: Index;
  private readonly byName: ReadonlyMap<string, Column>;

  /** @internal Frames come from {@link DataFrame.from}. */
  constructor(columns: readonly NamedColumn[], index: Index) {
    if (!(index instanceof Index))
      throw new TypeError('make a DataFrame with DataFrame.from, not new');
    this.index = index;
    this.byName = toColumnMap(columns, index.size);
  }

  /**
   * Makes a frame that shares memory as `Column.from` does. Series are matched by label.
   *
   * @throws {ValueError} if the columns differ in length.
   */
  static from<T extends Columns>(columns: T, options?: FrameOptions): DataFrame<SchemaOf<T>> {
    return fromColumns(columns, options) as DataFrame<SchemaOf<T>>;
  }

  /**
   * Copies an object for each row; a property that one lacks is missing.
   *
   * @throws {TypeError} if the values of one property differ in type.
   */
  static fromRecords(records: readonly object[], options?: FrameOptions): DataFrame {
    return fromRecords(records, options);
  }

  /**
   * Copies the rows of frames, one after another; a column that one lacks is missing there.
   *
   * @throws {TypeError} if no dtype holds all the values of a column.
   */
  static concat(frames: readonly DataFrame[], options?: { ignoreIndex?: boolean }): DataFrame {
    return concatFrames(frames, options);
  }

  /** The names of the columns. */
  get columns(): string[] {
    return [...this.byName.keys()];
  }

  /** The dtype of each column. */
  get dtypes(): S {
    return Object.fromEntries(this.entries().map(([name, { dtype }]) => [name, dtype])) as S;
  }

  /** The number of rows. */
  get length(): number {
    return this.index.size;
  }

  /** The numbers of rows and of columns. */
  get shape(): readonly [number, number] {
    return [this.length, this.byName.size];
  }

  /** Each name with its column, not a copy. */
  entries(): [string, Column][] {
    return [...this.byName];
  }

  /** One column with the labels of the rows, not a copy. */
  column<K extends keyof S & string>(name: K): Series<S[K]>;
  column(name: string): Series;
  column(name: string): Series {
    return new Series(columnNamed(this.byName, name), this.index, name);
  }

  /**
   * The row at a position; a negative one counts from the end.
   *
   * @throws {IndexError} for a position out of range.
   */
  row(position: number): Row {
    return new Row(this.byName, resolvePosition(position, this.length));
  }

  /** Yields each row. */
  *[Symbol.iterator](): Generator<Row, void> {
    for (let position = 0; position < this.length; position++) yield this.row(position);
  }

  /** Only these columns, in this order. */
  select(names: string | readonly string[]): DataFrame {
    return new DataFrame(
      toNames('names', names).map((name) => [name, columnNamed(this.byName, name)]),
      this.index,
    );
  }

  /** All columns but these. */
  drop(names: string | readonly string[]): DataFrame {
    const { byName } = this.select(names);
    return new DataFrame(
      this.entries().filter(([name]) => !byName.has(name)),
      this.index,
    );
  }

  /** Adds or replaces columns. A series is matched by label, and one value is repeated. */
  assign(columns: Columns<Value | ColumnLike>): DataFrame {
    const all = new Map(this.byName);
    for (const [name, source] of entriesOf(columns))
      all.set(name, columnFor(this.index, name, source));
    return new DataFrame([...all], this.index);
  }

  /** Gives columns new names, as in `{ old: 'new' }`. */
  rename(names: Columns<string>): DataFrame {
    const renamed = new Map(entriesOf(names));
    for (const name of renamed.keys()) columnNamed(this.byName, name);
    return new DataFrame(
      this.entries().map(([name, column]) => [renamed.get(name) ?? name, column]),
      this.index,
    );
  }

  /**
   * The rows at which a mask is true. A series is matched by label.
   *
   * @throws {IndexError} if the mask does not cover every row.
   */
  filter(mask: ColumnLike): DataFrame<S> {
    return this.pick(rowsOfCondition(this.index, mask));
  }

  /** The rows that `Series.loc` selects. */
  loc(key: Label | Labels): DataFrame<S> {
    return this.pick(rowsOfLabels(this.index, key));
  }

  /** The rows that `Series.iloc` selects. */
  iloc(positions: number | Positions): DataFrame<S> {
    return this.pick(rowsOfPositions(this.length, positions));
  }

  /** The first `n` rows, or with a negative `n` all but the last. */
  head(n = 5): DataFrame<S> {
    return this.pick(rowsAtEnd(this.length, n, 'head'));
  }

  /** The last `n` rows, or with a negative `n` all but the first. */
  tail(n = 5): DataFrame<S> {
    return this.pick(rowsAtEnd(this.length, n, 'tail'));
  }

  /** The rows in the order of one column, or of several, of which the first decides first. */
  sortValues(by: string | readonly string[], options?: SortOptions): DataFrame<S> {
    checkOptions('sortValues', options, SORT_OPTIONS);
    return this.pick(sortOrder(this.keyColumns('by', by), options));
  }

  /** The rows in the order of their labels. */
  sortIndex(options?: SortOptions): DataFrame<S> {
    checkOptions('sortIndex', options, SORT_OPTIONS);
    return this.pick(sortOrder(this.index.levels, options));
  }

  /** Leaves out the rows that miss any value, or with `how: 'all'` every value, in `subset`. */
  dropna(options?: { subset?: string | readonly string[]; how?: 'any' | 'all' }): DataFrame<S> {
    checkOptions('dropna', options, ['subset', 'how']);
    const columns = this.subset(options?.subset);
    const kept =
      checkChoice('how', options?.how ?? 'any', ['any', 'all']) === 'any'
        ? columns.map(presence).reduce(bothValid, null)
        : columns.reduce<Mask>(
            (some, column) => logicalOr(some, column.notna()),
            zeros(this.length, { dtype: 'bool' }),
          );
    return kept ? this.pick(rowsOfMask(kept)) : this;
  }

  /** The first of all rows that are equal, in every column or in `subset`. */
  dropDuplicates(options?: { subset?: string | readonly string[] }): DataFrame<S> {
    checkOptions('dropDuplicates', options, ['subset']);
    const columns = this.subset(options?.subset);
    return columns.length === 0 ? this : this.pick(new Keys(columns).firstRows());
  }

  /** Makes one column, or several, the labels of the rows. */
  setIndex(keys: string | readonly string[]): DataFrame {
    return new DataFrame(
      this.drop(keys).entries(),
      indexOf(this.keyColumns('keys', keys), toNames('keys', keys)),
    );
  }

  /** Numbers the rows afresh. Unless `drop` is set, the labels become the first columns. */
  resetIndex(options?: { drop?: boolean; names?: readonly string[] }): DataFrame {
    checkOptions('resetIndex', options, ['drop', 'names']);
    const { index } = this;
    const fallback = (k: number): string =>
      index.nlevels === 1 && !this.byName.has('index') ? 'index' : `level_${k}`;
    const labels = options?.names ?? index.names.map((name, k) => name ?? fallback(k));
    const levels = options?.drop ? undefined : index.toDict({ labels });
    const first = levels ? labels.map((name): NamedColumn => [name, levels[name]]) : [];
    return new DataFrame([...first, ...this.byName], Index.range(this.length));
  }

  /** Groups the rows by the values of one or more columns, or named levels of the index. */
  groupBy(by: string | readonly string[], options?: GroupByOptions): GroupBy {
    const names = toNames('by', by);
    const grouping = new Grouping(this.keyColumns('by', by), names, options);
    return new GroupBy(
      grouping,
      this,
      this.columns.filter((name) => !names.includes(name)),
    );
  }

  /** Tells whether `other` has the same names, dtypes, values and labels, in the same order. */
  equals(other: DataFrame): boolean {
    if (!(other instanceof DataFrame) || other.byName.size !== this.byName.size) return false;
    const theirs = other.entries();
    const isSame = ([name, column]: NamedColumn, k: number): boolean =>
      name === theirs[k][0] && column.equals(theirs[k][1]);
    return this.index.equals(other.index) && this.entries().every(isSame);
  }

  /** The size of all columns and the labels. */
  memoryUsage(options?: MemoryOptions): number {
    return memoryUsage(
      this.entries().reduce((bytes, [, column]) => bytes + column.nbytes, 0),
      this.index,
      options,
    );
  }

  /** Copies each column into a JS array, as `Column.tolist` does. */
  toDict(options?: ReadOptions): Record<string, Value[]> {
    return Object.fromEntries(
      this.entries().map(([name, column]) => [name, column.tolist(options)]),
    );
  }

  /** Copies each row into an object. */
  toRecords(options?: ReadOptions): Record<string, Value>[] {
    const lists = Object.entries(this.toDict(options));
    return Array.from({ length: this.length }, (_, row) =>
      Object.fromEntries(lists.map(([name, values]) => [name, values[row]])),
    );
  }

  /** What `JSON.stringify` writes: the result of {@link toRecords}. */
  toJSON(): Record<string, Value>[] {
    return this.toRecords();
  }

  /** All rows as a Markdown table, in which text is escaped. */
  toMarkdown(options?: MarkdownOptions): string {
    checkOptions('toMarkdown', options, MARKDOWN_OPTIONS);
    return formatMarkdown(tabulate(this.index, this.entries(), options), options?.tablefmt);
  }

  /** All rows as an HTML table, in which text is escaped. */
  toHtml(options?: PrintOptions): string {
    checkOptions('toHtml', options, PRINT_OPTIONS);
    return formatHtml(tabulate(this.index, this.entries(), options));
  }

  /** The rows as text; of more than 60, the first and last five. */
  toString(options?: PrintOptions): string {
    checkOptions('toString', options, PRINT_OPTIONS);
    return formatFrame(this.index, this.entries(), options);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  pick(rows: Int32Array): DataFrame<S> {
    return new DataFrame(
      this.entries().map(([name, column]) => [name, takeRows(column, rows)]),
      this.index.takeRows(rows),
    );
  }

  /** @internal */
  keyColumns(argument: string, names: string | readonly string[]): Column[] {
    return toNames(argument, names).map((name) => {
      const level = this.byName.has(name) ? -1 : this.index.names.indexOf(name);
      return level < 0 ? columnNamed(this.byName, name) : this.index.levels[level];
    });
  }

  private subset(names: string | readonly string[] | undefined): Column[] {
    return names === undefined ? [...this.byName.values()] : this.keyColumns('subset', names);
  }
}
