import { describeShape } from '../describe.ts';
import type { DType } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { contiguousStrides, mergeAxes, type ShapeLike, sizeOf, toIntegers } from './layout.ts';
import { createView, type NDArray } from './ndarray.ts';

/** Checks that `shape` holds `size` elements, and works out the one length that may be -1. */
export function resolveShape(shape: ShapeLike, size: number): number[] {
  const lengths = toIntegers('shape', shape, -1);
  const unknown = lengths.indexOf(-1);
  if (unknown !== lengths.lastIndexOf(-1)) {
    throw new ValueError(`only one length may be -1; got shape ${describeShape(lengths)}`);
  }
  const known = sizeOf(lengths.map(Math.abs));
  if (unknown < 0 ? known !== size : size % known !== 0) {
    throw new ValueError(
      `cannot reshape an array of size ${size} into shape ${describeShape(lengths)}`,
    );
  }
  if (unknown >= 0) lengths[unknown] = size / known;
  return lengths;
}

/** A view of `a` in another shape of the same size, if strides can express it. */
export function reshapeView<D extends DType>(
  a: NDArray<D>,
  shape: readonly number[],
): NDArray<D> | undefined {
  if (a.contiguous) return createView(a, shape, contiguousStrides(shape));
  // Each run of evenly spaced elements has to be shared out among whole new axes.
  const runs = mergeAxes(a.shape, a.strides);
  const strides = new Array<number>(shape.length);
  let left = 1;
  let stride = 1;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    if (left === 1 && shape[axis] > 1) {
      left = runs.shape.pop() as number;
      stride = runs.strides.pop() as number;
    }
    if (left % shape[axis] !== 0) return undefined;
    strides[axis] = stride;
    left /= shape[axis];
    stride *= shape[axis];
  }
  return createView(a, shape, strides);
}
