// A lane is the run of elements along the last axis. Everything here sorts lanes.
import type { DType, NDArray } from '@ndkit/ndarray-core';
import { allocateArray, createView, normalizeAxis, selectAxes } from '@ndkit/ndarray-core/kernel';

export function laneLength(a: NDArray): number {
  return a.shape[a.ndim - 1];
}

/** A view with `axes` last, in that order. */
export function withLast<D extends DType>(a: NDArray<D>, axes: readonly number[]): NDArray<D> {
  return selectAxes(a, [...[...a.shape.keys()].filter((axis) => !axes.includes(axis)), ...axes]);
}

/** A view of the elements from `start` up to `end` of a 1-D array. */
export function span<D extends DType>(a: NDArray<D>, start: number, end = a.size): NDArray<D> {
  return createView(a, [end - start], a.strides, a.offset + start * a.strides[0]);
}

/** Yields a 1-D view of each lane. */
export function* eachLane(a: NDArray): Generator<NDArray> {
  if (a.ndim === 1) yield a;
  else for (const entry of a) yield* eachLane(entry);
}

/**
 * Makes an array of `dtype` in the shape of `a`, and lets `fill` write its lanes along `axis`.
 * A `null` axis flattens.
 */
export function alongAxis<D extends DType>(
  a: NDArray,
  axis: number | null,
  dtype: D,
  fill: (target: NDArray, source: NDArray) => void,
): NDArray<D> {
  const source = axis === null ? a.ravel() : a;
  const axes = [normalizeAxis(axis ?? 0, source.ndim)];
  const result = allocateArray(dtype, source.shape);
  fill(withLast(result, axes), withLast(source, axes));
  return result;
}
