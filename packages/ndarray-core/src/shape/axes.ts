import type { ArrayLike, ArrayOf } from '../array/array-like.ts';
import { type Axes, normalizeAxes } from '../array/axis.ts';
import { toIntegers } from '../array/layout.ts';
import { createView, selectAxes } from '../array/ndarray.ts';
import { asarray } from '../creation/array.ts';
import { describe } from '../describe.ts';
import { ValueError } from '../errors.ts';
import { checkOptions } from '../options.ts';

/**
 * Returns a view with the axes in the order `axes`, by default reversed.
 *
 * @throws {ValueError} unless `axes` names each axis once.
 * @example
 * transpose(zeros([2, 3, 4]), { axes: [1, 0, 2] }).shape; // [3, 2, 4]
 */
export function transpose<T extends ArrayLike>(
  a: T,
  axes?: readonly number[] | { axes?: readonly number[] },
): ArrayOf<T> {
  return asarray(a).transpose(axes);
}

/**
 * Returns a view with two axes exchanged.
 *
 * @throws {AxisError} for an axis out of range.
 * @example
 * swapaxes(zeros([2, 3, 4]), 0, -1).shape; // [4, 3, 2]
 */
export function swapaxes<T extends ArrayLike>(a: T, axis1: number, axis2: number): ArrayOf<T> {
  return asarray(a).swapaxes(axis1, axis2);
}

/**
 * Returns a view with the axes `source` at `destination`, and the others in their old order.
 *
 * @throws {ValueError} if the two differ in length, or one repeats an axis.
 * @example
 * moveaxis(zeros([2, 3, 4]), 0, -1).shape; // [3, 4, 2]
 */
export function moveaxis<T extends ArrayLike>(a: T, source: Axes, destination: Axes): ArrayOf<T> {
  const input = asarray(a);
  const from = normalizeAxes(source, input.ndim, 'source');
  const to = normalizeAxes(destination, input.ndim, 'destination');
  if (from.length !== to.length) {
    throw new ValueError(
      `source and destination must name as many axes; got ${describe(source)} and ${describe(destination)}`,
    );
  }
  const others = [...input.shape.keys()].filter((axis) => !from.includes(axis));
  const axes = input.shape.map((_, axis) => from[to.indexOf(axis)] ?? others.shift());
  return selectAxes(input, axes);
}

/**
 * Returns a view without the axes of length 1, or without just those in `axis`.
 *
 * @throws {ValueError} if an axis in `axis` has another length.
 * @example
 * squeeze(zeros([1, 3, 1]), { axis: 0 }).shape; // [3, 1]
 */
export function squeeze<T extends ArrayLike>(a: T, options?: { axis?: Axes }): ArrayOf<T> {
  return asarray(a).squeeze(options);
}

/**
 * Returns a view with new axes of length 1, at the positions `axis` of the result.
 *
 * @throws {AxisError} for an axis out of range.
 * @example
 * expandDims([1, 2], [0, -1]).shape; // [1, 2, 1]
 */
export function expandDims<T extends ArrayLike>(a: T, axis: Axes): ArrayOf<T> {
  const input = asarray(a);
  const added = normalizeAxes(axis, input.ndim + toIntegers('axis', axis).length);
  const shape = [...input.shape];
  for (const position of added.sort((i, j) => i - j)) shape.splice(position, 0, 1);
  return input.reshape(shape);
}

/**
 * Returns a view with the entries along `axis`, by default along every axis, in reverse.
 *
 * @throws {AxisError} for an axis out of range.
 * @example
 * flip([[1, 2], [3, 4]], { axis: 1 }); // [[2. 1.] [4. 3.]]
 */
export function flip<T extends ArrayLike>(a: T, options?: { axis?: Axes | null }): ArrayOf<T> {
  checkOptions('flip', options, ['axis']);
  const input = asarray(a);
  const strides = [...input.strides];
  let { offset } = input;
  for (const axis of normalizeAxes(options?.axis ?? [...strides.keys()], input.ndim)) {
    if (input.size > 0) offset += (input.shape[axis] - 1) * strides[axis];
    strides[axis] = 0 - strides[axis]; // unlike a bare minus, this never gives -0
  }
  return createView(input, input.shape, strides, offset);
}
