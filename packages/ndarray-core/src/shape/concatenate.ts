import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import { normalizeAxis } from '../array/axis.ts';
import { sameShape, sizeOf } from '../array/layout.ts';
import { NDArray } from '../array/ndarray.ts';
import { apartFrom } from '../array/overlap.ts';
import { sliceAxis } from '../array/slice-axis.ts';
import { asarray } from '../creation/array.ts';
import { describe, describeShape } from '../describe.ts';
import {
  type AsDType,
  type Casting,
  checkCast,
  firstSafeTarget,
  type Promote,
} from '../dtype/promotion.ts';
import { DTYPES, type DType } from '../dtype/table.ts';
import { checkWriteable, copyInto } from '../engine/assign.ts';
import { prepareOut } from '../engine/prepare-out.ts';
import { ValueError } from '../errors.ts';
import { checkOptions } from '../options.ts';
import { repaysWeaving, weave } from './weave.ts';

/** A list of arrays, or one array that stands for its entries along the first axis. */
export type Joinable = readonly [] | readonly ArrayLike[] | NDArray;

/** The dtype to which the members of `T` promote. */
export type JoinedDType<T> = AsDType<
  T extends readonly [infer A, infer B] ? Promote<DTypeOf<A>, DTypeOf<B>> : DTypeOf<T>
>;

/** The options of the functions that join arrays, such as `vstack`. */
export interface JoinOptions<D extends DType = DType> {
  /** By default the dtype to which the arrays promote. */
  dtype?: D;
  /** Which casts of the arrays are allowed: by default `'same_kind'`. */
  casting?: Casting;
}

/** The options of `concatenate`. */
export interface ConcatenateOptions<D extends DType = DType> extends JoinOptions<D> {
  /** By default 0. With `null`, the arrays are flattened first. */
  axis?: number | null;
  /** Receives the result, and is returned. It may overlap the arrays. */
  out?: NDArray<D>;
}

/** Takes the first argument of a function that joins arrays. */
export function toArrays(caller: string, arrays: Joinable): NDArray[] {
  if (!Array.isArray(arrays) && !(arrays instanceof NDArray)) {
    throw new TypeError(`${caller} takes a list of arrays; got ${describe(arrays)}`);
  }
  const inputs = Array.from(arrays as Iterable<ArrayLike>, (a) => asarray(a));
  if (inputs.length === 0) throw new ValueError(`${caller} needs at least one array`);
  return inputs;
}

/** The shape of `inputs` joined along `axis`. It refuses shapes that differ along another. */
export function joinedShape(caller: string, inputs: readonly NDArray[], axis: number): number[] {
  const [{ shape: first }] = inputs;
  let length = 0;
  for (const [i, { shape }] of inputs.entries()) {
    if (!sameShape(shape, first.with(axis, shape[axis]))) {
      throw new ValueError(
        `${caller} needs shapes that differ only along axis ${axis}; array 0 has ${describeShape(first)} and array ${i} has ${describeShape(shape)}`,
      );
    }
    length += shape[axis];
  }
  return first.with(axis, length);
}

/** The work of `concatenate`, once the options' names are checked. */
export function join<D extends DType>(
  caller: string,
  inputs: readonly NDArray[],
  { axis = 0, out, dtype, casting = 'same_kind' }: ConcatenateOptions<D>,
): NDArray<D> {
  if (out !== undefined) {
    checkWriteable('out', out);
    if (dtype !== undefined) throw new TypeError(`${caller} takes out or dtype, but not both`);
  }
  if (axis !== null && inputs[0].ndim === 0) {
    throw new ValueError('0-d arrays cannot be concatenated; use stack');
  }
  const along = axis === null ? 0 : normalizeAxis(axis, inputs[0].ndim);
  const shape =
    axis === null
      ? [inputs.reduce((size, a) => size + a.size, 0)]
      : joinedShape(caller, inputs, along);
  const dtypes = [...new Set(inputs.map((a) => a.dtype))];
  const target = out?.dtype ?? dtype ?? (firstSafeTarget(dtypes, DTYPES) as DType);
  for (const from of dtypes) checkCast(`an input of ${caller}`, from, target, casting);
  const result = prepareOut(caller, out, target, shape);
  const sources = out ? inputs.map((a) => apartFrom(out, a)) : inputs;
  const areColumns =
    axis !== null &&
    sizeOf(shape.slice(along)) === inputs.length &&
    inputs.every((a) => a.shape[along] === 1);
  if (areColumns && repaysWeaving(result, inputs.length)) {
    weave(result, sources, inputs.length);
    return result as NDArray<D>;
  }
  let start = 0;
  for (const input of sources) {
    const length = axis === null ? input.size : input.shape[along];
    copyInto(sliceAxis(result, along, start, length), input);
    start += length;
  }
  return result as NDArray<D>;
}

/**
 * Joins arrays along an axis that they have, into a new array.
 *
 * @throws {ValueError} if their shapes differ along any other axis.
 * @throws {TypeError} if the rule `casting` forbids a cast.
 * @example
 * concatenate([[[1, 2]], [[3, 4]]], { axis: 1 }); // [[1. 2. 3. 4.]]
 */
export function concatenate<T extends Joinable, D extends DType = JoinedDType<T>>(
  arrays: T,
  options?: ConcatenateOptions<D>,
): NDArray<NoInfer<D>> {
  checkOptions('concatenate', options, ['axis', 'out', 'dtype', 'casting']);
  return join('concatenate', toArrays('concatenate', arrays), options ?? {});
}
