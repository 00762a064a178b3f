import {
  type ArrayLike,
  asarray,
  type DTypeOf,
  moveaxis,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  allocateArray,
  assign,
  checkReturned,
  createView,
  describe,
  normalizeAxis,
} from '@ndkit/ndarray-core/kernel';
import { axesOf } from './plan/selection.ts';
import { ndindex } from './tricks/ndindex.ts';

/** Gives the view of `a` at an index into its first `count` axes. */
function entriesOf(a: NDArray, count: number): (index: readonly number[]) => NDArray {
  const { shape, strides } = axesOf(a, count);
  return (index) =>
    createView(
      a,
      shape,
      strides,
      index.reduce((sum, i, axis) => sum + i * a.strides[axis], a.offset),
    );
}

/**
 * Calls `func` on a view of each lane of `a` along `axis`, and returns a new array in which the
 * axes of its results take that axis's place. The first result decides their shape and dtype.
 *
 * @throws {ValueError} if there is no lane, or a result does not broadcast to the first one's shape.
 * @example
 * applyAlongAxis((lane) => lane.item(0) + lane.item(-1), 1, [[1, 2, 3], [4, 5, 6]]); // [4, 10]
 */
export function applyAlongAxis<T extends ArrayLike, R extends ArrayLike>(
  func: (lane: NDArray<DTypeOf<T>>) => R,
  axis: number,
  a: T,
): NDArray<DTypeOf<R>> {
  if (typeof func !== 'function')
    throw new TypeError(`func must be a function; got ${describe(func)}`);
  const source: NDArray = asarray(a);
  const along = normalizeAxis(axis, source.ndim);
  const outer = source.shape.toSpliced(along, 1);
  if (outer.includes(0))
    throw new ValueError(`a has no lanes along axis ${along}: another axis is empty`);
  const laneAt = entriesOf(moveaxis(source, along, -1), outer.length);
  const call = (index: number[]): R =>
    checkReturned('func', func(laneAt(index) as NDArray<DTypeOf<T>>));

  const [origin] = ndindex(outer);
  const first = asarray(call(origin));
  const result = allocateArray(first.dtype, outer.toSpliced(along, 0, ...first.shape));
  const inner = first.shape.map((_, i) => along + i);
  const entryAt = entriesOf(
    moveaxis(
      result,
      inner,
      inner.map((_, i) => outer.length + i),
    ),
    outer.length,
  );
  let done = 0;
  for (const index of ndindex(outer)) assign(entryAt(index), done++ === 0 ? first : call(index));
  return result;
}
