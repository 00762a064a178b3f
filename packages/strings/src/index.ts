export { Categorical } from './categorical.ts';
export type { Renaming } from './categories.ts';
export type {
  ArgsortOptions,
  AstypeOptions,
  CategoricalOptions,
  Factorization,
  FactorizeOptions,
  RowIndex,
  SearchOptions,
  StringsLike,
  ValueCounts,
  ValueCountsOptions,
} from './options.ts';
export type { StringArray } from './string-array.ts';
export { Strings } from './strings.ts';
export type { ArrowBuffers, StringBuffers } from './utf8/buffers.ts';
