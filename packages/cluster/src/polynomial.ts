import { warn } from '@ndkit/errstate';
import {
  type ArrayLike,
  asarray,
  type ComplexDType,
  type DType,
  type DTypeOf,
  divide,
  finfo,
  multiply,
  type NDArray,
  type Promote,
  ValueError,
  zeros,
} from '@ndkit/ndarray-core';
import {
  checkChoice,
  checkInteger,
  checkOptions,
  dtypeInfo,
  hasKind,
} from '@ndkit/ndarray-core/kernel';
import {
  Poly1d,
  type PolyfitCovariance,
  type PolyfitOptions,
  type PolyfitResult,
  RankWarning,
} from '@ndkit/polynomial';
import { type Deferred, defer } from './deferred.ts';
import { checkRemote, type Local, type Operand, sessionOf, toArray } from './operands.ts';
import { call } from './python.ts';
import { type AnyRemoteArray, RemoteArray } from './remote-array.ts';

/** The options of the local `polyfit`; the weights may be remote. */
export interface RemotePolyfitOptions extends Omit<PolyfitOptions, 'w'> {
  w?: Operand;
}

type Fitted<X, Y> = DTypeOf<Local<X> | Local<Y>> & ComplexDType extends never
  ? 'float64'
  : 'complex128';

type Fit<D extends DType, O> = O extends { full: true }
  ? PolyfitResult<D>
  : O extends { cov: true | 'unscaled' }
    ? PolyfitCovariance<D>
    : NDArray<D>;

interface Solved {
  solution: NDArray;
  residuals: NDArray<'float64'>;
  rank: number;
  singularValues: NDArray<'float64'>;
  unscaled: NDArray | null;
}

const MAX_DEGREE = 2048;

/**
 * Evaluates a polynomial, whose coefficients are local and highest first, at each element of `x`.
 *
 * @example
 * polyval([3, 0, 1], x);
 */
export function polyval<P extends ArrayLike | Poly1d, D extends DType>(
  p: P,
  x: AnyRemoteArray<D>,
): RemoteArray<P extends ArrayLike ? Promote<DTypeOf<P>, D> : DType> {
  const { session, graph } = checkRemote('polyval', x);
  const coefficients = p instanceof Poly1d ? p.coeffs : asarray(p as ArrayLike);
  if (coefficients.ndim !== 1) {
    throw new TypeError(`p must be a vector of coefficients; got ${coefficients.ndim} axes`);
  }
  return new RemoteArray(session, call('operations.polyval', coefficients, graph));
}

/**
 * Fits a polynomial by least squares, as the local `polyfit` does, in one pass over the data.
 *
 * @throws {TypeError} if the shapes do not agree.
 * @throws {LinAlgError} when it is collected, if `x` or `w` is not finite.
 * @example
 * const coefficients = await polyfit(x, y, 3).collect();
 */
export function polyfit<
  X extends Operand,
  Y extends Operand,
  const O extends RemotePolyfitOptions = { full?: false },
>(x: X, y: Y, deg: number, options?: O): Deferred<Fit<Fitted<X, Y>, O>>;
export function polyfit(
  x: Operand,
  y: Operand,
  deg: number,
  options: RemotePolyfitOptions = {},
): Deferred<unknown> {
  checkOptions('polyfit', options, ['w', 'rcond', 'full', 'cov']);
  const { w, full = false } = options;
  const cov = checkChoice('cov', options.cov ?? false, [false, true, 'unscaled']);
  const count = checkInteger('deg', deg, 0) + 1;
  if (deg > MAX_DEGREE) throw new ValueError(`deg must be at most ${MAX_DEGREE}; got ${deg}`);
  const session = sessionOf('polyfit', [x, y, w]);
  const [xs, ys] = [x, y].map((a) => (a instanceof RemoteArray ? a : asarray(a)));
  const inputs = [xs, ys, w].map((a) => (a === undefined ? null : toArray(session, a)));
  const triangles = new RemoteArray(session, call('summaries.triangles', ...inputs, count));
  const [points, ...columns] = ys.shape as number[];
  const real = hasKind(xs.dtype, 'fc') ? dtypeInfo(xs.dtype).real : 'float64';
  const rcond = options.rcond ?? points * finfo(real as 'float64').eps;
  if (cov === true && !full && points <= count) {
    throw new ValueError(
      `to scale the covariance, the points must outnumber the ${count} coefficients; got ${points}`,
    );
  }

  return defer(async (job) => {
    const stacked = await triangles.collect(job);
    const solved = call('summaries.solve', stacked, count, rcond, Boolean(cov) && !full);
    const { solution, residuals, rank, singularValues, unscaled } = solved.toJS<Solved>();
    const coefficients = solution.reshape([count, ...columns]);
    if (full) {
      const left = points > count ? residuals : zeros([0]);
      return { coefficients, residuals: left, rank, singularValues, rcond };
    }
    if (rank < count) {
      warn(new RankWarning(`the fit is poorly conditioned: rank ${rank} of ${count}`));
    }
    if (unscaled === null) return coefficients;
    const base = unscaled.reshape([count, count, ...columns.map(() => 1)]);
    const covariance = cov === true ? multiply(base, divide(residuals, points - count)) : base;
    return { coefficients, covariance };
  });
}
