import { type ArrayLike, type DType, NDArray, promoteTypes, ValueError } from '@ndkit/ndarray-core';
import {
  asRealArray,
  checkOptions,
  checkRank,
  describe,
  describeShape,
  isScalar,
  MAX_DIMENSIONS,
} from '@ndkit/ndarray-core/kernel';
import { equalEdges, toCountOrEdges } from './bins/edges.ts';
import { outerEdges, type Range } from './bins/outer-edges.ts';
import { densityOf } from './density.ts';
import { binTotals } from './fill/totals.ts';
import { checkTotalBins } from './limits.ts';
import type { TableEdgeDType } from './result-types.ts';
import { toWeights } from './samples.ts';

/** The options of {@link histogramdd} and {@link histogram2d}. */
export interface HistogramddOptions {
  /** A number of equal bins for all axes (by default 10), or a number or edges for each. */
  bins?: ArrayLike;
  /** For each axis, the ends of its equal bins, or `null` for those of the samples. */
  range?: readonly (Range | null | undefined)[] | NDArray | null;
  /** What each sample adds to its bin, in place of 1. */
  weights?: ArrayLike;
  /** Scales the result so that its integral over the bins is 1. */
  density?: boolean;
}

/** The total in each bin, and the edges along each axis. */
export interface HistogramddResult<E extends DType = DType> {
  hist: NDArray<'float64'>;
  edges: NDArray<E>[];
}

/** The total in each bin, with `x` along the first axis, and the edges along both. */
export interface Histogram2dResult<E extends DType = DType> {
  hist: NDArray<'float64'>;
  xedges: NDArray<E>;
  yedges: NDArray<E>;
}

const OPTIONS = ['bins', 'range', 'weights', 'density'] as const;

/** The entries of a list or of an array's first axis; `undefined` for a single number. */
function entriesOf(bins: ArrayLike): readonly ArrayLike[] | undefined {
  if (Array.isArray(bins)) return bins;
  if (typeof bins === 'string') return undefined;
  const given = asRealArray('bins', bins);
  return given.ndim === 0 ? undefined : [...given];
}

/** A 1-D array of each coordinate, without a copy of any array. */
function columnsOf(sample: ArrayLike): NDArray[] {
  if (Array.isArray(sample) && sample.length > 0 && !isScalar(sample[0])) {
    if (sample.length > MAX_DIMENSIONS) {
      throw new ValueError(
        `a JS array as sample lists up to ${MAX_DIMENSIONS} coordinates; got ${sample.length}. For a list of points, pass array(sample)`,
      );
    }
    return sample.map((column: ArrayLike) => asRealArray('sample', column));
  }
  const points = asRealArray('sample', sample);
  if (points.ndim < 2) return [points.ravel()];
  if (points.ndim > 2 || points.shape[1] === 0) {
    throw new ValueError(`sample must have shape (N, D); got ${describeShape(points.shape)}`);
  }
  checkRank(points.shape[1]);
  return [...points.T];
}

function checkColumns(columns: readonly NDArray[]): void {
  if (columns.every((column) => column.ndim === 1 && column.size === columns[0].size)) return;
  const shapes = columns.map((column) => describeShape(column.shape)).join(', ');
  throw new ValueError(`the coordinates must be 1-D arrays of one length; got shapes ${shapes}`);
}

function edgesFor(
  columns: readonly NDArray[],
  { bins = 10, range }: HistogramddOptions,
): NDArray[] {
  const perAxis = entriesOf(bins) ?? columns.map(() => bins);
  if (perAxis.length !== columns.length) {
    throw new ValueError(
      `bins must have an entry for each of ${columns.length} axes; got ${perAxis.length}`,
    );
  }
  const ranges = range instanceof NDArray ? [...range] : range;
  if (ranges != null && ranges.length !== columns.length) {
    throw new ValueError(
      `range must have an entry for each of ${columns.length} axes; got ${ranges.length ?? describe(range)}`,
    );
  }
  const rules = perAxis.map((entry, i) => toCountOrEdges(`bins[${i}]`, entry));
  const lengths = rules.map((rule) => (typeof rule === 'number' ? rule : rule.size - 1));
  checkTotalBins(
    'bins',
    lengths.reduce((product, length) => product * length),
  );
  const dtype = columns.map((column) => column.dtype).reduce((a, b) => promoteTypes(a, b));
  return rules.map((rule, i) => {
    if (typeof rule !== 'number') return rule;
    const outer = outerEdges(`range[${i}]`, ranges?.[i], columns[i], dtype);
    return equalEdges(outer, rule, outer.precision, 'may repeat').astype(outer.precision, {
      copy: false,
    });
  });
}

function fillTable(columns: readonly NDArray[], options: HistogramddOptions): HistogramddResult {
  checkColumns(columns);
  const weights = toWeights(options.weights, columns[0].shape);
  const edges = edgesFor(columns, options);
  const hist = binTotals(columns, edges, 'float64', weights);
  return { hist: options.density ? (densityOf(hist, edges) as typeof hist) : hist, edges };
}

/**
 * Counts points in the bins of a D-dimensional table, and returns new arrays. `sample` is an
 * `NDArray` of shape (N, D), or a JS array of the D coordinates, each of length N.
 *
 * @throws {ValueError} for a range that is not finite, edges that fall, lengths that differ, or more
 * than 2^24 bins along an axis or 2^28 in all.
 * @example
 * const { hist, edges } = histogramdd([x, y, z], { bins: [5, 8, 4] }); // hist.shape is [5, 8, 4]
 */
export function histogramdd<
  T extends ArrayLike,
  const O extends HistogramddOptions = { bins?: number },
>(sample: T, options?: O): HistogramddResult<TableEdgeDType<T, O>>;
export function histogramdd(sample: ArrayLike, options: HistogramddOptions = {}): unknown {
  checkOptions('histogramdd', options, OPTIONS);
  return fillTable(columnsOf(sample), options);
}

/**
 * Like {@link histogramdd}, for the coordinates `x` and `y`. `bins` may also be three or more edges,
 * which then serve both axes.
 *
 * @throws {ValueError} as {@link histogramdd} does.
 * @example
 * const { hist, xedges, yedges } = histogram2d(x, y, { bins: [20, 10] });
 */
export function histogram2d<
  X extends ArrayLike,
  Y extends ArrayLike,
  const O extends HistogramddOptions = { bins?: number },
>(x: X, y: Y, options?: O): Histogram2dResult<TableEdgeDType<readonly (X | Y)[], O>>;
export function histogram2d(x: ArrayLike, y: ArrayLike, options: HistogramddOptions = {}): unknown {
  checkOptions('histogram2d', options, OPTIONS);
  const { bins = 10 } = options;
  const isShared = (entriesOf(bins)?.length ?? 0) > 2;
  const columns = [asRealArray('x', x), asRealArray('y', y)];
  const { hist, edges } = fillTable(columns, { ...options, bins: isShared ? [bins, bins] : bins });
  return { hist, xedges: edges[0], yedges: edges[1] };
}
