import {
  type ArrayLike,
  add,
  asarray,
  type DType,
  divide,
  type NDArray,
} from '@ndkit/ndarray-core';
import { allocateArray, borrowData, checkOptions, hasKind } from '@ndkit/ndarray-core/kernel';
import { sortLanes } from '../lanes/any-lanes.ts';
import { type Brackets, bracket, nanForEmpty } from './order-statistics.ts';
import { MEDIAN_OPTIONS, type MedianOptions, Reduction } from './reduction.ts';
import type { MedianResult } from './result-types.ts';

/** The mean of the middle two, or the middle one. As in `mean`, float16 is summed in float32. */
function meanOf({ below, above, fractions }: Brackets, dtype: DType): NDArray {
  const where = allocateArray('bool', below.shape);
  const isPair = borrowData(where);
  for (let i = 0; i < isPair.length; i++) isPair[i] = 2 * fractions[i];
  const out = below.astype(dtype === 'float16' ? 'float32' : dtype);
  add(out, above, { out, where });
  divide(out, 2, { out, where });
  return out.astype(dtype, { copy: false });
}

function findMedian(
  caller: string,
  skipNaN: boolean,
  a: ArrayLike,
  options: MedianOptions = {},
): unknown {
  checkOptions(caller, options, MEDIAN_OPTIONS);
  const source: NDArray = asarray(a);
  const reduction = new Reduction(source, options);
  const dtype = hasKind(source.dtype, 'fc') ? source.dtype : 'float64';
  const middle = { count: 1, rank: (n: number): number => (n - 1) / 2, skipNaN };
  const values =
    reduction.laneLength === 0
      ? nanForEmpty(dtype, reduction.laneCount)
      : meanOf(bracket(reduction.lanesOf(source), middle, sortLanes), dtype);
  return reduction.deliver(caller, values);
}

/**
 * Returns the median: a scalar, or with `axis` or `keepdims` a new array. It is NaN if any element
 * is, and NaN with a warning if there are none.
 *
 * @throws {AxisError} for an axis out of range.
 * @example
 * median([[10, 7, 4], [3, 2, 1]], { axis: 1 }); // [7, 2]
 */
export function median<T extends ArrayLike, const O extends MedianOptions = { axis?: null }>(
  a: T,
  options?: O,
): MedianResult<T, O>;
export function median(a: ArrayLike, options?: MedianOptions): unknown {
  return findMedian('median', false, a, options);
}

/**
 * Like {@link median}, but leaves NaN out, and warns where nothing else is left.
 *
 * @throws {AxisError} for an axis out of range.
 * @example
 * nanmedian([1, NaN, 4]); // 2.5
 */
export function nanmedian<T extends ArrayLike, const O extends MedianOptions = { axis?: null }>(
  a: T,
  options?: O,
): MedianResult<T, O>;
export function nanmedian(a: ArrayLike, options?: MedianOptions): unknown {
  return findMedian('nanmedian', true, a, options);
}
