import { type NDArray, type ShapeLike, ValueError } from '@ndkit/ndarray-core';
import {
  checkWriteable,
  commonShape,
  describeShape,
  sameShape,
  toShape,
} from '@ndkit/ndarray-core/kernel';

/** The shape of the draws: `size`, to which `shapes` must broadcast, or else their common one. */
export function resultShape(
  shapes: readonly (readonly number[])[],
  size: ShapeLike | undefined,
): number[] {
  const common = commonShape(shapes);
  if (size === undefined) return common;
  const shape = toShape(size, 'size');
  const fits = (length: number, axis: number): boolean =>
    length === 1 || length === shape[shape.length - common.length + axis];
  if (common.length <= shape.length && common.every(fits)) return shape;
  throw new ValueError(
    `parameters of shape ${describeShape(common)} do not broadcast to size ${describeShape(shape)}`,
  );
}

/** Refuses an `out` that NumPy would not fill with draws of `dtype` and `size`. */
export function checkOut(out: NDArray, dtype: string, size: ShapeLike | undefined): void {
  checkWriteable('out', out);
  if (!out.contiguous && !out.T.contiguous) {
    throw new ValueError('out must be contiguous, in row-major or column-major order');
  }
  if (out.dtype !== dtype) {
    throw new TypeError(`out is ${out.dtype}, but the draws are ${dtype}: see the option dtype`);
  }
  const shape = size === undefined ? out.shape : toShape(size, 'size');
  if (!sameShape(shape, out.shape)) {
    throw new ValueError(
      `out has shape ${describeShape(out.shape)}, but size is ${describeShape(shape)}`,
    );
  }
}
