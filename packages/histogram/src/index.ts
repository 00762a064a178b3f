export { Histogram, type HistogramBins } from './accumulator.ts';
export { type BincountOptions, bincount } from './bincount.ts';
export type { BinEstimator } from './bins/estimators.ts';
export { digitize } from './digitize.ts';
export {
  type BinEdgesOptions,
  type HistogramOptions,
  type HistogramResult,
  histogram,
  histogramBinEdges,
} from './histogram.ts';
export type { HistogramState } from './histogram-state.ts';
export {
  type Histogram2dResult,
  type HistogramddOptions,
  type HistogramddResult,
  histogram2d,
  histogramdd,
} from './histogramdd.ts';
