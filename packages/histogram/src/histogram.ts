import { RuntimeWarning, warn } from '@ndkit/errstate';
import type { ArrayLike, DType, NDArray } from '@ndkit/ndarray-core';
import { asRealArray, checkChoice, checkOptions } from '@ndkit/ndarray-core/kernel';
import { equalEdges, toCountOrEdges } from './bins/edges.ts';
import { type BinEstimator, estimateBins, estimatorNames } from './bins/estimators.ts';
import { edgeDType, outerEdges, type Range } from './bins/outer-edges.ts';
import { densityOf } from './density.ts';
import { binTotals } from './fill/totals.ts';
import { checkAxisBins } from './limits.ts';
import type { EdgeDType, HistDType } from './result-types.ts';
import { toWeights } from './samples.ts';

/** The options of {@link histogramBinEdges}. */
export interface BinEdgesOptions {
  /** A number of equal bins (by default 10), a rule that chooses one, or ascending edges. */
  bins?: ArrayLike | BinEstimator;
  /** The ends of equal bins; by default the least and the greatest sample. */
  range?: Range | null;
  /** What each sample adds to its bin, in place of 1. No rule for `bins` takes them. */
  weights?: ArrayLike;
}

/** The options of {@link histogram}. */
export interface HistogramOptions extends BinEdgesOptions {
  /** Scales the result so that its integral over the bins is 1. */
  density?: boolean;
}

/** The total in each bin, and the edges, of which there is one more. */
export interface HistogramResult<H extends DType = DType, E extends DType = DType> {
  hist: NDArray<H>;
  binEdges: NDArray<E>;
}

function toSamples(a: ArrayLike): NDArray {
  const samples = asRealArray('a', a);
  if (samples.dtype === 'bool') warn(new RuntimeWarning('Converting input from bool to uint8'));
  return samples;
}

function edgesFor(samples: NDArray, { bins = 10, range, weights }: BinEdgesOptions): NDArray {
  const rule =
    typeof bins === 'string'
      ? checkChoice('bins', bins, estimatorNames())
      : toCountOrEdges('bins', bins);
  if (typeof rule === 'object') return rule;
  if (typeof rule === 'string' && weights !== undefined) {
    throw new TypeError(`bins '${rule}' cannot be estimated from weighted samples`);
  }
  const outer = outerEdges('range', range, samples, samples.dtype);
  const dtype = edgeDType(samples, range);
  const count = typeof rule === 'string' ? estimateBins(rule, samples, outer, dtype) : rule;
  checkAxisBins(`bins '${rule}'`, count);
  return equalEdges(outer, count, dtype).astype(dtype, { copy: false });
}

/**
 * Returns a new array of the edges that {@link histogram} would use.
 *
 * @throws {ValueError} for a range that is not finite, edges that fall, or more than 2^24 bins.
 * @example
 * histogramBinEdges([0, 1, 5], { bins: 2 }); // [0, 2.5, 5]
 */
export function histogramBinEdges<
  T extends ArrayLike,
  const O extends BinEdgesOptions = { bins?: number },
>(a: T, options?: O): NDArray<EdgeDType<T, O>>;
export function histogramBinEdges(a: ArrayLike, options: BinEdgesOptions = {}): unknown {
  checkOptions('histogramBinEdges', options, ['bins', 'range', 'weights']);
  const samples = toSamples(a);
  toWeights(options.weights, samples.shape, 'any');
  return edgesFor(samples, options);
}

/**
 * Counts the elements of `a` in each bin, and returns new arrays. A bin includes its lower edge, and
 * the last one its upper edge too. NaN, and what lies outside, is left out.
 *
 * @throws {ValueError} for a range that is not finite, edges that fall, weights in another shape
 * than `a`, or more than 2^24 bins.
 * @throws {TypeError} for complex samples.
 * @example
 * const { hist, binEdges } = histogram([1, 2, 1], { bins: [0, 1, 2, 3] }); // hist is [0, 2, 1]
 */
export function histogram<
  T extends ArrayLike,
  const O extends HistogramOptions = { bins?: number },
>(a: T, options?: O): HistogramResult<HistDType<O>, EdgeDType<T, O>>;
export function histogram(a: ArrayLike, options: HistogramOptions = {}): unknown {
  checkOptions('histogram', options, ['bins', 'range', 'weights', 'density']);
  const samples = toSamples(a);
  const weights = toWeights(options.weights, samples.shape, 'any');
  const binEdges = edgesFor(samples, options);
  const hist = binTotals([samples], [binEdges], weights?.dtype ?? 'int64', weights);
  return { hist: options.density ? densityOf(hist, [binEdges]) : hist, binEdges };
}
