import {
  type HistogramOptions,
  type HistogramResult,
  histogramBinEdges,
  histogram as localHistogram,
} from '@ndkit/histogram';
import { get } from '@ndkit/indexing';
import {
  type ArrayLike,
  asarray,
  type DTypeOf,
  keep,
  type NDArray,
  zeros,
} from '@ndkit/ndarray-core';
import { checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import { type Deferred, defer } from './deferred.ts';
import { checkRemote, type Local, type Operand, sessionOf, toArray } from './operands.ts';
import { call } from './python.ts';
import type { AnyRemoteArray, RemoteArray } from './remote-array.ts';

/** The options of the local `histogram`, but that `bins` cannot name an estimator. */
export interface RemoteHistogramOptions extends Pick<HistogramOptions, 'range' | 'density'> {
  /** The number of equal bins, 10 by default, or their edges. */
  bins?: ArrayLike;
  /** A weight for each sample. */
  weights?: Operand;
}

type Totals<O> = O extends { density: true }
  ? 'float64'
  : O extends { weights: infer W }
    ? DTypeOf<Local<W>>
    : 'int64';

/**
 * Counts the samples in each bin, as the local `histogram` does. Without `range` or edges, it reads
 * the samples twice.
 *
 * @throws {ValueError} for bad bins, or for samples that are not finite if they set the range.
 * @example
 * const { hist, binEdges } = await histogram(x, { bins: 100, range: [0, 1] }).collect();
 */
export function histogram<const O extends RemoteHistogramOptions = { bins?: number }>(
  a: AnyRemoteArray,
  options?: O,
): Deferred<HistogramResult<Totals<O>>>;
export function histogram(
  a: AnyRemoteArray,
  options: RemoteHistogramOptions = {},
): Deferred<HistogramResult> {
  checkOptions('histogram', options, ['bins', 'range', 'weights', 'density']);
  const { bins = 10, range = null, weights, density } = options;
  if (typeof bins === 'string') {
    throw new TypeError(`on a cluster, bins must be a count or edges; got ${describe(bins)}`);
  }
  const session = sessionOf('histogram', [checkRemote('histogram', a), weights]);
  const samples = a.astype(a.dtype === 'bool' ? 'uint8' : a.dtype);
  const none = zeros([0], { dtype: samples.dtype });
  const fixedEdges: NDArray = keep(histogramBinEdges(none, { bins, range }).copy());
  const isCount = asarray(bins).ndim === 0;
  const rule = isCount ? fixedEdges.size - 1 : fixedEdges;
  const weighting =
    weights === undefined ? null : call('operations.as_dask', toArray(session, weights));
  const totals = (seen: NDArray): RemoteArray =>
    samples.derive('summaries.histogram', rule, seen, range, weighting);
  const fixedTotals = totals(none);
  const needsRange = range === null && isCount;

  return defer(async (job) => {
    const seen = needsRange ? await samples.derive('summaries.extremes').collect(job) : null;
    const binEdges: NDArray = seen ? histogramBinEdges(seen, { bins: rule }) : fixedEdges.copy();
    const hist = await (seen ? totals(seen) : fixedTotals).collect(job);
    if (!density) return { hist, binEdges };
    return localHistogram(get(binEdges, ':-1'), { bins: binEdges, weights: hist, density });
  });
}
