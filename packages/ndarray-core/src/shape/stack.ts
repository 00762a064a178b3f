import { normalizeAxis } from '../array/axis.ts';
import { sameShape } from '../array/layout.ts';
import type { NDArray } from '../array/ndarray.ts';
import { describeShape } from '../describe.ts';
import type { DType } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { checkOptions } from '../options.ts';
import {
  type ConcatenateOptions,
  type Joinable,
  type JoinedDType,
  type JoinOptions,
  join,
  toArrays,
} from './concatenate.ts';
import { atleast1d, atleast2d } from './reshape.ts';

/** The options of `stack`. */
export interface StackOptions<D extends DType = DType> extends ConcatenateOptions<D> {
  /** The position of the new axis in the result: by default 0. */
  axis?: number;
}

/**
 * Joins arrays of one shape along a new axis, into a new array.
 *
 * @throws {ValueError} if their shapes differ.
 * @example
 * stack([[1, 2], [3, 4]], { axis: -1 }); // [[1. 3.] [2. 4.]]
 */
export function stack<T extends Joinable, D extends DType = JoinedDType<T>>(
  arrays: T,
  options?: StackOptions<D>,
): NDArray<NoInfer<D>> {
  checkOptions('stack', options, ['axis', 'out', 'dtype', 'casting']);
  const inputs = toArrays('stack', arrays);
  const [{ shape }] = inputs;
  const odd = inputs.findIndex((a) => !sameShape(a.shape, shape));
  if (odd >= 0) {
    throw new ValueError(
      `stack needs arrays of one shape; array 0 has ${describeShape(shape)} and array ${odd} has ${describeShape(inputs[odd].shape)}`,
    );
  }
  const axis = normalizeAxis(options?.axis ?? 0, shape.length + 1);
  const expanded = shape.toSpliced(axis, 0, 1);
  const layers = inputs.map((a) => a.reshape(expanded));
  return join('stack', layers, { ...options, axis });
}

/**
 * Joins arrays along their first axis, into a new array. A 1-D array counts as a row.
 *
 * @throws {ValueError} if their shapes differ along any other axis.
 * @example
 * vstack([[1, 2], [3, 4]]); // [[1. 2.] [3. 4.]]
 */
export function vstack<T extends Joinable, D extends DType = JoinedDType<T>>(
  arrays: T,
  options?: JoinOptions<D>,
): NDArray<NoInfer<D>> {
  checkOptions('vstack', options, ['dtype', 'casting']);
  const inputs = toArrays('vstack', arrays).map((a) => atleast2d(a));
  return join('vstack', inputs, options ?? {});
}

/**
 * Joins arrays along their second axis, and scalars and 1-D arrays end to end, into a new array.
 *
 * @throws {ValueError} if their shapes differ along any other axis.
 * @example
 * hstack([[1, 2], 3]); // [1. 2. 3.]
 */
export function hstack<T extends Joinable, D extends DType = JoinedDType<T>>(
  arrays: T,
  options?: JoinOptions<D>,
): NDArray<NoInfer<D>> {
  checkOptions('hstack', options, ['dtype', 'casting']);
  const inputs = toArrays('hstack', arrays).map((a) => atleast1d(a));
  return join('hstack', inputs, { ...options, axis: inputs[0].ndim === 1 ? 0 : 1 });
}

/**
 * Joins arrays along their second axis, into a new array. A 1-D array counts as a column.
 *
 * @throws {ValueError} if their shapes differ along any other axis.
 * @example
 * columnStack([[1, 2], [3, 4]]); // [[1. 3.] [2. 4.]]
 */
export function columnStack<T extends Joinable>(arrays: T): NDArray<JoinedDType<T>> {
  const inputs = toArrays('columnStack', arrays);
  const columns = inputs.map((a) => (a.ndim < 2 ? a.reshape([a.size, 1]) : a));
  return join('columnStack', columns, { axis: 1 });
}
