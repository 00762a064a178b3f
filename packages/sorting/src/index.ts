export { lexsort } from './lexsort.ts';
export { argpartition, type PartitionOptions, partition } from './partition.ts';
export { median, nanmedian } from './quantile/median.ts';
export type { QuantileMethod } from './quantile/methods.ts';
export {
  nanpercentile,
  nanquantile,
  percentile,
  type QuantileFunction,
  type QuantileOptions,
  quantile,
} from './quantile/quantile.ts';
export type { MedianOptions } from './quantile/reduction.ts';
export type { MedianResult, QuantileResult } from './quantile/result-types.ts';
export { type SearchsortedOptions, searchsorted } from './searchsorted.ts';
export { type IsinOptions, isin } from './sets/isin.ts';
export {
  type Intersection,
  intersect1d,
  type SetOptions,
  setdiff1d,
  setxor1d,
  union1d,
} from './sets/set-operations.ts';
export {
  type UniqueAllResult,
  type UniqueOptions,
  type UniqueResult,
  unique,
  uniqueAll,
  uniqueCounts,
  uniqueInverse,
  uniqueValues,
} from './sets/unique.ts';
export { argsort, type SortOptions, sort } from './sort.ts';
