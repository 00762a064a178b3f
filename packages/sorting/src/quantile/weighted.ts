import { type ArrayLike, asarray, type NDArray, scope, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  asRealArray,
  borrowData,
  createView,
  describeShape,
  sameShape,
} from '@ndkit/ndarray-core/kernel';
import { pick } from '../lanes/pick.ts';
import { orderRealLanes } from '../lanes/real-lanes.ts';
import { bisect } from '../lanes/scalar-order.ts';
import { valueCounter, warnOfAllNaN } from './order-statistics.ts';

/** Takes weights in the shape of `a`, or in that of its `axes`, and spreads them over `a`. */
export function toWeights(given: ArrayLike, a: NDArray, axes?: readonly number[]): NDArray {
  const weights = asRealArray('weights', given).astype('float64', { casting: 'safe' });
  const negative = borrowData(weights).find((weight) => weight < 0);
  if (negative) throw new ValueError(`weights must not be negative; got ${negative}`);
  if (sameShape(weights.shape, a.shape)) return weights;
  const mismatch = `weights have shape ${describeShape(weights.shape)}, and a has ${describeShape(a.shape)}`;
  if (axes === undefined) throw new TypeError(`${mismatch}, so axis must be given`);
  const along = axes.map((axis) => a.shape[axis]);
  if (!sameShape(weights.shape, along)) {
    throw new ValueError(`${mismatch}, which is ${describeShape(along)} along axis`);
  }
  const strides = a.shape.map((_, axis) => weights.strides[axes.indexOf(axis)] ?? 0);
  return createView(weights, a.shape, strides);
}

/** Turns weights into their running sums, and returns the last. */
function accumulate(sums: Float64Array, start: number, end: number): number {
  for (let i = start + 1; i < end; i++) sums[i] += sums[i - 1];
  const total = sums[end - 1];
  if (total > 0 && total < Infinity) return total;
  throw new ValueError(`weights must have a finite sum above zero; got ${total}`);
}

/** For each quantile and each row of `lanes`, the first element at which the weights reach it. */
export function weightedQuantiles(
  lanes: NDArray,
  weights: NDArray,
  quantiles: Float64Array,
  skipNaN: boolean,
): NDArray {
  const [laneCount, length] = lanes.shape;
  let anyEmpty = false;
  const result = scope(() => {
    const order = allocateArray('int32', lanes.shape);
    orderRealLanes(order, lanes);
    const sorted = pick(lanes, order).ravel();
    const sums = borrowData(pick(weights, order)) as Float64Array;
    const valuesFrom = valueCounter(sorted, length);
    const places = new Int32Array(quantiles.length * laneCount);
    for (let lane = 0, start = 0; lane < laneCount; lane++, start += length) {
      const n = valuesFrom(start);
      const end = start + (skipNaN ? n : length);
      anyEmpty ||= end === start;
      const total = end === start ? NaN : accumulate(sums, start, end);
      for (const [k, q] of quantiles.entries()) {
        // Elements without weight are never chosen, not even for the quantile 0.
        const fallsShort = (i: number): boolean => sums[i] === 0 || sums[i] / total < q;
        const givesNaN = skipNaN ? n === 0 : n < length;
        places[k * laneCount + lane] = givesNaN
          ? start + length - 1
          : bisect(start, end, fallsShort);
      }
    }
    return pick(sorted, asarray(places));
  });
  if (anyEmpty) warnOfAllNaN();
  return result;
}
