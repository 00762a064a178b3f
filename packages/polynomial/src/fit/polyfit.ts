import { warn } from '@ndkit/errstate';
import { inv, LinAlgError, matmul } from '@ndkit/linalg';
import {
  type ArrayLike,
  conj,
  type DType,
  type DTypeOf,
  divide,
  flip,
  multiply,
  type NDArray,
  type Promote,
  ValueError,
} from '@ndkit/ndarray-core';
import { checkChoice, checkOptions } from '@ndkit/ndarray-core/kernel';
import { IDENTITY, POWERS } from '../basis.ts';
import { checkDegree, type Double } from '../coefficients.ts';
import {
  type FitDiagnostics,
  type FitOptions,
  leastSquares,
  rankWarning,
  type Solution,
} from './least-squares.ts';
import { refine } from './refine.ts';
import { asSamples } from './samples.ts';

/** The options of {@link polyfit}. */
export interface PolyfitOptions extends FitOptions {
  /**
   * Returns the covariance of the coefficients too, scaled by χ² over the degrees of freedom, or
   * `'unscaled'` for weights that are a reliable 1 / σ. It is ignored with `full`.
   */
  cov?: boolean | 'unscaled';
}

/** What {@link polyfit} returns with `full`. */
export interface PolyfitResult<D extends DType = DType> extends FitDiagnostics {
  coefficients: NDArray<D>;
}

/** What {@link polyfit} returns with `cov`. */
export interface PolyfitCovariance<D extends DType = DType> {
  coefficients: NDArray<D>;
  /** For 2-D `y`, the last axis counts the columns of `y`. */
  covariance: NDArray<D>;
}

/** The dtype of a fit to values of types `X` and `Y`. */
export type FitDType<X, Y> = Double<Promote<DTypeOf<X>, DTypeOf<Y>>>;

/** (AᴴA)⁻¹ as R⁻¹ R⁻ᴴ, which does not square the condition number. */
function unscaledCovariance({ r, factors, diagnostics: { rank } }: Solution): NDArray {
  if (rank < factors.size) {
    throw new LinAlgError(
      `there is no covariance for ${factors.size} coefficients of rank ${rank}`,
    );
  }
  const root = flip(multiply(inv(r), factors.reshape([-1, 1])), { axis: 0 });
  return matmul(root, conj(root).T);
}

/**
 * Fits a polynomial of degree `deg` to the points by least squares, and returns its coefficients as
 * a new array, highest power first; for 2-D `y`, a column for each of its columns. It gives a
 * `RankWarning` if the points do not determine them all.
 *
 * @throws {TypeError} if `x` is empty, or the shapes do not match.
 * @throws {ValueError} if `deg` is negative or past 2048.
 * @throws {LinAlgError} if `x` or `w` is not finite.
 * @example
 * polyfit([0, 1, 2], [1, 3, 5], 1); // [2, 1]
 */
export function polyfit<X extends ArrayLike, Y extends ArrayLike>(
  x: X,
  y: Y,
  deg: number,
  options?: PolyfitOptions & { full?: false; cov?: false },
): NDArray<FitDType<X, Y>>;
export function polyfit<X extends ArrayLike, Y extends ArrayLike>(
  x: X,
  y: Y,
  deg: number,
  options: PolyfitOptions & { full: true },
): PolyfitResult<FitDType<X, Y>>;
export function polyfit<X extends ArrayLike, Y extends ArrayLike>(
  x: X,
  y: Y,
  deg: number,
  options: PolyfitOptions & { full?: false; cov: true | 'unscaled' },
): PolyfitCovariance<FitDType<X, Y>>;
export function polyfit<X extends ArrayLike, Y extends ArrayLike>(
  x: X,
  y: Y,
  deg: number,
  options?: PolyfitOptions,
): NDArray<FitDType<X, Y>> | PolyfitResult<FitDType<X, Y>> | PolyfitCovariance<FitDType<X, Y>>;
export function polyfit(
  x: ArrayLike,
  y: ArrayLike,
  deg: number,
  options?: PolyfitOptions,
): NDArray | PolyfitResult | PolyfitCovariance {
  checkOptions('polyfit', options, ['w', 'rcond', 'full', 'cov']);
  const cov = checkChoice('cov', options?.cov ?? false, [false, true, 'unscaled']);
  const count = checkDegree('deg', deg) + 1;
  const samples = asSamples(x, y, options?.w);
  const columns = samples.y.shape.slice(1);
  const degrees = [...new Array(count).keys()];
  const solution = leastSquares(samples, POWERS, IDENTITY, degrees, options?.rcond);
  refine(samples, solution);
  const { diagnostics } = solution;
  const coefficients = flip(solution.coefficients, { axis: 0 }).reshape([count, ...columns], {
    copy: true,
  });
  if (options?.full) return { coefficients, ...diagnostics };
  if (diagnostics.rank < count) warn(rankWarning(diagnostics, count));
  if (!cov) return coefficients;

  const freedom = samples.x.size - count;
  if (cov === true && freedom <= 0) {
    throw new ValueError(
      `to scale the covariance, the points must outnumber the ${count} coefficients; got ${samples.x.size}`,
    );
  }
  const unscaled = unscaledCovariance(solution).reshape([count, count, ...columns.map(() => 1)]);
  const covariance =
    cov === true ? multiply(unscaled, divide(diagnostics.residuals, freedom)) : unscaled;
  return { coefficients, covariance };
}
