import { RuntimeWarning, warn } from '@ndkit/errstate';
import { asarray, type NDArray, scope } from '@ndkit/ndarray-core';
import { allocateArray, hasKind } from '@ndkit/ndarray-core/kernel';
import { pick } from '../lanes/pick.ts';
import type { sortRealLanes } from '../lanes/real-lanes.ts';
import { bisect, elementReader, isNaNScalar } from '../lanes/scalar-order.ts';

/** The elements on both sides of some ranks: for the first rank in every lane, then the second... */
export interface Brackets {
  below: NDArray;
  above: NDArray;
  /** How far each rank lies from `below` towards `above`. */
  fractions: Float64Array;
}

export interface RankRequest {
  /** How many ranks each lane is asked for. */
  count: number;
  /** The `k`th rank in a lane of `n` values. */
  rank(n: number, k: number): number;
  /** Leaves NaN out. Otherwise a lane with a NaN gives it for every rank. */
  skipNaN: boolean;
}

/** Counts the values before the NaNs of a sorted lane, which starts at `start` of `sorted`. */
export function valueCounter(sorted: NDArray, length: number): (start: number) => number {
  if (!hasKind(sorted.dtype, 'fc')) return () => length;
  const element = elementReader(sorted);
  const isValue = (i: number): boolean => !isNaNScalar(element(i));
  return (start) =>
    isValue(start + length - 1) ? length : bisect(start, start + length - 1, isValue) - start;
}

export function warnOfAllNaN(): void {
  warn(new RuntimeWarning('All-NaN slice encountered'));
}

/** The places that must be settled if no NaN is left out; the last tells whether there is one. */
function placesFor(length: number, { count, rank }: RankRequest): Int32Array {
  return new Int32Array(2 * count + 1).map((_, i) =>
    i === 2 * count ? length - 1 : (i % 2 ? Math.ceil : Math.floor)(rank(length, i >> 1)),
  );
}

/** Finds the elements around the wanted ranks in each row of `lanes`, which have some length. */
export function bracket(
  lanes: NDArray,
  request: RankRequest,
  sort: typeof sortRealLanes,
): Brackets {
  const { count, rank, skipNaN } = request;
  const [laneCount, length] = lanes.shape;
  let anyEmpty = false;
  const brackets = scope(() => {
    const sorted = allocateArray(lanes.dtype, [lanes.size]);
    const ranksVary = skipNaN && hasKind(lanes.dtype, 'fc');
    sort(sorted.reshape(lanes.shape), lanes, ranksVary ? undefined : placesFor(length, request));
    const valuesFrom = valueCounter(sorted, length);
    const below = new Int32Array(count * laneCount);
    const above = new Int32Array(below.length);
    const fractions = new Float64Array(below.length);
    for (let lane = 0, start = 0; lane < laneCount; lane++, start += length) {
      const n = valuesFrom(start);
      const givesNaN = skipNaN ? n === 0 : n < length;
      anyEmpty ||= skipNaN && givesNaN;
      for (let k = 0, at = lane; k < count; k++, at += laneCount) {
        const place = givesNaN ? length - 1 : rank(n, k);
        below[at] = start + Math.floor(place);
        above[at] = start + Math.ceil(place);
        fractions[at] = place - Math.floor(place);
      }
    }
    return { below: pick(sorted, asarray(below)), above: pick(sorted, asarray(above)), fractions };
  });
  if (anyEmpty) warnOfAllNaN();
  return brackets;
}

/** What lanes of no length give. */
export function nanForEmpty(dtype: NDArray['dtype'], size: number): NDArray {
  if (size > 0) warn(new RuntimeWarning('Mean of empty slice'));
  return allocateArray(dtype, [size]).fill(hasKind(dtype, 'c') ? { re: NaN, im: NaN } : NaN);
}
