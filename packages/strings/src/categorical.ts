import { take } from '@ndkit/indexing';
import {
  type ArrayLike,
  asarray,
  type DType,
  type FloatDType,
  frombuffer,
  type IntegerDType,
  less,
  type NDArray,
  type Scalar,
  ValueError,
} from '@ndkit/ndarray-core';
import { borrowData, checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import { checkedCategories, checkedCodes, codesIn, type Renaming, renamed } from './categories.ts';
import { type Coding, compareCodes, countCodes, renumber, translate } from './coding.ts';
import { lookUp } from './look-up.ts';
import type { AstypeOptions, CategoricalOptions, StringsLike } from './options.ts';
import { StringArray } from './string-array.ts';
import { Strings } from './strings.ts';
import { allocate, type StringBuffers } from './utf8/buffers.ts';
import { EQUAL } from './utf8/compare.ts';
import { takeRows } from './utf8/move.ts';

const readOnly = <D extends DType>(a: NDArray<D>): NDArray<D> =>
  frombuffer(a.data, { dtype: a.dtype, writeable: false });

/**
 * An immutable 1-D array of strings, held as int32 codes into its distinct `categories`.
 *
 * @example
 * const size = Categorical.from(['M', 'S', null, 'L'], { categories: ['S', 'M', 'L'], ordered: true });
 * size.ge('M').tolist(); // [true, false, false, true]
 */
export class Categorical extends StringArray<Categorical> {
  /** The labels: distinct, and none missing. */
  readonly categories: Strings;
  /** Whether the order of the categories has meaning. */
  readonly ordered: boolean;
  private readonly rows: Int32Array;
  private grouping?: NDArray<'int64'>;

  private constructor(codes: Int32Array, categories: Strings, ordered: boolean) {
    super();
    if (!(codes instanceof Int32Array && categories instanceof Strings)) {
      throw new TypeError('make a Categorical with Categorical.from(), not with new');
    }
    this.rows = codes;
    this.categories = categories;
    this.ordered = ordered;
  }

  /**
   * Encodes strings. A `Categorical` keeps its categories and order unless options replace them.
   *
   * @throws {ValueError} if `categories` repeat, or one is missing.
   */
  static from(values: StringsLike, options?: CategoricalOptions): Categorical {
    checkOptions('Categorical.from', options, ['categories', 'ordered', 'naValue']);
    const { categories, ordered, naValue } = options ?? {};
    let result: Categorical;
    if (values instanceof Categorical) result = values;
    else {
      const { codes, uniques } = Strings.from(values).factorize({ sort: !categories });
      result = new Categorical(borrowData(codes), uniques, false);
    }
    if (categories) result = result.setCategories(categories);
    if (naValue !== undefined) result = result.without([naValue]);
    return new Categorical(result.rows, result.categories, ordered ?? result.ordered);
  }

  /**
   * Makes one from a copy of `codes`, which index `categories`; -1 is a missing value.
   *
   * @throws {TypeError} if `codes` are not integers.
   * @throws {ValueError} for a code out of range, or if `categories` repeat or one is missing.
   */
  static fromCodes(
    codes: ArrayLike,
    categories: StringsLike,
    options?: { ordered?: boolean },
  ): Categorical {
    checkOptions('fromCodes', options, ['ordered']);
    const labels = checkedCategories(categories);
    return new Categorical(checkedCodes(codes, labels.size), labels, options?.ordered ?? false);
  }

  /**
   * Copies the rows of `parts`, matched by label, with the categories in order of appearance. The
   * result is ordered if all parts are, and have the same categories in the same order.
   */
  static concat(parts: readonly StringsLike[]): Categorical {
    if (!Array.isArray(parts)) throw new TypeError(`concat takes an array; got ${describe(parts)}`);
    const all = parts.map((part) => Categorical.from(part));
    const labels = Strings.concat(all.map((part) => part.categories)).factorize();
    const categories = labels.uniques;
    const size = all.reduce((sum, part) => sum + part.size, 0);
    const codes = allocate('int32', size);
    let [row, label] = [0, 0];
    for (const part of all) {
      translate(part.rows, borrowData(labels.codes).subarray(label), codes.subarray(row));
      row += part.size;
      label += part.categories.size;
    }
    const ordered = all.every((part) => part.ordered && part.categories.equals(categories));
    return new Categorical(codes, categories, ordered && all.length > 0);
  }

  /** A read-only view of each row's place in `categories`; -1 for a missing value. */
  get codes(): NDArray<'int32'> {
    return frombuffer(this.rows, { writeable: false });
  }

  /** The rows grouped in the order of the categories, missing values last. It is computed once. */
  get permutation(): NDArray<'int64'> {
    this.grouping ??= readOnly(this.argsort());
    return this.grouping;
  }

  /**
   * Category `k` has the rows in `permutation` from `segments[k]` up to `segments[k + 1]`. The
   * last entry is where the missing values start.
   */
  get segments(): NDArray<'int64'> {
    const starts = countCodes(this.coding()).fill(0, 0, 1);
    for (let k = 1; k < starts.length; k++) starts[k] += starts[k - 1];
    return asarray(starts).astype('int64');
  }

  get size(): number {
    return this.rows.length;
  }

  get nbytes(): number {
    return this.rows.byteLength + this.categories.nbytes;
  }

  /** The number of missing values. */
  get nullCount(): number {
    return countCodes(this.coding())[0];
  }

  isna(): NDArray<'bool'> {
    return less(this.codes, 0);
  }

  tolist(): (string | null)[] {
    if (this.size < this.categories.size) return this.toStrings().tolist();
    const labels = this.categories.tolist();
    const list = new Array<string | null>(this.size);
    this.rows.forEach((code, row) => {
      list[row] = code < 0 ? null : labels[code];
    });
    return list;
  }

  toStrings(): Strings {
    return Strings.wrap(takeRows(this.labels, this.rows));
  }

  isin(values: StringsLike): NDArray<'bool'> {
    const wanted = Strings.from(values);
    return this.spread(this.categories.isin(wanted), wanted.nullCount > 0);
  }

  fillna(value: string): Categorical {
    const fill = this.codeOf(value);
    return this.withCodes(this.rows.map((code) => (code < 0 ? fill : code)));
  }

  cat(other: string | StringsLike, options?: { sep?: string; naRep?: string }): Categorical {
    return typeof other === 'string' && options?.naRep === undefined
      ? this.relabel(this.categories.cat(other, options).buffers)
      : Categorical.from(this.toStrings().cat(other, options));
  }

  astype<D extends IntegerDType | FloatDType>(dtype: D, options?: AstypeOptions): NDArray<D> {
    const { codes, used } = renumber(this.coding(), false, true);
    const numbers: NDArray = Strings.wrap(takeRows(this.labels, used)).astype(dtype, options);
    return take(numbers, codes) as NDArray<D>;
  }

  /**
   * The first category in use, or `null` if all values are missing.
   *
   * @throws {TypeError} unless it is ordered.
   */
  min(): string | null {
    return this.usedInOrder('min').at(0) ?? null;
  }

  /** Like {@link min}, but the last. */
  max(): string | null {
    return this.usedInOrder('max').at(-1) ?? null;
  }

  /** A view in which the order of the categories has meaning. */
  asOrdered(): Categorical {
    return new Categorical(this.rows, this.categories, true);
  }

  /** A view in which the order of the categories has no meaning. */
  asUnordered(): Categorical {
    return new Categorical(this.rows, this.categories, false);
  }

  /**
   * A view with more categories at the end.
   *
   * @throws {ValueError} if one is there already.
   */
  addCategories(added: string | StringsLike): Categorical {
    const all = Strings.concat([this.categories, typeof added === 'string' ? [added] : added]);
    return new Categorical(this.rows, checkedCategories(all), this.ordered);
  }

  /**
   * A copy without some categories, whose rows become missing.
   *
   * @throws {ValueError} if one is not a category.
   */
  removeCategories(removals: string | StringsLike): Categorical {
    const labels = Strings.from(typeof removals === 'string' ? [removals] : removals).dropna();
    const stranger = codesIn(this.categories, labels).indexOf(-1);
    if (stranger < 0) return this.without(labels);
    throw new ValueError(`cannot remove ${describe(labels.item(stranger))}: it is not a category`);
  }

  /** A copy with only the categories that occur. */
  removeUnusedCategories(): Categorical {
    const { codes, used } = renumber(this.coding(), true, false);
    return new Categorical(codes, this.categories.take(used), this.ordered);
  }

  /**
   * A view with other labels: a list of as many, a mapping of some, or a function of the old one.
   *
   * @throws {ValueError} if the new labels repeat, or are too many or too few.
   */
  renameCategories(renaming: Renaming): Categorical {
    return new Categorical(this.rows, renamed(this.categories, renaming), this.ordered);
  }

  /**
   * A copy with the same values, and the same categories in another order.
   *
   * @throws {ValueError} if `categories` are other ones.
   */
  reorderCategories(categories: StringsLike, options?: { ordered?: boolean }): Categorical {
    checkOptions('reorderCategories', options, ['ordered']);
    const labels = Strings.from(categories);
    if (labels.size !== this.categories.size || codesIn(labels, this.categories).includes(-1)) {
      throw new ValueError(
        `${labels.preview()} is not a reordering of ${this.categories.preview()}`,
      );
    }
    return this.setCategories(labels, options);
  }

  /**
   * A copy with other categories; a value outside them becomes missing. With `rename`, rows keep
   * their codes instead of their labels.
   *
   * @throws {ValueError} if `categories` repeat, or one is missing.
   */
  setCategories(
    categories: StringsLike,
    options?: { ordered?: boolean; rename?: boolean },
  ): Categorical {
    checkOptions('setCategories', options, ['ordered', 'rename']);
    const labels = checkedCategories(categories);
    const codes = options?.rename
      ? this.rows.map((code) => (code < labels.size ? code : -1))
      : translate(this.rows, codesIn(labels, this.categories));
    return new Categorical(codes, labels, options?.ordered ?? this.ordered);
  }

  /** @internal */
  protected get labels(): StringBuffers {
    return this.categories.buffers;
  }

  /** @internal */
  protected read(row: number): string | null {
    return this.rows[row] < 0 ? null : this.categories.item(this.rows[row]);
  }

  /** @internal */
  protected pick(rows: Int32Array): Categorical {
    return this.withCodes(translate(rows, this.rows));
  }

  /** @internal */
  protected range(start: number, count: number): Categorical {
    return this.withCodes(this.rows.subarray(start, start + count));
  }

  /** @internal */
  protected coding(): Coding {
    return { codes: this.rows, count: this.categories.size };
  }

  /** @internal */
  protected decode(_coding: Coding, codes: Int32Array): Categorical {
    return this.withCodes(codes);
  }

  /** @internal */
  protected spread<D extends DType>(answers: NDArray<D>, na: Scalar): NDArray<D> {
    return lookUp(this.rows, answers, na) as NDArray<D>;
  }

  /** @internal Categories whose labels have become equal are merged, and then lose their order. */
  protected relabel(labels: StringBuffers): Categorical {
    const { codes, uniques } = Strings.wrap(labels).factorize();
    if (uniques.size === this.categories.size)
      return new Categorical(this.rows, uniques, this.ordered);
    return new Categorical(translate(this.rows, borrowData(codes)), uniques, false);
  }

  /** @internal */
  protected compare(other: string | null | StringsLike, outcomes: number): NDArray<'bool'> {
    const byOrder = outcomes !== EQUAL;
    if (byOrder) this.checkOrdered('comparison by order');
    if (typeof other === 'string' || other === null) {
      const [code] =
        byOrder && other !== null ? [this.codeOf(other)] : codesIn(this.categories, [other]);
      return compareCodes(this.rows, Int32Array.of(code), 0, outcomes);
    }
    if (
      byOrder &&
      !(other instanceof Categorical && other.ordered && other.categories.equals(this.categories))
    ) {
      throw new TypeError('to compare by order, both sides must be ordered by the same categories');
    }
    const codes =
      other instanceof Categorical
        ? translate(other.rows, codesIn(this.categories, other.categories))
        : codesIn(this.categories, other);
    this.checkSameSize({ size: codes.length });
    return compareCodes(this.rows, codes, 1, outcomes);
  }

  /** @internal */
  protected describe(rows: string): string {
    const order = this.ordered ? ', ordered' : '';
    return `Categorical(${rows}, categories: ${this.categories.preview()}${order})`;
  }

  private withCodes(codes: Int32Array): Categorical {
    return new Categorical(codes, this.categories, this.ordered);
  }

  private without(labels: StringsLike): Categorical {
    return this.setCategories(
      this.categories.get(less(Strings.from(labels).getIndexer(this.categories), 0)),
    );
  }

  private codeOf(label: string): number {
    const [code] = codesIn(this.categories, [label]);
    if (code >= 0) return code;
    throw new TypeError(
      `${describe(label)} is not among the categories ${this.categories.preview()}`,
    );
  }

  private checkOrdered(operation: string): void {
    if (!this.ordered)
      throw new TypeError(`${operation} needs an ordered Categorical; see asOrdered()`);
  }

  private usedInOrder(operation: string): (string | null)[] {
    this.checkOrdered(operation);
    return this.unique().dropna().sortValues().tolist();
  }
}
