import { handleFlags } from '@ndkit/errstate';
import type { ArrayLike, TypedArray } from '../array/array-like.ts';
import { checkRank, sameShape, sizeOf } from '../array/layout.ts';
import { allocateArray, borrowData, createView, NDArray } from '../array/ndarray.ts';
import { describe, describeShape } from '../describe.ts';
import { firstSafeTarget } from '../dtype/promotion.ts';
import { dtypeOfScalar, isScalar, writeScalar } from '../dtype/scalar.ts';
import { DTYPES, type DType, type Scalar } from '../dtype/table.ts';
import { copyInto } from '../engine/assign.ts';
import { ValueError } from '../errors.ts';
import { castNumbers, fromNumbers } from './from-numbers.ts';
import { dtypeOfTypedArray, frombuffer } from './frombuffer.ts';

/** An array or typed array as an `NDArray`; `undefined` for anything else. */
export function wrapArray(value: unknown): NDArray | undefined {
  if (value instanceof NDArray) return value;
  return dtypeOfTypedArray(value) && frombuffer(value as TypedArray);
}

/** Tells whether `value` is of a type that can be taken as an array; a list's items are not read. */
export function isArrayLike(value: unknown): value is ArrayLike {
  const isArray = value instanceof NDArray || dtypeOfTypedArray(value) !== undefined;
  return isArray || Array.isArray(value) || isScalar(value);
}

/** Returns what the user's function `name` returned, if that can be taken as an array. */
export function checkReturned<T>(name: string, value: T): T {
  if (isArrayLike(value)) return value;
  throw new TypeError(`${name} must return an array or a scalar; got ${describe(value)}`);
}

/** The shape that the first item at each depth implies. */
function leadingShape(value: unknown): number[] {
  const shape: number[] = [];
  let item = value;
  for (; Array.isArray(item); item = item[0]) checkRank(shape.push(item.length));
  return shape.concat(wrapArray(item)?.shape ?? []);
}

/** Visits the scalars and arrays in `value` in order, and checks that they fill `shape`. */
function visitLeaves(
  value: unknown,
  shape: readonly number[],
  visit: (leaf: Scalar | NDArray) => void,
): void {
  const ragged = (depth: number, found: readonly number[]): ValueError =>
    new ValueError(
      `the nested arrays are ragged: at depth ${depth}, expected shape ${describeShape(shape.slice(depth))} and found ${describeShape(found)}`,
    );
  const descend = (item: unknown, depth: number): void => {
    if (depth === shape.length && isScalar(item)) visit(item);
    else if (Array.isArray(item)) {
      if (item.length !== shape[depth]) throw ragged(depth, leadingShape(item));
      for (let i = 0; i < item.length; i++) descend(item[i], depth + 1);
    } else {
      const array = wrapArray(item);
      if (array === undefined && !isScalar(item)) {
        throw new TypeError(
          `expected an array, a number, a bigint, a boolean or { re, im }; got ${describe(item)}`,
        );
      }
      if (array === undefined || !sameShape(array.shape, shape.slice(depth))) {
        throw ragged(depth, array?.shape ?? []);
      }
      visit(array);
    }
  };
  descend(value, 0);
}

function isInt64(value: unknown): boolean {
  return Number.isInteger(value) && Math.abs(value as number) < 2 ** 63;
}

/**
 * The dtype to which everything in nested JS arrays promotes. With `wholeAsInteger`, whole numbers
 * count as int64, as they would in Python, and so does an empty list.
 */
export function inferDType(value: unknown, wholeAsInteger = false): DType {
  const shape = leadingShape(value);
  sizeOf(shape);
  const found: DType[] = [];
  visitLeaves(value, shape, (leaf) => {
    const isWhole = wholeAsInteger && isInt64(leaf);
    const dtype = leaf instanceof NDArray ? leaf.dtype : isWhole ? 'int64' : dtypeOfScalar(leaf);
    if (!found.includes(dtype)) found.push(dtype);
  });
  if (found.length === 0) return wholeAsInteger ? 'int64' : 'float64';
  return firstSafeTarget(found, DTYPES) as DType;
}

function fromLeaves(value: unknown, shape: readonly number[], dtype: DType): NDArray {
  const result = allocateArray(dtype, shape);
  const data = borrowData(result);
  let position = 0;
  let flags = 0;
  visitLeaves(value, shape, (leaf) => {
    if (leaf instanceof NDArray) {
      copyInto(createView(result, [leaf.size], [1], position), leaf);
      position += leaf.size;
    } else flags |= writeScalar(data, result.info, position++, leaf);
  });
  handleFlags(flags, 'cast');
  return result;
}

function areInt64(data: Float64Array): boolean {
  for (let i = 0; i < data.length; i++) if (!isInt64(data[i])) return false;
  return true;
}

/**
 * Copies a scalar, or nested JS arrays of scalars and arrays, into a new array. Without a `dtype`,
 * it has that of {@link inferDType}.
 */
export function fromNested<D extends DType>(
  value: unknown,
  dtype?: D,
  wholeAsInteger = false,
): NDArray<D> {
  const shape = leadingShape(value);
  sizeOf(shape);
  const numbers = fromNumbers(value, shape);
  if (numbers === undefined) {
    return fromLeaves(value, shape, dtype ?? inferDType(value, wholeAsInteger)) as NDArray<D>;
  }
  const target = dtype ?? (wholeAsInteger && areInt64(borrowData(numbers)) ? 'int64' : 'float64');
  return (castNumbers(numbers, target) ?? fromLeaves(value, shape, target)) as NDArray<D>;
}

/** A 0-d array that holds `value`. */
export function fromScalar<D extends DType>(value: Scalar, dtype: D): NDArray<D> {
  const result = allocateArray(dtype, []);
  handleFlags(writeScalar(borrowData(result), result.info, 0, value), 'cast');
  return result;
}
