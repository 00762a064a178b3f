import type { ArrayLike, ArrayOf, TypedArray } from '../array/array-like.ts';
import { stretch } from '../array/broadcast.ts';
import type { NDArray } from '../array/ndarray.ts';
import type { OrderOption } from '../array/order.ts';
import { array, asarray } from '../creation/array.ts';
import { inferDType } from '../creation/from-nested.ts';
import { type Casting, checkCast } from '../dtype/promotion.ts';
import { isScalar } from '../dtype/scalar.ts';
import type { DType } from '../dtype/table.ts';
import { asAssignedValue, assign, asTarget } from '../engine/assign.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { heap } from '../engine/scratch.ts';
import { checkOptions } from '../options.ts';
import { applyLoop, asMask } from '../ufunc/apply-loop.ts';
import { commonDType } from '../ufunc/operand.ts';

/**
 * Returns a copy, laid out in `order`, by default `'C'`.
 *
 * @example
 * copy(a.T).flags.cContiguous; // true
 */
export function copy<T extends ArrayLike>(a: T, options?: OrderOption): ArrayOf<T> {
  checkOptions('copy', options, ['order']);
  return array(a, options);
}

/**
 * Returns a copy in another dtype. With `copy: false`, an array that needs no change is returned.
 *
 * @throws {TypeError} if the rule `casting`, by default `'unsafe'`, forbids the cast.
 * @example
 * astype([1.7, -1.7], 'int32'); // [1, -1]
 */
export function astype<D extends DType>(
  a: ArrayLike,
  dtype: D,
  options?: OrderOption & { casting?: Casting; copy?: boolean },
): NDArray<D> {
  return asarray(a).astype(dtype, options);
}

/** The options of `copyto`. */
export interface CopytoOptions {
  /** Which casts are allowed: by default `'same_kind'`. */
  casting?: Casting;
  /** Copies only where this is true. */
  where?: ArrayLike;
}

/** The dtype by which `src` is judged: scalars are weak, and so are lists of whole numbers. */
function dtypeBeside(target: NDArray, src: ArrayLike): DType {
  if (isScalar(src)) return commonDType([src, target]);
  if (!Array.isArray(src)) return asarray(src).dtype;
  const isWhole = (item: unknown): boolean =>
    Array.isArray(item) ? item.every(isWhole) : typeof item === 'bigint' || Number.isInteger(item);
  const dtype = inferDType(src);
  return isWhole(src) ? commonDType([0, target]) : dtype;
}

function identityLoop({ dtype, itemsize }: NDArray): Loop {
  return {
    inputs: [dtype],
    output: dtype,
    run(count, out, [input]) {
      heap('uint8').copyWithin(out, input, input + count * itemsize);
      return 0;
    },
  };
}

/**
 * Copies `src` into `dst`, which it may overlap. Whole JS numbers count as integers.
 *
 * @throws {ValueError} if `dst` is read-only, or `src` or `where` does not broadcast to it.
 * @throws {TypeError} if the rule `casting` forbids the cast.
 * @example
 * copyto(a, 0, { where: isnan(a) });
 */
export function copyto(dst: NDArray | TypedArray, src: ArrayLike, options?: CopytoOptions): void {
  checkOptions('copyto', options, ['casting', 'where']);
  const target = asTarget('dst', dst);
  checkCast('src', dtypeBeside(target, src), target.dtype, options?.casting ?? 'same_kind');
  const source = asAssignedValue(src, target.dtype, target.ndim);
  const mask = asMask(options?.where);
  if (mask === undefined) assign(target, source);
  else {
    const masked = { out: target, where: stretch(mask, target.shape) };
    applyLoop('cast', identityLoop(target), [stretch(source, target.shape)], masked);
  }
}
