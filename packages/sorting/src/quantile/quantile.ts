import {
  type ArrayLike,
  asarray,
  type DType,
  IndexError,
  type NDArray,
  promoteTypes,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  borrowData,
  checkArrayLike,
  checkChoice,
  checkOptions,
  hasKind,
  normalizeAxes,
  sizeOf,
} from '@ndkit/ndarray-core/kernel';
import { sortRealLanes } from '../lanes/real-lanes.ts';
import { interpolate } from './interpolate.ts';
import { isDiscrete, methodNames, type QuantileMethod, rankBy } from './methods.ts';
import { bracket, nanForEmpty } from './order-statistics.ts';
import { MEDIAN_OPTIONS, type MedianOptions, Reduction } from './reduction.ts';
import type { QuantileResult } from './result-types.ts';
import { toWeights, weightedQuantiles } from './weighted.ts';

/** The options of the quantile and percentile functions. */
export interface QuantileOptions extends MedianOptions {
  /** By default `'linear'`. */
  method?: QuantileMethod;
  /** One for each element, or for each place along `axis`. Only `'inverted_cdf'` takes them. */
  weights?: ArrayLike;
}

/** The signature of {@link quantile}, {@link percentile} and their forms that leave NaN out. */
export type QuantileFunction = <
  T extends ArrayLike,
  Q extends ArrayLike,
  const O extends QuantileOptions = { axis?: null },
>(
  a: T,
  q: Q,
  options?: O,
) => QuantileResult<T, Q, O>;

/** The quantiles as fractions of 1. */
function toFractions(q: NDArray, whole: number): Float64Array {
  return borrowData(q.astype('float64', { casting: 'safe' })).map((value) => {
    if (value >= 0 && value <= whole) return value / whole;
    throw new ValueError(`q must be in the range [0, ${whole}]; got ${value}`);
  });
}

const floatOf = (dtype: DType): DType => (hasKind(dtype, 'f') ? dtype : 'float64');

function quantileFunction(caller: string, whole: number, skipNaN: boolean): QuantileFunction {
  function find(a: ArrayLike, q: ArrayLike, options: QuantileOptions = {}): unknown {
    checkOptions(caller, options, [...MEDIAN_OPTIONS, 'method', 'weights']);
    const method = checkChoice('method', options.method ?? 'linear', methodNames());
    const source: NDArray = asarray(a);
    const reduction = new Reduction(source, options);
    if (hasKind(source.dtype, isDiscrete(method) ? 'c' : 'bc')) {
      throw new TypeError(`${caller} cannot use the method '${method}' on ${source.dtype} values`);
    }
    const wanted: NDArray = asarray(checkArrayLike('q', q));
    const fractions = toFractions(wanted, whole);
    sizeOf([fractions.length, reduction.laneCount]);
    const isWeak = typeof q === 'number';
    const deliver = (values: NDArray): unknown =>
      reduction.deliver(caller, values, isWeak ? undefined : wanted.shape);
    const dtype = isWeak
      ? floatOf(source.dtype)
      : promoteTypes(source.dtype, floatOf(wanted.dtype));

    if (options.weights !== undefined && method !== 'inverted_cdf') {
      throw new ValueError(`only the method 'inverted_cdf' takes weights; got '${method}'`);
    }
    if (reduction.laneLength === 0) {
      if (!skipNaN) throw new IndexError(`${caller} needs at least one element along axis`);
      const size = fractions.length * reduction.laneCount;
      return deliver(nanForEmpty(isDiscrete(method) ? floatOf(source.dtype) : dtype, size));
    }
    const lanes = reduction.lanesOf(source);
    if (options.weights !== undefined) {
      const axes = options.axis == null ? undefined : normalizeAxes(options.axis, source.ndim);
      const weights = reduction.lanesOf(toWeights(options.weights, source, axes));
      return deliver(weightedQuantiles(lanes, weights, fractions, skipNaN));
    }
    const rankOf = rankBy(method);
    const rank = (n: number, k: number): number => rankOf(n, fractions[k]);
    const brackets = bracket(lanes, { count: fractions.length, rank, skipNaN }, sortRealLanes);
    return deliver(isDiscrete(method) ? brackets.below : interpolate(brackets, dtype));
  }
  return Object.defineProperty(find, 'name', { value: caller }) as QuantileFunction;
}

/**
 * Returns the quantiles `q`, from 0 to 1: a scalar for a number without `axis` or `keepdims`, and
 * otherwise a new array with the axes of `q` first. They are NaN if any element is.
 *
 * @throws {ValueError} for a `q` out of range, or for weights that are negative or sum to zero.
 * @throws {TypeError} for complex numbers.
 * @throws {IndexError} if there are no elements.
 * @example
 * quantile([1, 2, 3, 4], [0.25, 0.5]); // [1.75, 2.5]
 */
export const quantile: QuantileFunction = /* @__PURE__ */ quantileFunction('quantile', 1, false);

/**
 * Like {@link quantile}, with `q` from 0 to 100.
 *
 * @example
 * percentile([1, 2, 3, 4], 50, { method: 'lower' }); // 2
 */
export const percentile: QuantileFunction = /* @__PURE__ */ quantileFunction(
  'percentile',
  100,
  false,
);

/**
 * Like {@link quantile}, but leaves NaN out, and gives NaN with a warning where nothing is left.
 *
 * @example
 * nanquantile([1, NaN, 3], 0.5); // 2
 */
export const nanquantile: QuantileFunction = /* @__PURE__ */ quantileFunction(
  'nanquantile',
  1,
  true,
);

/**
 * Like {@link nanquantile}, with `q` from 0 to 100.
 *
 * @example
 * nanpercentile([1, NaN, 3], 50); // 2
 */
export const nanpercentile: QuantileFunction = /* @__PURE__ */ quantileFunction(
  'nanpercentile',
  100,
  true,
);
