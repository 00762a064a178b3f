import { RuntimeWarning } from '@ndkit/errstate';
import { LinAlgError, lstsq, norm } from '@ndkit/linalg';
import {
  type ArrayLike,
  add,
  finfo,
  multiply,
  type NDArray,
  stack,
  zeros,
} from '@ndkit/ndarray-core';
import { dtypeInfo } from '@ndkit/ndarray-core/kernel';
import type { Basis, LinearMap } from '../basis.ts';
import { inexact } from '../coefficients.ts';
import type { Samples } from './samples.ts';
import { triangulate } from './triangulate.ts';

/** The points do not determine all coefficients of a fit. It goes to the warning handler. */
export class RankWarning extends RuntimeWarning {
  override name = 'RankWarning';
}

/** The options that all fits share. */
export interface FitOptions {
  /** Weights of the unsquared residuals: 1 / σ for errors of known size σ. */
  w?: ArrayLike;
  /** Singular values up to this fraction of the largest are ignored: by default `x.size` · ε. */
  rcond?: number;
  /** Returns {@link FitDiagnostics} too, and gives no `RankWarning`. */
  full?: boolean;
}

/** What a fit tells of itself with `full`. */
export interface FitDiagnostics {
  /** The weighted sum of squared residuals; empty unless the rank is full and points are to spare. */
  residuals: NDArray<'float64'>;
  /** How many singular values count as nonzero. */
  rank: number;
  /** Those of the weighted basis matrix, with its columns scaled to length 1. */
  singularValues: NDArray<'float64'>;
  /** The `rcond` that was used. */
  rcond: number;
}

export interface Solution {
  /** A row for each degree, and a column for each set of values. */
  coefficients: NDArray;
  diagnostics: FitDiagnostics;
  /** The triangular factor of the scaled basis matrix, and what its columns were multiplied by. */
  r: NDArray;
  factors: NDArray;
}

/** The columns or elements of `a` at `degrees`, which ascend to its last. */
function select(a: NDArray, degrees: readonly number[]): NDArray {
  if (degrees.length === a.shape.at(-1)) return a;
  const columns = [...a.T];
  return stack(degrees.map((degree) => columns[degree])).T;
}

/** Fits the basis functions of the given ascending degrees, by QR and then the SVD of R. */
export function leastSquares(
  samples: Samples,
  basis: Basis,
  map: LinearMap,
  degrees: readonly number[],
  givenRcond: number | undefined,
): Solution {
  const { x } = samples;
  const n = degrees[degrees.length - 1] + 1;
  const triangle = triangulate(samples, basis, map, n);
  const [r, factors] = [select(triangle.r, degrees), select(triangle.factors, degrees)];
  if (!Number.isFinite(norm(r))) {
    throw new LinAlgError(`x and w must be finite, and so must the terms up to degree ${n - 1}`);
  }
  const rcond = givenRcond ?? x.size * finfo(dtypeInfo(inexact(x.dtype)).real as 'float64').eps;
  const solved = lstsq(r, triangle.projected, { rcond });
  const { rank } = solved;
  const isDetermined = rank === degrees.length && x.size > rank;
  const residuals =
    solved.residuals.size > 0 ? add(triangle.residuals, solved.residuals) : triangle.residuals;
  return {
    coefficients: multiply(solved.x, factors.reshape([-1, 1])),
    diagnostics: {
      residuals: isDetermined ? (residuals as NDArray<'float64'>) : zeros([0]),
      rank,
      singularValues: solved.s as NDArray<'float64'>,
      rcond,
    },
    r,
    factors,
  };
}

export function rankWarning({ rank }: FitDiagnostics, count: number): RankWarning {
  return new RankWarning(
    `the fit may be poorly conditioned: ${count} coefficients, but rank ${rank}`,
  );
}
