import type { DType, FloatDType, IntegerDType, NDArray, Scalar } from '@ndkit/ndarray-core';
import { all, logicalAnd, logicalNot, logicalOr } from '@ndkit/ndarray-core';
import { checkInteger, checkOptions } from '@ndkit/ndarray-core/kernel';
import type { Categorical } from './categorical.ts';
import type { AstypeOptions, SearchOptions, StringsLike } from './options.ts';
import { RowArray } from './row-array.ts';
import type { Strings } from './strings.ts';
import type { StringBuffers } from './utf8/buffers.ts';
import { changeCase } from './utf8/case.ts';
import { EQUAL, GREATER, LESS } from './utf8/compare.ts';
import { countCodePoints } from './utf8/lengths.ts';
import { type Anchor, search } from './utf8/search.ts';

/**
 * What `Strings` and `Categorical` have in common. Both are immutable, and a `Categorical` does
 * all work on text once for each category.
 *
 * @example
 * const countVowelStarts = (names: StringArray) => sum(names.contains('^[aeiou]'));
 */
export abstract class StringArray<
  Self extends RowArray<Self> = Strings | Categorical,
> extends RowArray<Self> {
  /** The rows as `Strings`: itself, or a copy of a `Categorical`. */
  abstract toStrings(): Strings;

  /**
   * Marks the rows that equal one of `values`. A missing value matches a missing value.
   *
   * @throws {TypeError} if `values` is a lone string.
   */
  abstract isin(values: StringsLike): NDArray<'bool'>;

  /**
   * A copy with `value` in place of each missing value.
   *
   * @throws {TypeError} if `value` is not among the categories of a `Categorical`.
   */
  abstract fillna(value: string): Self;

  /**
   * Appends to each row one string, or that row of `other`, with `sep` between. If either is
   * missing, so is the result, unless `naRep` stands in.
   *
   * @throws {ValueError} if the lengths differ.
   * @example
   * first.cat(last, { sep: ' ' });
   */
  abstract cat(other: string | StringsLike, options?: { sep?: string; naRep?: string }): Self;

  /**
   * Reads each row as a number, by the rules of Python's `int` or `float`.
   *
   * @throws {ValueError} for text that is not a number, or a missing value in an integer dtype.
   * @throws {OverflowError} for an integer that `dtype` cannot hold.
   * @example
   * Strings.from(['1.5', null, 'n/a']).astype('float64', { errors: 'coerce' }); // [1.5, NaN, NaN]
   */
  abstract astype<D extends IntegerDType | FloatDType>(
    dtype: D,
    options?: AstypeOptions,
  ): NDArray<D>;

  /** @internal The text to work on: the rows themselves, or the categories. */
  protected abstract get labels(): StringBuffers;
  /** @internal Turns one answer a label, in a new array, into one a row. */
  protected abstract spread<D extends DType>(answers: NDArray<D>, na: Scalar): NDArray<D>;
  /** @internal The same rows with new text for each label. */
  protected abstract relabel(labels: StringBuffers): Self;
  /** @internal Marks the rows whose order against `other` is one of the bits in `outcomes`. */
  protected abstract compare(other: string | null | StringsLike, outcomes: number): NDArray<'bool'>;

  /**
   * Marks the rows equal to a string, or to the same row of `other`. A missing value equals nothing.
   *
   * @throws {ValueError} if the lengths differ.
   */
  eq(other: string | null | StringsLike): NDArray<'bool'> {
    return this.compare(other, EQUAL);
  }

  /** The opposite of {@link eq}. */
  ne(other: string | null | StringsLike): NDArray<'bool'> {
    const equal = this.eq(other);
    return logicalNot(equal, { out: equal });
  }

  /**
   * Marks the rows that sort before `other`; never a missing one.
   *
   * @throws {TypeError} for a `Categorical` that is not ordered, or whose order `other` lacks.
   */
  lt(other: string | null | StringsLike): NDArray<'bool'> {
    return this.compare(other, LESS);
  }

  /** Like {@link lt}, for `<=`. */
  le(other: string | null | StringsLike): NDArray<'bool'> {
    return this.compare(other, LESS | EQUAL);
  }

  /** Like {@link lt}, for `>`. */
  gt(other: string | null | StringsLike): NDArray<'bool'> {
    return this.compare(other, GREATER);
  }

  /** Like {@link lt}, for `>=`. */
  ge(other: string | null | StringsLike): NDArray<'bool'> {
    return this.compare(other, GREATER | EQUAL);
  }

  /** Whether `other` has the same text, and missing values, in the same rows. */
  equals(other: StringArray): boolean {
    if (!(other instanceof StringArray) || other.size !== this.size) return false;
    return all(logicalOr(this.eq(other), logicalAnd(this.isna(), other.isna())));
  }

  /**
   * Marks the rows that hold a match of `pattern`, in time linear in the text. It is a regular
   * expression unless `regex` is `false`.
   *
   * @throws {ValueError} for a pattern that RE2 refuses, as one with lookaround or backreferences.
   * @example
   * names.contains('an+a');
   * names.contains('(', { regex: false });
   */
  contains(pattern: string, options?: SearchOptions): NDArray<'bool'> {
    return this.search('contains', [pattern], options);
  }

  /** Like {@link contains}, at the start of a row, for one pattern or any of several, by default literal. */
  startswith(pattern: string | readonly string[], options?: SearchOptions): NDArray<'bool'> {
    return this.search('startswith', [pattern].flat(), options);
  }

  /** Like {@link startswith}, at the end of a row. */
  endswith(pattern: string | readonly string[], options?: SearchOptions): NDArray<'bool'> {
    return this.search('endswith', [pattern].flat(), options);
  }

  /** Counts the code points of each row. A missing value gives `na`, by default -1. */
  len(options?: { na?: number }): NDArray<'int64'> {
    checkOptions('len', options, ['na']);
    const na = checkInteger('na', options?.na ?? -1);
    return this.spread(countCodePoints(this.labels), na);
  }

  /** A copy in lower case, as Python's `str.lower` gives it. */
  lower(): Self {
    return this.relabel(changeCase(this.labels, 'lower'));
  }

  /** A copy in upper case, as Python's `str.upper` gives it: `'ß'` becomes `'SS'`. */
  upper(): Self {
    return this.relabel(changeCase(this.labels, 'upper'));
  }

  /** A copy in which each run of letters has a capital first, and then lower case. */
  title(): Self {
    return this.relabel(changeCase(this.labels, 'title'));
  }

  /** A copy in which each row has a capital first, and then lower case. */
  capitalize(): Self {
    return this.relabel(changeCase(this.labels, 'capitalize'));
  }

  private search(anchor: Anchor, patterns: string[], options?: SearchOptions): NDArray<'bool'> {
    checkOptions(anchor, options, ['regex', 'case', 'na']);
    const { regex = anchor === 'contains', case: matchCase = true, na = false } = options ?? {};
    return this.spread(search(this.labels, patterns, anchor, regex, matchCase), na);
  }
}
