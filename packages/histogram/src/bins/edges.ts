import { type ArrayLike, type FloatDType, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  asRealArray,
  borrowData,
  checkInteger,
  describe,
  describeShape,
  hasKind,
} from '@ndkit/ndarray-core/kernel';
import { checkAxisBins } from '../limits.ts';
import type { OuterEdges } from './outer-edges.ts';
import { rounderTo } from './precision.ts';

/** Takes `bins` as a number of bins, or as a copy of the edges that it holds. */
export function toCountOrEdges(name: string, bins: ArrayLike): number | NDArray {
  if (typeof bins === 'string') {
    throw new TypeError(
      `${name} must be a number or edges; got ${describe(bins)}. histogramBinEdges gives the edges for a rule`,
    );
  }
  const given = asRealArray(name, bins);
  if (given.ndim === 0) {
    const count = checkInteger(name, given.item(), 1);
    checkAxisBins(name, count);
    return count;
  }
  if (given.ndim > 1 || given.size === 0) {
    throw new ValueError(
      `${name} must be a number, or a 1-D array of edges; got shape ${describeShape(given.shape)}`,
    );
  }
  checkAxisBins(name, given.size - 1);
  const edges = given.copy();
  const values = borrowData(hasKind(edges.dtype, 'f') ? edges.astype('float64') : edges);
  const wrong = values.findIndex((edge, i) => !(edge >= values[Math.max(0, i - 1)]));
  if (wrong < 0) return edges;
  throw new ValueError(`${name} must increase monotonically; edge ${wrong} is ${values[wrong]}`);
}

/**
 * The edges of equal bins in `dtype`, rounded at each step as NumPy's `linspace` rounds them. Bins so
 * narrow that some have no width are refused, unless edges may repeat.
 */
export function equalEdges(
  outer: OuterEdges,
  bins: number,
  dtype: FloatDType,
  repeats?: 'may repeat',
): NDArray<'float64'> {
  const { first, last, precision } = outer;
  const round = rounderTo(precision);
  const store = rounderTo(dtype);
  const length = round(last - first);
  if (![length, store(first), store(last)].every(Number.isFinite)) {
    throw new ValueError(`the range [${first}, ${last}] is too wide for edges of ${dtype}`);
  }
  const step = round(length / round(bins));
  const result = allocateArray('float64', [bins + 1]);
  const edges = borrowData(result);
  for (let i = 0; i < bins; i++) {
    const distance = step === 0 ? round(round(i) / round(bins)) * length : round(i) * step;
    edges[i] = store(round(round(distance) + first));
  }
  edges[bins] = store(last);
  const rises = (edge: number, i: number): boolean =>
    i === 0 || (repeats ? edge >= edges[i - 1] : edge > edges[i - 1]);
  if (edges.every(rises)) return result;
  throw new ValueError(
    `too many bins for the range [${first}, ${last}]: ${bins} bins cannot all have a width in ${dtype}`,
  );
}
