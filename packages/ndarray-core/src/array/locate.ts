import { describeShape } from '../describe.ts';
import { IndexError, ValueError } from '../errors.ts';
import { checkInteger } from '../options.ts';
import type { NDArray } from './ndarray.ts';

/** The error for an index outside an axis, or outside the flattened array if `axis` is omitted. */
export function outOfBounds(index: number | bigint, length: number, axis?: number): IndexError {
  const where = axis === undefined ? '' : `axis ${axis} with `;
  return new IndexError(`index ${index} is out of bounds for ${where}size ${length}`);
}

/** Checks an index along an axis, and counts it from the start. */
export function normalizeIndex(index: number, length: number, axis?: number): number {
  const whole = checkInteger('an index', index);
  if (whole < -length || whole >= length) throw outOfBounds(whole, length, axis);
  return whole < 0 ? whole + length : whole;
}

/** The position in storage of the element that the arguments of `item` name. */
export function locate(a: NDArray, index: readonly number[]): number {
  const { shape, strides } = a;
  let position = a.offset;
  if (index.length === shape.length) {
    for (let axis = 0; axis < shape.length; axis++) {
      position += normalizeIndex(index[axis], shape[axis], axis) * strides[axis];
    }
  } else if (index.length === 1) {
    let rest = normalizeIndex(index[0], a.size);
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      position += (rest % shape[axis]) * strides[axis];
      rest = Math.floor(rest / shape[axis]);
    }
  } else if (index.length > 0 || a.size !== 1) {
    throw new ValueError(
      `an element of shape ${describeShape(shape)} takes one index an axis or one flat index; got ${index.length}`,
    );
  }
  return position;
}
