import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import { checkRank } from '../array/layout.ts';
import type { NDArray } from '../array/ndarray.ts';
import type { OrderOption } from '../array/order.ts';
import { describe } from '../describe.ts';
import { type DType, hasKind, type IntegerDType } from '../dtype/table.ts';
import { OverflowError, ValueError } from '../errors.ts';
import { checkInteger, checkOptions } from '../options.ts';
import { fromNested, isArrayLike, wrapArray } from './from-nested.ts';

/** The options of `asarray`. */
export interface AsarrayOptions<D extends DType = DType> extends OrderOption {
  /** By default float64 for numbers, int64 for bigints, and an array's own. */
  dtype?: D;
  /** `true` always copies, and `false` throws rather than copy. */
  copy?: boolean;
}

/** The options of `array`. */
export interface ArrayOptions<D extends DType = DType> extends AsarrayOptions<D> {
  /** Axes of length 1 are put in front until there are this many. */
  ndmin?: number;
}

/**
 * Returns `value` as an array: an `NDArray` itself, a view of a typed array, and a copy of
 * anything else or of what needs a cast.
 *
 * @throws {ValueError} for ragged arrays.
 * @throws {OverflowError} for a scalar that an integer `dtype` cannot hold.
 * @example
 * asarray(new Float32Array(6)).reshape([2, 3]); // shares the typed array's memory
 */
export function asarray<T extends ArrayLike, D extends DType = DTypeOf<T>>(
  value: T,
  options?: AsarrayOptions<D>,
): NDArray<NoInfer<D>> {
  if (options === undefined) return (wrapArray(value) ?? fromNested(value)) as NDArray<D>;
  checkOptions('asarray', options, ['dtype', 'order', 'copy']);
  const { dtype, order, copy } = options;
  const existing = wrapArray(value);
  const source = existing ?? fromNested(value, dtype);
  const mustCopy = existing !== undefined && copy === true;
  const target = dtype ?? source.dtype;
  // As in NumPy, 'A' accepts any layout, and chooses one only for a plain copy.
  const layout = order === 'A' && !(mustCopy && target === source.dtype) ? 'K' : order;
  const result = source.astype(target, { order: layout, copy: mustCopy });
  if (copy === false && result !== existing) {
    throw new ValueError('copy is false, but this array cannot be made without a copy');
  }
  return result as NDArray<D>;
}

/**
 * Copies `value` into a new array.
 *
 * @throws {ValueError} for ragged arrays.
 * @throws {OverflowError} for a scalar that an integer `dtype` cannot hold.
 * @example
 * array([[1, 2], [3, 4]]); // float64
 * array([1, 2], { dtype: 'int32' });
 */
export function array<T extends ArrayLike, D extends DType = DTypeOf<T>>(
  value: T,
  options?: ArrayOptions<D>,
): NDArray<NoInfer<D>> {
  if (options === undefined) return (wrapArray(value)?.copy() ?? fromNested(value)) as NDArray<D>;
  checkOptions('array', options, ['dtype', 'order', 'copy', 'ndmin']);
  const { ndmin = 0, copy = true, ...rest } = options;
  checkRank(checkInteger('ndmin', ndmin));
  const result = asarray<T, D>(value, { ...rest, copy });
  if (result.ndim >= ndmin) return result;
  return result.reshape([...new Array<number>(ndmin - result.ndim).fill(1), ...result.shape]);
}

/** Like `asarray`, but whole JS numbers become int64, as they would in Python. */
export function asarrayPreferIntegers(value: ArrayLike): NDArray {
  return wrapArray(value) ?? fromNested(value, undefined, true);
}

/** Takes values to add to an array of `dtype`. Beside integers, JS values are integers if they can be. */
export function asAddends(value: ArrayLike, dtype: DType): NDArray {
  if (hasKind(dtype, 'fc')) return asarray(value);
  try {
    return asarrayPreferIntegers(value);
  } catch (error) {
    if (error instanceof OverflowError && dtype === 'uint64') return fromNested(value, dtype);
    throw error;
  }
}

/** Returns `value`, but refuses by name what is no array or scalar at all, such as `null`. */
export function checkArrayLike(name: string, value: unknown): ArrayLike {
  if (isArrayLike(value)) return value;
  throw new TypeError(`${name} must be an array or a number; got ${describe(value)}`);
}

/** Takes an argument that must hold real numbers or booleans. */
export function asRealArray(name: string, value: ArrayLike): NDArray {
  const result: NDArray = asarray(checkArrayLike(name, value));
  if (!hasKind(result.dtype, 'c')) return result;
  throw new TypeError(`${name} must be real; got ${result.dtype} values`);
}

/** Takes an argument that must hold integers; JS arrays of whole numbers serve. */
export function asIntegerArray(name: string, value: ArrayLike): NDArray<IntegerDType | 'bool'> {
  const result = asarrayPreferIntegers(checkArrayLike(name, value));
  if (hasKind(result.dtype, 'biu')) return result as NDArray<IntegerDType | 'bool'>;
  throw new TypeError(`${name} must hold integers; got ${result.dtype} values`);
}
