import { arange, asarray, keep, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { checkInteger, checkOptions, dataOf, describe, INSPECT } from '@ndkit/ndarray-core/kernel';
import { maskWhere } from '../buffers.ts';
import { Column, type ReadOptions } from '../column/column.ts';
import { concatColumns } from '../column/concat.ts';
import { type ColumnDType, type ColumnLike, checkDType, type Value } from '../column/dtypes.ts';
import { equalColumns } from '../column/equals.ts';
import { toColumn, toColumns } from '../column/from.ts';
import { type Positions, resolvePositions } from '../column/rows.ts';
import { takeRows } from '../column/take.ts';
import { formatIndex } from '../format/text.ts';
import { RowFinder } from '../join/match.ts';
import { toProbes, transpose } from './probes.ts';

/** The label of a row: one value, or for a `MultiIndex` an array with one for each level. */
export type Label = Value | readonly Value[];

/** Several labels: a column of them, an index, or for a `MultiIndex` an array of labels. */
export type Labels = ColumnLike | Index | readonly Label[];

export function checkName(name: unknown): string | null {
  if (name === undefined || name === null || typeof name === 'string') return name ?? null;
  throw new TypeError(`a name must be a string or null; got ${describe(name)}`);
}

/**
 * The labels of the rows of a series or a frame. They may repeat.
 *
 * @example
 * Index.from(['a', 'b', 'a'], { name: 'key' }).lookup('a'); // [true, false, true]
 */
export class Index {
  /** The name of each level; a plain index has one level. */
  readonly names: readonly (string | null)[];
  /** The number of rows. */
  readonly size: number;
  /** Whether this came from {@link Index.range}, so that its labels need not be stored. */
  readonly isRange: boolean;
  private columns: readonly Column[] | undefined;
  private cachedFinder: RowFinder | undefined;

  /** @internal Indexes come from {@link Index.from} and {@link Index.range}. */
  constructor(levels: readonly Column[] | number, names: readonly (string | null)[]) {
    if (!Array.isArray(names)) throw new TypeError('make an Index with Index.from, not new');
    this.names = names;
    this.isRange = typeof levels === 'number';
    this.size = typeof levels === 'number' ? levels : levels[0].size;
    this.columns = typeof levels === 'number' ? undefined : levels;
  }

  /**
   * Makes an index that shares memory as `Column.from` does. An index is returned as it is.
   *
   * @throws {TypeError} for values that no column holds.
   */
  static from(
    labels: ColumnLike | Index,
    options?: { name?: string | null; dtype?: ColumnDType },
  ): Index {
    checkOptions('Index.from', options, ['name', 'dtype']);
    if (labels instanceof Index && options === undefined) return labels;
    const { name = (labels as { name?: string })?.name, dtype } = options ?? {};
    return new Index([toColumn(labels, dtype && checkDType(dtype))], [checkName(name)]);
  }

  /** The int64 labels from 0 up to `size`, which rows have by default. */
  static range(size: number): Index {
    return new Index(checkInteger('size', size, 0), [null]);
  }

  /** The labels, as a column for each level. */
  get levels(): readonly Column[] {
    this.columns ??= [new Column('int64', keep(arange(this.size)))];
    return this.columns;
  }

  get nlevels(): number {
    return this.names.length;
  }

  /** The name of a plain index; `null` for a `MultiIndex`. */
  get name(): string | null {
    return this.nlevels === 1 ? this.names[0] : null;
  }

  /** The bytes of the labels, stored or not. */
  get nbytes(): number {
    return this.isRange ? 8 * this.size : this.levels.reduce((sum, level) => sum + level.nbytes, 0);
  }

  /** Whether no label repeats. */
  get isUnique(): boolean {
    return this.isRange || this.finder.isUnique;
  }

  /** @internal Built on first use, and kept. */
  get finder(): RowFinder {
    this.cachedFinder ??= keep(new RowFinder(this.levels));
    return this.cachedFinder;
  }

  /**
   * The labels of a plain index, not a copy.
   *
   * @throws {TypeError} for a `MultiIndex`.
   */
  toColumn(): Column {
    if (this.nlevels === 1) return this.levels[0];
    throw new TypeError('a MultiIndex is not one column; use levels or toDict');
  }

  /** Copies the labels into a JS array; those of a `MultiIndex` are arrays. */
  tolist(options?: ReadOptions): Label[] {
    const lists = this.levels.map((level) => level.tolist(options));
    return this.nlevels === 1 ? lists[0] : lists[0].map((_, row) => lists.map((list) => list[row]));
  }

  /**
   * Each level, not a copy, under `labels`, or else its name, or else `idx_0`, `idx_1` and so on.
   *
   * @throws {ValueError} unless that gives each level a name of its own.
   */
  toDict(options?: { labels?: readonly string[] }): Record<string, Column> {
    checkOptions('toDict', options, ['labels']);
    const labels = options?.labels ?? this.names.map((name, k) => name ?? `idx_${k}`);
    if (
      !Array.isArray(labels) ||
      labels.length !== this.nlevels ||
      new Set(labels).size < labels.length
    ) {
      throw new ValueError(
        `${this.nlevels} levels need as many distinct labels; got ${describe(labels)}`,
      );
    }
    return Object.fromEntries(this.levels.map((level, k) => [labels[k], level]));
  }

  /** A new mask of the rows that have a label, or one of several. */
  lookup(key: Label | Labels): NDArray<'bool'> {
    const { keys } = this.finder;
    const wanted = new Uint8Array(keys.count + 1);
    for (const code of keys.find(toProbes(this, key))) wanted[code + 1] = 1;
    const codes = dataOf(keys.codes);
    return maskWhere(this.size, (row) => wanted[codes[row] + 1] === 1);
  }

  /**
   * Copies these labels, and then those of `other`. A name stays if both have it.
   *
   * @throws {ValueError} if they differ in their number of levels.
   */
  concat(other: Index | ColumnLike): Index {
    return concatIndexes([this, Index.from(other)]);
  }

  /**
   * Copies the labels at some positions.
   *
   * @throws {IndexError} for a position out of range.
   */
  take(positions: Positions): Index {
    return this.takeRows(resolvePositions(positions, this.size));
  }

  /** Tells whether `other` has equal labels in the same order, whatever its dtypes and names. */
  equals(other: Index): boolean {
    if (!(other instanceof Index) || other.nlevels !== this.nlevels || other.size !== this.size)
      return false;
    if (other === this || (other.isRange && this.isRange)) return true;
    return this.levels.every((level, k) => equalColumns(level, other.levels[k]));
  }

  /** @internal */
  takeRows(rows: Int32Array): Index {
    if (this.isRange)
      return new Index([new Column('int64', asarray(rows).astype('int64'))], this.names);
    return indexOf(
      this.levels.map((level) => takeRows(level, rows)),
      this.names,
    );
  }

  /** @internal */
  labelAt(row: number): Label {
    if (this.isRange) return row;
    const label = this.levels.map((level) => level.item(row));
    return this.nlevels === 1 ? label[0] : label;
  }

  /** The first and last labels. */
  toString(): string {
    return formatIndex(this);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/**
 * Labels with several levels, as grouping by several keys makes them.
 *
 * @example
 * MultiIndex.fromArrays([[1, 1, 2], ['red', 'blue', 'red']], { names: ['num', 'color'] });
 */
export class MultiIndex extends Index {
  /**
   * Makes one from a column for each level, sharing their memory.
   *
   * @throws {ValueError} for fewer than two levels, or if their lengths differ.
   */
  static fromArrays(
    levels: readonly ColumnLike[],
    options?: { names?: readonly (string | null)[] },
  ): MultiIndex {
    checkOptions('MultiIndex.fromArrays', options, ['names']);
    const columns = toColumns('levels', levels);
    if (columns.length < 2)
      throw new ValueError('a MultiIndex has two levels or more; use Index.from');
    const names = options?.names ?? levels.map((level) => (level as { name?: string }).name);
    if (!Array.isArray(names) || names.length !== columns.length) {
      throw new ValueError(`${columns.length} levels need as many names; got ${describe(names)}`);
    }
    return new MultiIndex(columns, names.map(checkName));
  }

  /** Like {@link fromArrays}, from an array for each row. */
  static fromTuples(
    labels: readonly (readonly Value[])[],
    options?: { names?: readonly (string | null)[] },
  ): MultiIndex {
    return MultiIndex.fromArrays(
      transpose(labels, options?.names?.length ?? labels[0]?.length ?? 0),
      options,
    );
  }
}

export function indexOf(levels: readonly Column[], names: readonly (string | null)[]): Index {
  return new (levels.length > 1 ? MultiIndex : Index)(levels, names);
}

export function sharedNames(indexes: readonly Index[]): (string | null)[] {
  const [{ names }] = indexes;
  const odd = indexes.find(({ nlevels }) => nlevels !== names.length);
  if (odd)
    throw new ValueError(`cannot combine indexes of ${names.length} and ${odd.nlevels} levels`);
  return names.map((name, k) => (indexes.every((index) => index.names[k] === name) ? name : null));
}

export function concatIndexes(indexes: readonly Index[]): Index {
  const names = sharedNames(indexes);
  return indexOf(
    names.map((_, k) => concatColumns(indexes.map(({ levels }) => levels[k]))),
    names,
  );
}
