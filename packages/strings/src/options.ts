import type { Slice } from '@ndkit/indexing';
import type { ArrayLike, NDArray } from '@ndkit/ndarray-core';

/** `Strings`, a `Categorical`, or JS strings in which `null` and `undefined` are missing values. */
export type StringsLike = Iterable<string | null | undefined> & object;

/** Selects rows: a slice, as a `Slice` or as text like `'1:5:2'`; an array of integers; a mask. */
export type RowIndex = Slice | string | Exclude<ArrayLike, number | bigint | boolean>;

/** How `contains`, `startswith` and `endswith` read a pattern. */
export interface SearchOptions {
  /** Whether it is in RE2's syntax. As in pandas, by default only that of `contains` is. */
  regex?: boolean;
  /** `false` ignores case. */
  case?: boolean;
  /** The answer for a missing value, by default `false`. */
  na?: boolean;
}

/** The direction of a sort, which is always stable. */
export interface ArgsortOptions {
  /** By default `true`. */
  ascending?: boolean;
  /** Where missing values go, by default `'last'`. */
  naPosition?: 'first' | 'last';
}

/** What `astype` does with a row that holds no number. */
export interface AstypeOptions {
  /** `'coerce'` counts text that is not a number as missing. By default `'raise'`. */
  errors?: 'raise' | 'coerce';
  /** What a missing value becomes: by default NaN, which an integer dtype refuses. */
  na?: number | bigint;
}

/** How `factorize` numbers the values. */
export interface FactorizeOptions {
  /** Numbers them in sorted order, and not in order of appearance. */
  sort?: boolean;
  /** By default a missing value has code -1; `false` makes it one of the uniques. */
  useNaSentinel?: boolean;
}

/** Row `i` is row `codes[i]` of `uniques`. */
export interface Factorization<T> {
  codes: NDArray<'int32'>;
  uniques: T;
}

/** The order and the rows of `valueCounts`. */
export interface ValueCountsOptions {
  /** By default `true`: ordered by count. */
  sort?: boolean;
  /** By default `false`: the most frequent first. */
  ascending?: boolean;
  /** By default `true`: missing values are not counted. */
  dropna?: boolean;
}

/** `values[i]` occurs `counts[i]` times. */
export interface ValueCounts<T> {
  values: T;
  counts: NDArray<'int64'>;
}

/** The categories of a new `Categorical`. */
export interface CategoricalOptions {
  /** By default the distinct values, sorted. A value outside them becomes missing. */
  categories?: StringsLike;
  /** Whether their order has meaning, which `lt`, `min` and the like need. */
  ordered?: boolean;
  /** A string that stands for a missing value, as `'N/A'`. */
  naValue?: string;
}
