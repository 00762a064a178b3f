import { type ArrayLike, asarray, type DType, type NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  checkOptions,
  describe,
  describeShape,
  heap,
  scratchSlot,
} from '@ndkit/ndarray-core/kernel';
import { LinAlgError } from './errors.ts';
import { householderKernels } from './generated/householder.ts';
import {
  type FactorDType,
  type Precision,
  precisionOf,
  type RealFactorDType,
} from './precision.ts';
import { rescale, singularSystem } from './singular-system.ts';
import { checkRoom, forEachItem } from './stack.ts';

/** The options of {@link lstsq}. */
export interface LstsqOptions {
  /**
   * Singular values up to this fraction of the largest count as zero: by default max(m, n) · 2^-52.
   * As in LAPACK, a value outside (0, 1) stands for 2^-53.
   */
  rcond?: number;
}

/** What {@link lstsq} finds. */
export interface LstsqResult<D extends DType = DType, R extends DType = DType> {
  /** The solution; of many, the shortest. */
  x: NDArray<D>;
  /** The sum of squared residuals of each column; empty unless the rank is n and m > n. */
  residuals: NDArray<R>;
  /** How many singular values count as nonzero. */
  rank: number;
  /** The singular values of `a`. */
  s: NDArray<R>;
}

/** The sizes of a problem: an m × n matrix, and `count` columns to fit. */
interface Problem {
  precision: Precision;
  m: number;
  n: number;
  count: number;
  rcond: number;
}

function rankOf({ m, n, rcond }: Problem, s: number): number {
  const values = heap('float64').subarray(s / 8, s / 8 + Math.min(m, n));
  const cutoff = values[0] * (rcond > 0 && rcond < 1 ? rcond : Number.EPSILON / 2);
  return values.findLastIndex((value) => value > cutoff) + 1;
}

/** Solves by QR, which rounds less than the SVD, if the rank turns out to be n. Keeps `a`. */
function solveIfFullRank(problem: Problem, [a, b, x, residuals, s]: readonly number[]): boolean {
  const { precision, m, n, count } = problem;
  const { complex, itemsize } = precision;
  const { factor, triangle, substitute } = householderKernels();
  const [packed, tau, r] = [m * n, n, n * n].map((size) => scratchSlot(size, itemsize));
  heap('uint8').copyWithin(packed, a, a + m * n * itemsize);
  factor(complex, m, n, packed, tau);
  triangle(complex, m, n, packed, n, r);
  singularSystem(precision, n, n, r, s, 'none');
  if (rankOf(problem, s) < n) return false;
  substitute(complex, m, n, count, packed, tau, b, x, residuals);
  return true;
}

/** Finds the shortest solution by the SVD, and returns the rank. */
function solveShortest(problem: Problem, [a, b, x, , s]: readonly number[]): number {
  const { precision, m, n, count } = problem;
  const { complex, itemsize } = precision;
  const { u, v } = singularSystem(precision, m, n, a, s, 'thin');
  const rank = rankOf(problem, s);
  for (let j = 0; j < count; j++) {
    const [column, out] = [b + j * m * itemsize, x + j * n * itemsize];
    householderKernels().project(complex, m, n, rank, u, s, v, column, out);
  }
  return rank;
}

/** Scales `a` and each column of `b` into a safe range, and returns what undoes that in the results. */
function moderateProblem(problem: Problem, [a, b, x, residuals, s]: readonly number[]): () => void {
  const { precision, m, n, count } = problem;
  const { complex, itemsize } = precision;
  const { moderate } = householderKernels();
  const ofMatrix = moderate(complex, m * n, a);
  const ofSides = Float64Array.from({ length: count }, (_, j) =>
    moderate(complex, m, b + j * m * itemsize),
  );
  return () => {
    rescale(Math.min(m, n), s, ofMatrix);
    for (const [j, ofSide] of ofSides.entries()) {
      // The ratio and the square of the scales may be out of range where the results are not.
      const [length, column] = [(n * itemsize) / 8, x + j * n * itemsize];
      const ratio = ofSide / ofMatrix;
      for (const factor of ratio > 0 && ratio < Infinity ? [ratio] : [ofSide, 1 / ofMatrix])
        rescale(length, column, factor);
      for (const factor of [ofSide, ofSide]) rescale(1, residuals + 8 * j, factor);
    }
  };
}

/**
 * Finds the `x` that minimises `‖a x - b‖`, for a vector `b` or for each of its columns. All
 * results are new arrays.
 *
 * @throws {LinAlgError} if the shapes do not match, or `a` holds NaN or an infinity.
 * @example
 * lstsq([[0, 1], [1, 1], [2, 1]], [1, 3, 5]).x; // [2, 1]
 */
export function lstsq<A extends ArrayLike, B extends ArrayLike>(
  a: A,
  b: B,
  options?: LstsqOptions,
): LstsqResult<FactorDType<A, B>, RealFactorDType<A, B>>;
export function lstsq(a: ArrayLike, b: ArrayLike, options?: LstsqOptions): LstsqResult {
  checkOptions('lstsq', options, ['rcond']);
  const [matrix, sides] = [asarray(a), asarray(b)];
  const [m, n] = matrix.shape;
  if (matrix.ndim !== 2 || sides.ndim > 2 || sides.shape[0] !== m) {
    throw new LinAlgError(
      `lstsq needs a of shape (m, n) and b of shape (m,) or (m, k); got ${describeShape(matrix.shape)} and ${describeShape(sides.shape)}`,
    );
  }
  const rcond = options?.rcond ?? Number.EPSILON * Math.max(m, n);
  if (typeof rcond !== 'number' || Number.isNaN(rcond)) {
    throw new TypeError(`rcond must be a number; got ${describe(rcond)}`);
  }
  const precision = precisionOf('lstsq', matrix, sides);
  const problem = { precision, m, n, count: sides.shape[1] ?? 1, rcond };
  checkRoom('lstsq', matrix, precision, 2 * m * n + (m + n) * problem.count);
  const x = allocateArray(precision.result, sides.shape.with(0, n));
  const residuals = allocateArray(precision.real, [problem.count]);
  const s = allocateArray(precision.real, [Math.min(m, n)]);
  let rank = n;
  let byQR = false;
  forEachItem(precision, [], [matrix.T, sides.T], [x.T, residuals, s], (...addresses) => {
    // The SVD leaves the residuals unwritten, and leftovers could overflow in a cast.
    heap('uint8').fill(0, addresses[3], addresses[3] + 8 * problem.count);
    const restore = moderateProblem(problem, addresses);
    byQR = m >= n && solveIfFullRank(problem, addresses);
    if (!byQR) rank = solveShortest(problem, addresses);
    restore();
  });
  if (s.size === 0) rank = 0;
  return { x, residuals: byQR && m > n ? residuals : allocateArray(precision.real, [0]), rank, s };
}
