// Turns what a caller or a file gave into a structure that the algorithms can trust.
import { type ArrayLike, asarray, max, min, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  asIntegerArray,
  borrowData,
  describe,
  describeShape,
  MAX_ELEMENTS,
  toIntegers,
} from '@ndkit/ndarray-core/kernel';
import { canonical } from './canonical.ts';
import {
  type Compressed,
  type MatrixShape,
  orient,
  type Positions,
  type SparseFormat,
} from './compressed.ts';
import { fromTriplets } from './convert.ts';

/** `indptr` has one element more than there are lines. */
const MAX_SIDE = MAX_ELEMENTS - 1;

export function checkShape(shape: readonly number[]): MatrixShape {
  const sides = toIntegers('shape', shape, 0);
  if (sides.length === 2 && Math.max(...sides) <= MAX_SIDE) return [sides[0], sides[1]];
  throw new ValueError(`shape must be two lengths of at most ${MAX_SIDE}; got ${describe(shape)}`);
}

function checkVector(name: string, array: NDArray, length = array.size): void {
  if (array.ndim === 1 && array.size === length) return;
  throw new ValueError(`${name} must have shape (${length},); got ${describeShape(array.shape)}`);
}

/** Copies integers that lie from 0 up to `limit`, and gives the least limit that they would fit. */
function checkedPositions(
  name: string,
  value: ArrayLike,
  length: number | undefined,
  limit = MAX_SIDE,
): [Positions, number] {
  const given = asarray(value);
  const array: NDArray = given.size === 0 ? given : asIntegerArray(name, value);
  checkVector(name, array, length);
  if (array.size === 0) return [array.astype('int32'), 0];
  const [least, most] = [min, max].map((end) => end(array, { keepdims: true }).itemBigInt());
  if (least >= 0 && most < limit) return [array.astype('int32'), Number(most) + 1];
  throw new ValueError(
    `${name} must be at least 0 and below ${limit}; got ${least < 0 ? least : most}`,
  );
}

function inferredShape(sides: MatrixShape): MatrixShape {
  if (!sides.includes(0)) return sides;
  throw new ValueError('the shape cannot be inferred without elements; pass { shape }');
}

export function checkedTriplets(
  format: SparseFormat,
  { row, col }: { row: ArrayLike; col: ArrayLike },
  data: NDArray,
  shape?: MatrixShape,
): Compressed {
  checkVector('data', data);
  const [rows, height] = checkedPositions('row', row, data.size, shape?.[0]);
  const [cols, width] = checkedPositions('col', col, data.size, shape?.[1]);
  return fromTriplets(format, shape ?? inferredShape([height, width]), [rows, cols], data);
}

export function checkedLines(
  format: SparseFormat,
  given: { indices: ArrayLike; indptr: ArrayLike },
  data: NDArray,
  shape?: MatrixShape,
): Compressed {
  checkVector('data', data);
  const [count, length] = shape ? orient(format, shape) : [];
  const [indices, needed] = checkedPositions('indices', given.indices, data.size, length);
  const pointers = count === undefined ? undefined : count + 1;
  const [indptr] = checkedPositions('indptr', given.indptr, pointers, data.size + 1);
  const starts = borrowData(indptr);
  if (starts[0] !== 0 || starts.at(-1) !== data.size) {
    throw new ValueError(
      `indptr must run from 0 to ${data.size}, the length of data; got ${describe(starts[0])} to ${describe(starts.at(-1))}`,
    );
  }
  for (let i = 1; i < starts.length; i++) {
    if (starts[i] >= starts[i - 1]) continue;
    throw new ValueError(
      `indptr must not decrease; indptr[${i}] is ${starts[i]}, after ${starts[i - 1]}`,
    );
  }
  const sides = shape ?? inferredShape(orient(format, [starts.length - 1, needed]));
  return { format, shape: sides, ...canonical(indptr, indices, data) };
}
