import { flatnonzero, type Slice, slice } from '@ndkit/indexing';
import { type ArrayLike, asarray, logicalNot, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { checkChoice, checkOptions, INSPECT, normalizeIndex } from '@ndkit/ndarray-core/kernel';
import { type Coding, countCodes, groupRows, orderByCount, ramp, renumber } from './coding.ts';
import type {
  ArgsortOptions,
  Factorization,
  FactorizeOptions,
  RowIndex,
  ValueCounts,
  ValueCountsOptions,
} from './options.ts';
import { resolveIndex, rowsAt } from './row-index.ts';

/** A longer array is printed as this many rows from each end. */
const EDGE_ROWS = 5;

/** The operations that select, order and count whole rows, without looking into their text. */
export abstract class RowArray<Self extends RowArray<Self>> implements Iterable<string | null> {
  /** The number of rows. */
  abstract get size(): number;
  /** The bytes that the rows take in their buffers. */
  abstract get nbytes(): number;
  /** Marks the missing values. */
  abstract isna(): NDArray<'bool'>;
  /** Copies the rows into a JS array, with `null` for a missing value. */
  abstract tolist(): (string | null)[];

  /** @internal Reads a row that exists. */
  protected abstract read(row: number): string | null;
  /** @internal Copies rows that exist; -1 gives a missing value. */
  protected abstract pick(rows: Int32Array): Self;
  /** @internal A view of adjacent rows. */
  protected abstract range(start: number, count: number): Self;
  /** @internal Numbers the values: in their sort order, or else in any order that is cheaper. */
  protected abstract coding(sorted: boolean): Coding;
  /** @internal The values that have these codes of `coding`; -1 gives a missing value. */
  protected abstract decode(coding: Coding, codes: Int32Array): Self;
  /** @internal */
  protected abstract describe(rows: string): string;

  /** `[size]`. */
  get shape(): readonly [number] {
    return [this.size];
  }

  /**
   * Reads one row; a negative index counts from the end.
   *
   * @throws {IndexError} for an index out of range.
   */
  item(index: number): string | null {
    return this.read(normalizeIndex(index, this.size));
  }

  /**
   * Reads the row at an integer, or selects rows: a view for a slice of step 1, otherwise a copy.
   *
   * @throws {IndexError} for an index out of range, or a mask of another length.
   * @example
   * names.get('::2');
   * names.get(names.startswith('A'));
   */
  get(index: number): string | null;
  get(index: RowIndex): Self;
  get(index: number | RowIndex): string | null | Self {
    if (typeof index === 'number') return this.item(index);
    const rows = resolveIndex(index, this.size);
    return rows instanceof Int32Array ? this.pick(rows) : this.sliced(rows);
  }

  /** The rows `start:stop:step`, by Python's rules: a view if the step is 1, otherwise a copy. */
  slice(start?: number | null, stop?: number | null, step?: number | null): Self {
    return this.sliced(slice(start, stop, step));
  }

  /**
   * Copies the rows at `indices`. With `allowFill`, -1 gives a missing value, not the last row.
   *
   * @throws {IndexError} for an index out of range.
   * @throws {ValueError} for an index below -1 with `allowFill`.
   */
  take(indices: ArrayLike, options?: { allowFill?: boolean }): Self {
    checkOptions('take', options, ['allowFill']);
    return this.pick(rowsAt(indices, this.size, options?.allowFill ?? false));
  }

  /** Marks the values that are not missing. */
  notna(): NDArray<'bool'> {
    return logicalNot(this.isna());
  }

  /** A copy without the missing values. */
  dropna(): Self {
    return this.take(flatnonzero(this.notna()));
  }

  /**
   * Numbers the distinct values from 0, in order of appearance unless `sort` is set.
   *
   * @example
   * Strings.from(['b', null, 'a', 'b']).factorize(); // codes [0, -1, 1, 0], uniques ['b', 'a']
   */
  factorize(options?: FactorizeOptions): Factorization<Self> {
    checkOptions('factorize', options, ['sort', 'useNaSentinel']);
    const { sort = false, useNaSentinel = true } = options ?? {};
    const coding = this.coding(sort);
    const { codes, used } = renumber(coding, sort, !useNaSentinel);
    return { codes: asarray(codes), uniques: this.decode(coding, used) };
  }

  /** The distinct values in order of appearance, with a missing value among them if there is one. */
  unique(): Self {
    return this.factorize({ useNaSentinel: false }).uniques;
  }

  /** The indices that sort the rows: strings by code point, a `Categorical` as its categories. */
  argsort(options?: ArgsortOptions): NDArray<'int64'> {
    return asarray(this.sortedRows('argsort', options)).astype('int64');
  }

  /** A copy in the order of {@link argsort}. */
  sortValues(options?: ArgsortOptions): Self {
    return this.pick(this.sortedRows('sortValues', options));
  }

  /**
   * Counts each distinct value, or each category whether it is used or not. Equal counts stay in
   * order of appearance, or in the order of the categories.
   */
  valueCounts(options?: ValueCountsOptions): ValueCounts<Self> {
    checkOptions('valueCounts', options, ['sort', 'ascending', 'dropna']);
    const { sort = true, ascending = false, dropna = true } = options ?? {};
    const coding = this.coding(false);
    const counts = countCodes(coding);
    const codes = orderByCount(coding, counts, sort ? (ascending ? 1 : -1) : 0, !dropna);
    return {
      values: this.decode(coding, codes),
      counts: asarray(codes.map((code) => counts[code + 1])).astype('int64'),
    };
  }

  /** Yields each row as a JS string, or `null`. */
  *[Symbol.iterator](): Generator<string | null, void> {
    for (let row = 0; row < this.size; row++) yield this.read(row);
  }

  /** The rows as {@link tolist} gives them, for `JSON.stringify`. */
  toJSON(): (string | null)[] {
    return this.tolist();
  }

  /** The first and last rows as text. */
  toString(): string {
    return this.describe(this.preview());
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  preview(): string {
    const write = (rows: RowArray<Self>): string[] => rows.tolist().map((v) => JSON.stringify(v));
    const texts =
      this.size > 2 * EDGE_ROWS
        ? [...write(this.slice(0, EDGE_ROWS)), '...', ...write(this.slice(-EDGE_ROWS))]
        : write(this);
    return `[${texts.join(', ')}]`;
  }

  /** @internal */
  protected checkSameSize({ size }: { size: number }): void {
    if (size !== this.size)
      throw new ValueError(`lengths must match; got ${this.size} and ${size}`);
  }

  private sliced(rows: Slice): Self {
    const { start, step, count } = rows.resolve(this.size);
    return step === 1 ? this.range(start, count) : this.pick(ramp(count, start, step));
  }

  private sortedRows(caller: string, options?: ArgsortOptions): Int32Array {
    checkOptions(caller, options, ['ascending', 'naPosition']);
    const place = checkChoice('naPosition', options?.naPosition ?? 'last', ['first', 'last']);
    return groupRows(this.coding(true), options?.ascending ?? true, place === 'first');
  }
}
