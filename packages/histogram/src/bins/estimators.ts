// Rules for the width of a bin, with their operations in NumPy's order and precision.
import { RuntimeWarning, warn } from '@ndkit/errstate';
import { asarray, type FloatDType, type NDArray, promoteTypes } from '@ndkit/ndarray-core';
import { borrowData, hasKind } from '@ndkit/ndarray-core/kernel';
import { percentile } from '@ndkit/sorting';
import { scalarMathKernels } from '../generated/scalar-math.ts';
import { equalEdges } from './edges.ts';
import { extentOf } from './extent.ts';
import type { OuterEdges } from './outer-edges.ts';
import { floatOf, rounderTo } from './precision.ts';

/** The samples within the range; there is at least one. */
interface Sample {
  values: Float64Array;
  n: number;
  /** The greatest less the least. */
  spread: number;
  outer: OuterEdges;
  edgeDType: FloatDType;
  dtype: FloatDType;
  /** Rounds to `dtype`. */
  round(x: number): number;
}

const pow = (x: number, y: number): number => scalarMathKernels().pow(x, y);
const log2 = (x: number): number => scalarMathKernels().log2(x);

function meanOf(values: Float64Array, term: (x: number) => number): number {
  let sum = 0;
  for (const x of values) sum += term(x);
  return sum / values.length;
}

function momentsOf({ values, round }: Sample): { mean: number; deviation: number } {
  // Summed from one of the samples, a large offset costs no digits, and equal samples have no spread.
  const [origin] = values;
  const mean = round(origin + meanOf(values, (x) => x - origin));
  const variance = meanOf(values, (x) => (x - mean) * (x - mean));
  return { mean, deviation: round(Math.sqrt(variance)) };
}

const sqrt = ({ spread, n }: Sample): number => spread / Math.sqrt(n);

const sturges = ({ spread, n }: Sample): number => spread / (log2(n) + 1);

const rice = ({ spread, n, round }: Sample): number => round(spread / round(2 * pow(n, 1 / 3)));

function scott(sample: Sample): number {
  const { n, round } = sample;
  return round(round(pow((24 * Math.sqrt(Math.PI)) / n, 1 / 3)) * momentsOf(sample).deviation);
}

/** Freedman and Diaconis: twice the interquartile range, over the cube root of n. */
function fd({ values, n, dtype }: Sample): number {
  const quartiles = percentile(asarray(values, { dtype }), [75, 25]);
  return 2 * (quartiles.item(0) - quartiles.item(1)) * pow(n, -1 / 3);
}

/** Sturges' rule, with more bins for skewed samples. */
function doane(sample: Sample): number {
  const { values, n, spread } = sample;
  const { mean, deviation } = momentsOf(sample);
  if (n <= 2 || deviation === 0) return 0;
  const cube = (z: number): number => z * z * z;
  const skewness = meanOf(values, (x) => cube((x - mean) / deviation));
  const skewnessError = Math.sqrt((6 * (n - 2)) / ((n + 1) * (n + 3)));
  return spread / (1 + log2(n) + log2(1 + Math.abs(skewness) / skewnessError));
}

/** The sum of the squared shares of the bins. It bisects, so the samples are not read each time. */
function squaredShares(sorted: Float64Array, edges: Float64Array): number {
  let sum = 0;
  for (let bin = 1, start = 0; bin < edges.length; bin++) {
    let end = bin === edges.length - 1 ? sorted.length : start;
    for (let high = sorted.length; end < high; ) {
      const middle = (end + high) >>> 1;
      if (sorted[middle] < edges[bin]) end = middle + 1;
      else high = middle;
    }
    const share = (end - start) / sorted.length;
    sum += share * share;
    start = end;
  }
  return sum;
}

/** Stone: the width with the least integrated squared error, by leave-one-out cross-validation. */
function stone({ values, n, spread, outer, edgeDType, round }: Sample): number {
  if (spread === 0) return 0;
  const sorted = values.toSorted();
  const most = Math.max(100, Math.floor(Math.sqrt(n)));
  let best = { bins: 1, risk: Infinity };
  for (let bins = 1; bins <= most; bins++) {
    const shares = squaredShares(sorted, borrowData(equalEdges(outer, bins, edgeDType)));
    const risk = (2 - (n + 1) * shares) / round(spread / bins);
    if (risk < best.risk) best = { bins, risk };
  }
  if (best.bins === most)
    warn(new RuntimeWarning('The number of bins estimated may be suboptimal.'));
  return round(spread / best.bins);
}

/** The narrower of Freedman-Diaconis and Sturges, with the former held to twice as many as `sqrt`. */
function auto(sample: Sample): number {
  return Math.min(Math.max(fd(sample), sqrt(sample) / 2), sturges(sample));
}

const ESTIMATORS = { auto, fd, doane, scott, stone, rice, sturges, sqrt };

/** A rule that chooses the number of bins from the samples. */
export type BinEstimator = keyof typeof ESTIMATORS;

export function estimatorNames(): BinEstimator[] {
  return Object.keys(ESTIMATORS) as BinEstimator[];
}

/** The rules whose width stays in the dtype of the samples. The others give a float64. */
const NARROW: readonly BinEstimator[] = ['scott', 'stone', 'rice'];

function within(samples: NDArray, first: number, last: number): Float64Array {
  const values = borrowData(samples.astype('float64'));
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    values[count] = x;
    count += Number(x >= first && x <= last);
  }
  return values.subarray(0, count);
}

/** How many equal bins fill the range, by the rule `estimator`. Integers get bins of 1 or wider. */
export function estimateBins(
  estimator: BinEstimator,
  samples: NDArray,
  outer: OuterEdges,
  edgeDType: FloatDType,
): number {
  const dtype = floatOf(samples.dtype);
  const round = rounderTo(dtype);
  const toEdge = rounderTo(edgeDType);
  const values = within(samples, toEdge(outer.first), toEdge(outer.last));
  if (values.length === 0) return 1;
  const [least, greatest] = extentOf(asarray(values));
  const spread = round(greatest - least);
  const width = ESTIMATORS[estimator]({
    values,
    n: values.length,
    spread,
    outer,
    edgeDType,
    dtype,
    round,
  });
  if (!width) return 1;
  const inRange = rounderTo(outer.precision);
  const ratio =
    inRange(outer.last - outer.first) / Math.max(width, hasKind(samples.dtype, 'f') ? 0 : 1);
  const ratioDType = NARROW.includes(estimator) ? promoteTypes(outer.precision, dtype) : 'float64';
  return Math.max(1, Math.ceil(rounderTo(ratioDType)(ratio)));
}
