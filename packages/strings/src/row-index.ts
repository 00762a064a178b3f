import { flatnonzero, Slice, s_ } from '@ndkit/indexing';
import {
  type ArrayLike,
  asarray,
  IndexError,
  max,
  min,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  asarrayPreferIntegers,
  asIntegerArray,
  assign,
  describe,
  describeShape,
  outOfBounds,
} from '@ndkit/ndarray-core/kernel';
import type { RowIndex } from './options.ts';
import { allocate } from './utf8/buffers.ts';

/** Returns `a` if it has one axis, and otherwise throws a `ValueError`. */
export function oneAxis<A extends NDArray>(name: string, a: A): A {
  if (a.ndim === 1) return a;
  throw new ValueError(`${name} must have one axis; got shape ${describeShape(a.shape)}`);
}

/** Copies integers to int32, once they are known to lie from `least` up to but not at `limit`. */
export function toInt32(
  name: string,
  values: ArrayLike,
  least: number,
  limit: number,
  refuse: (value: bigint) => Error,
): Int32Array {
  const integers: NDArray = oneAxis(name, asIntegerArray(name, values));
  if (integers.dtype === 'bool') throw new TypeError(`${name} must hold integers; got bool values`);
  for (const extreme of integers.size > 0 ? [min, max] : []) {
    const value = extreme(integers, { keepdims: true }).itemBigInt();
    if (value < least || value >= limit) throw refuse(value);
  }
  const result = allocate('int32', integers.size);
  assign(asarray(result), integers);
  return result;
}

/** Checks indices and counts them from the start; with `allowFill`, -1 stays. */
export function rowsAt(indices: ArrayLike, size: number, allowFill: boolean): Int32Array {
  const rows = toInt32('indices', indices, allowFill ? -1 : -size, size, (index) =>
    allowFill && index < 0
      ? new ValueError(`with allowFill, an index must be at least -1; got ${index}`)
      : outOfBounds(index, size),
  );
  if (!allowFill) for (let i = 0; i < rows.length; i++) rows[i] += size & (rows[i] >> 31);
  return rows;
}

/** Reads an index as a slice, or as checked rows. */
export function resolveIndex(index: RowIndex, size: number): Slice | Int32Array {
  const entries = typeof index === 'string' ? s_(index) : [index];
  const [entry] = entries;
  if (entries.length === 1 && entry instanceof Slice) return entry;
  if (typeof index === 'string' || index instanceof Slice || index === null) {
    throw new IndexError(`expected an integer, one slice or a 1-D array; got ${describe(index)}`);
  }
  const values = oneAxis('an index', asarrayPreferIntegers(index));
  if (values.dtype !== 'bool') return rowsAt(values, size, false);
  if (values.size === size) return rowsAt(flatnonzero(values), size, true);
  throw new IndexError(`a mask of length ${values.size} does not match ${size} rows`);
}
