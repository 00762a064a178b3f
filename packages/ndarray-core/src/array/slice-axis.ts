import type { DType } from '../dtype/table.ts';
import { createView, type NDArray } from './ndarray.ts';

/** A view of `length` entries along `axis`, from `start` on. They must be in bounds. */
export function sliceAxis<D extends DType>(
  a: NDArray<D>,
  axis: number,
  start: number,
  length: number,
): NDArray<D> {
  const offset = length === 0 ? a.offset : a.offset + start * a.strides[axis];
  return createView(a, a.shape.with(axis, length), a.strides, offset);
}
