// Finds the groups of equal elements, or of equal subarrays, by sorting.
import { type NDArray, notEqual } from '@ndkit/ndarray-core';
import {
  allocateArray,
  borrowData,
  createView,
  selectAxes,
  sizeOf,
} from '@ndkit/ndarray-core/kernel';
import { orderOf, sortLanes } from '../lanes/any-lanes.ts';
import { pick } from '../lanes/pick.ts';
import { bisect, elementReader, isNaNScalar } from '../lanes/scalar-order.ts';
import { span, withLast } from '../lanes/views.ts';
import { whereTrue } from './where-true.ts';

export interface Groups {
  /** The first member of each group. */
  values: NDArray;
  /** Where each group starts in sorted order. */
  starts: NDArray<'int32'>;
  /** The indices that sort the members, if they were asked for. */
  order?: NDArray<'int32'>;
}

/** Groups the elements of a 1-D array. With `equalNan`, all NaNs form one group. */
export function groupElements(a: NDArray, equalNan: boolean, withOrder: boolean): Groups {
  const order = withOrder ? orderOf([a]) : undefined;
  const sorted = order ? pick(a, order) : allocateArray(a.dtype, a.shape);
  if (!order) sortLanes(sorted, a);
  const element = elementReader(sorted);
  const firstNaN = equalNan ? bisect(0, a.size, (i) => !isNaNScalar(element(i))) : a.size;
  const size = Math.min(a.size, firstNaN + 1);
  const isStart = allocateArray('bool', [size]).fill(true);
  if (size > 1) {
    notEqual(span(sorted, 1, size), span(sorted, 0, size - 1), { out: span(isStart, 1) });
  }
  const starts = whereTrue(isStart);
  return { values: pick(sorted, starts), starts, order };
}

/** Groups the subarrays along `axis`, which compare element by element. NaN equals nothing. */
export function groupSubarrays(a: NDArray, axis: number): Groups {
  const moved = withLast(a, [axis]);
  const count = a.shape[axis];
  const entryShape = moved.shape.slice(0, -1);
  const width = sizeOf(entryShape);
  const columns = moved.reshape([width, count]);
  const order = orderOf(
    width > 0 ? [...columns].reverse() : [allocateArray('bool', [count], true)],
  );
  const forEachColumn = (indices: NDArray): NDArray =>
    createView(indices, [width, indices.size], [0, 1]);

  const isStart = allocateArray('bool', [count], true);
  if (count > 0) {
    const flags = borrowData(isStart);
    const later = pick(columns, forEachColumn(span(order, 1)));
    const earlier = pick(columns, forEachColumn(span(order, 0, count - 1)));
    const differs = borrowData(notEqual(later, earlier));
    flags[0] = 1;
    for (let column = 0, at = 0; column < width; column++) {
      for (let i = 1; i < count; i++) flags[i] |= differs[at++];
    }
  }
  const starts = whereTrue(isStart);
  const picked = pick(columns, forEachColumn(pick(order, starts)));
  const axes = [...entryShape.keys()].toSpliced(axis, 0, entryShape.length);
  const values = selectAxes(picked.reshape([...entryShape, starts.size]), axes).copy();
  return { values, starts, order };
}

/** The size of each group, out of `total` members. */
export function groupSizes(starts: NDArray<'int32'>, total: number): NDArray<'int64'> {
  const result = allocateArray('int32', starts.shape);
  const [sizes, bounds] = [borrowData(result), borrowData(starts)];
  for (let group = starts.size - 1, end = total; group >= 0; end = bounds[group--]) {
    sizes[group] = end - bounds[group];
  }
  return result.astype('int64');
}

/** The group of each member, in the members' first order. */
export function groupOfEach(starts: NDArray<'int32'>, order: NDArray<'int32'>): NDArray<'int64'> {
  const result = allocateArray('int32', order.shape);
  const [groups, bounds, origins] = [result, starts, order].map((a) => borrowData(a));
  for (let i = order.size - 1, group = starts.size - 1; i >= 0; i--) {
    groups[origins[i]] = group;
    group -= Number(i === bounds[group]);
  }
  return result.astype('int64');
}
