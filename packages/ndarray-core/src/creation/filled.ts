import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import { type Order, type ShapeLike, toShape } from '../array/layout.ts';
import { allocateArray, type NDArray } from '../array/ndarray.ts';
import { allocateByAxes, axesOfCopy, type OrderOption } from '../array/order.ts';
import type { DType } from '../dtype/table.ts';
import { assign } from '../engine/assign.ts';
import { checkChoice, checkOptions } from '../options.ts';
import { asarray } from './array.ts';

/** The options of `zeros`, `ones`, `full` and `empty`. */
export interface CreationOptions<D extends DType = DType> {
  dtype?: D;
  /** The layout in memory: by default `'C'`, row-major. */
  order?: Order;
}

/** The options of `zerosLike`, `onesLike`, `fullLike` and `emptyLike`. */
export interface LikeOptions<D extends DType = DType> extends OrderOption {
  /** By default that of the prototype. */
  dtype?: D;
  /** By default that of the prototype. */
  shape?: ShapeLike;
}

function allocate<D extends DType>(
  dtype: D,
  shape: readonly number[],
  axes: readonly number[] | undefined,
  zeroed: boolean,
): NDArray<D> {
  // Kernels rely on every bool being 0 or 1, so none may hold leftovers.
  const clean = zeroed || dtype === 'bool';
  return axes ? allocateByAxes(dtype, shape, axes, clean) : allocateArray(dtype, shape, clean);
}

function create<D extends DType>(
  caller: string,
  shape: ShapeLike,
  options: CreationOptions<D> | undefined,
  zeroed = false,
  fallback: DType = 'float64',
): NDArray<D> {
  checkOptions(caller, options, ['dtype', 'order']);
  const lengths = toShape(shape);
  const order = checkChoice('order', options?.order ?? 'C', ['C', 'F']);
  const axes = order === 'F' ? [...lengths.keys()].reverse() : undefined;
  return allocate(options?.dtype ?? (fallback as D), lengths, axes, zeroed);
}

function createLike<D extends DType>(
  caller: string,
  prototype: ArrayLike,
  options: LikeOptions<D> | undefined,
  zeroed = false,
): NDArray<D> {
  checkOptions(caller, options, ['dtype', 'order', 'shape']);
  const model = asarray(prototype);
  const shape = options?.shape === undefined ? model.shape : toShape(options.shape);
  let axes = axesOfCopy(model, options?.order);
  if (axes && shape.length !== model.ndim) {
    axes = options?.order === 'K' ? undefined : [...shape.keys()].reverse();
  }
  return allocate(options?.dtype ?? (model.dtype as D), shape, axes, zeroed);
}

function filled<D extends DType>(target: NDArray<D>, value: ArrayLike): NDArray<D> {
  assign(target, value);
  return target;
}

/**
 * Returns a new array that holds whatever was in its memory; a bool array is all false.
 *
 * @throws {ValueError} for a negative length, or a shape past the limits.
 * @example
 * add(x, y, { out: empty(x.shape) });
 */
export function empty<D extends DType = 'float64'>(
  shape: ShapeLike,
  options?: CreationOptions<D>,
): NDArray<NoInfer<D>> {
  return create('empty', shape, options);
}

/**
 * Returns a new array of zeros.
 *
 * @throws {ValueError} for a negative length, or a shape past the limits.
 * @example
 * zeros([2, 3], { dtype: 'int32' });
 */
export function zeros<D extends DType = 'float64'>(
  shape: ShapeLike,
  options?: CreationOptions<D>,
): NDArray<NoInfer<D>> {
  return create('zeros', shape, options, true);
}

/**
 * Returns a new array of ones.
 *
 * @throws {ValueError} for a negative length, or a shape past the limits.
 * @example
 * ones(3); // [1. 1. 1.]
 */
export function ones<D extends DType = 'float64'>(
  shape: ShapeLike,
  options?: CreationOptions<D>,
): NDArray<NoInfer<D>> {
  return filled(create('ones', shape, options), 1);
}

/**
 * Returns a new array filled with `fillValue`, by default in the dtype of `array(fillValue)`.
 *
 * @throws {ValueError} if `fillValue` does not broadcast to `shape`.
 * @throws {OverflowError} for a scalar that an integer `dtype` cannot hold.
 * @example
 * full([2, 2], 5); // float64
 * full([2, 2], [1n, 2n]); // int64, both rows [1 2]
 */
export function full<T extends ArrayLike, D extends DType = DTypeOf<T>>(
  shape: ShapeLike,
  fillValue: T,
  options?: CreationOptions<D>,
): NDArray<NoInfer<D>> {
  if (options?.dtype !== undefined) return filled(create('full', shape, options), fillValue);
  const value: NDArray = asarray<ArrayLike>(fillValue);
  return filled(create('full', shape, options, false, value.dtype), value);
}

/**
 * Like {@link empty}, with the shape and dtype of `prototype`.
 *
 * @example
 * emptyLike(x, { dtype: 'float32' });
 */
export function emptyLike<T extends ArrayLike, D extends DType = DTypeOf<T>>(
  prototype: T,
  options?: LikeOptions<D>,
): NDArray<NoInfer<D>> {
  return createLike('emptyLike', prototype, options);
}

/**
 * Like {@link zeros}, with the shape and dtype of `a`.
 *
 * @example
 * zerosLike(arange(3)); // [0 0 0]
 */
export function zerosLike<T extends ArrayLike, D extends DType = DTypeOf<T>>(
  a: T,
  options?: LikeOptions<D>,
): NDArray<NoInfer<D>> {
  return createLike('zerosLike', a, options, true);
}

/**
 * Like {@link ones}, with the shape and dtype of `a`.
 *
 * @example
 * onesLike(arange(3)); // [1 1 1]
 */
export function onesLike<T extends ArrayLike, D extends DType = DTypeOf<T>>(
  a: T,
  options?: LikeOptions<D>,
): NDArray<NoInfer<D>> {
  return filled(createLike('onesLike', a, options), 1);
}

/**
 * Like {@link full}, with the shape and dtype of `a`.
 *
 * @example
 * fullLike(arange(3), 2.5); // [2 2 2], as the dtype is int64
 */
export function fullLike<T extends ArrayLike, D extends DType = DTypeOf<T>>(
  a: T,
  fillValue: ArrayLike,
  options?: LikeOptions<D>,
): NDArray<NoInfer<D>> {
  return filled(createLike('fullLike', a, options), fillValue);
}
