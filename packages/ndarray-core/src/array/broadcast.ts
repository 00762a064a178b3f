import { describeShape } from '../describe.ts';
import type { DType } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { sameShape } from './layout.ts';
import { createView, type NDArray } from './ndarray.ts';

/** The shape to which all of `shapes` broadcast. */
export function commonShape(shapes: readonly (readonly number[])[]): number[] {
  let ndim = 0;
  for (const shape of shapes) ndim = Math.max(ndim, shape.length);
  const common: number[] = [];
  for (let fromEnd = ndim; fromEnd > 0; fromEnd--) {
    let length = 1;
    for (const shape of shapes) {
      const own = fromEnd > shape.length ? 1 : shape[shape.length - fromEnd];
      if (length === 1) length = own;
      else if (own !== 1 && own !== length) {
        throw new ValueError(
          `operands could not be broadcast together with shapes ${shapes.map(describeShape).join(' ')}`,
        );
      }
    }
    common.push(length);
  }
  return common;
}

/** A read-only view of `a` repeated to `shape`. */
export function broadcastView<D extends DType>(
  a: NDArray<D>,
  shape: readonly number[],
): NDArray<D> {
  const added = shape.length - a.ndim;
  if (added < 0 || a.shape.some((length, axis) => length !== 1 && length !== shape[added + axis])) {
    throw new ValueError(
      `could not broadcast an array of shape ${describeShape(a.shape)} to shape ${describeShape(shape)}`,
    );
  }
  const strides = shape.map((length, axis) =>
    a.shape[axis - added] === length ? a.strides[axis - added] : 0,
  );
  return createView(a, shape, strides, a.offset, false);
}

/** Like {@link broadcastView}, but gives `a` itself when it has the shape already. */
export function stretch<D extends DType>(a: NDArray<D>, shape: readonly number[]): NDArray<D> {
  return sameShape(a.shape, shape) ? a : broadcastView(a, shape);
}
