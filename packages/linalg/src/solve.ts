import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  commonShape,
  describeShape,
  scratchSlot,
  stretch,
} from '@ndkit/ndarray-core/kernel';
import { LinAlgError } from './errors.ts';
import { eliminationKernels } from './generated/elimination.ts';
import { type FactorDType, type Precision, precisionOf } from './precision.ts';
import { asColumn, asSquareStack, byColumns, checkRoom, forEachItem } from './stack.ts';

/** Solves for `count` columns at `b`, or with 0 there for those of the identity. */
function eliminate(
  { complex }: Precision,
  n: number,
  count: number,
  a: number,
  b: number,
  x: number,
): void {
  if (!eliminationKernels().solve(complex, n, count, a, scratchSlot(n, 4), b, x)) {
    throw new LinAlgError('Singular matrix');
  }
}

/**
 * Solves `a x = b` into a new array, by LU with partial pivoting. `b` is one vector, or matrices
 * whose leading axes broadcast with those of `a`.
 *
 * @throws {LinAlgError} if a matrix is singular or not square.
 * @throws {ValueError} if the shapes do not match.
 * @example
 * solve([[3, 1], [1, 2]], [9, 8]); // [2, 3]
 */
export function solve<A extends ArrayLike, B extends ArrayLike>(
  a: A,
  b: B,
): NDArray<FactorDType<A, B>>;
export function solve(a: ArrayLike, b: ArrayLike): NDArray {
  const { array, batch, n } = asSquareStack('solve', a);
  const given = asarray(b);
  const precision = precisionOf('solve', array, given);
  const sides = given.ndim === 1 ? asColumn(given) : given;
  if (sides.shape.at(-2) !== n) {
    throw new ValueError(
      `b must have shape (${n},) or (..., ${n}, k) to match a; got ${describeShape(given.shape)}`,
    );
  }
  const count = sides.shape[sides.ndim - 1];
  checkRoom('solve', array, precision, n * (n + 2 * count));
  const common = commonShape([batch, sides.shape.slice(0, -2)]);
  const shape = [...common, n, count];
  const x = allocateArray(precision.result, given.ndim === 1 ? shape.slice(0, -1) : shape);
  forEachItem(
    precision,
    common,
    [byColumns(stretch(array, [...common, n, n])), byColumns(stretch(sides, shape))],
    [given.ndim === 1 ? x : byColumns(x)],
    (matrix, side, out) => eliminate(precision, n, count, matrix, side, out),
  );
  return x;
}

/**
 * Inverts a matrix, or each of a stack, into a new array.
 *
 * @throws {LinAlgError} if a matrix is singular or not square.
 * @example
 * inv([[2, 0], [0, 4]]); // [[0.5, 0], [0, 0.25]]
 */
export function inv<A extends ArrayLike>(a: A): NDArray<FactorDType<A>>;
export function inv(a: ArrayLike): NDArray {
  const { array, batch, n } = asSquareStack('inv', a);
  const precision = precisionOf('inv', array);
  checkRoom('inv', array, precision, 2 * n * n);
  const inverse = allocateArray(precision.result, array.shape);
  forEachItem(precision, batch, [byColumns(array)], [byColumns(inverse)], (matrix, out) =>
    eliminate(precision, n, n, matrix, 0, out),
  );
  return inverse;
}
