export {
  type Cumulative,
  type CumulativeOptions,
  cumprod,
  cumsum,
  nancumprod,
  nancumsum,
} from './cumulative.ts';
export { type DiffOptions, diff } from './diff.ts';
export { max, min, nanmax, nanmin, ptp } from './extremes.ts';
export { mean, nanmean } from './mean.ts';
export { argmax, argmin, nanargmax, nanargmin } from './positions.ts';
export type { Reduction, ReductionOptions } from './signatures.ts';
export { nanprod, nansum, prod, sum } from './totals.ts';
export { all, any, countNonzero } from './truth.ts';
export { nanstd, nanvar, std, variance } from './variance.ts';
