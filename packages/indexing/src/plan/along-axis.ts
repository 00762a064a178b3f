import type { DType, NDArray } from '@ndkit/ndarray-core';
import { createView, normalizeAxis } from '@ndkit/ndarray-core/kernel';
import { axesOf, type Key, type Layout, type Selection } from './selection.ts';

/** Makes a key into the axes `into`, whose own axes come in the result from axis `place` on. */
type KeyMaker = (place: number, into: Layout, axis: number | undefined) => Key;

/** Plans one key along an axis of `a`, or along all its elements if there is no `axis`. */
export function planAlong<D extends DType>(
  a: NDArray<D>,
  axis: number | null | undefined,
  makeKey: KeyMaker,
): Selection<D> {
  const named = axis === undefined || axis === null ? undefined : normalizeAxis(axis, a.ndim || 1);
  const start = named ?? 0;
  const used = named === undefined ? a.ndim : 1;
  const key = makeKey(start, axesOf(a, start, start + used), named);
  const shape = a.shape.toSpliced(start, used, ...key.shape);
  const strides = a.strides.toSpliced(start, used, ...key.shape.map(() => 0));
  return { source: a, frame: createView(a, shape, strides), keys: [key] };
}
