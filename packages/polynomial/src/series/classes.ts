import { warn } from '@ndkit/errstate';
import { LinAlgError } from '@ndkit/linalg';
import {
  type ArrayLike,
  asarray,
  type DTypeOf,
  max,
  min,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import { checkOptions, describeShape, hasKind } from '@ndkit/ndarray-core/kernel';
import { type Basis, CHEBYSHEV, LEGENDRE, POWERS } from '../basis.ts';
import { asVector, checkDegree, type Double, doubleFor } from '../coefficients.ts';
import {
  compare,
  fromComplexList,
  over,
  plus,
  real,
  times,
  toComplexList,
  ZERO,
} from '../complex.ts';
import {
  type FitDiagnostics,
  type FitOptions,
  leastSquares,
  rankWarning,
} from '../fit/least-squares.ts';
import type { FitDType } from '../fit/polyfit.ts';
import { asSamples } from '../fit/samples.ts';
import { asFrame, FRAME_OPTIONS, mapBetween, type SeriesOptions } from './frame.ts';
import { Series, type SeriesDType } from './series.ts';
import { fromRoots } from './terms.ts';

/** The options of {@link SeriesClass.fit}. */
export interface SeriesFitOptions extends FitOptions, SeriesOptions {
  /** By default the range of `x`. An empty array stands for -1 to 1. */
  domain?: ArrayLike;
}

/** What {@link SeriesClass.fit} returns with `full`. */
export interface SeriesFitResult<K extends string = string, D extends SeriesDType = SeriesDType>
  extends FitDiagnostics {
  series: Series<K, D>;
}

/** What `Polynomial`, `Chebyshev` and `Legendre` have in common. */
export interface SeriesClass<K extends string> {
  /** Copies the coefficients, which have the lowest degree first. */
  new <T extends ArrayLike>(coef: T, options?: SeriesOptions): Series<K, Double<DTypeOf<T>>>;
  readonly prototype: Series<K>;

  /**
   * Fits a series by least squares, with all terms up to degree `deg` or with those in a list. The
   * points are first mapped onto the window, which keeps the problem well conditioned. It throws
   * and warns as `polyfit` does.
   */
  fit<X extends ArrayLike, Y extends ArrayLike>(
    x: X,
    y: Y,
    deg: ArrayLike,
    options?: SeriesFitOptions & { full?: false },
  ): Series<K, FitDType<X, Y>>;
  fit<X extends ArrayLike, Y extends ArrayLike>(
    x: X,
    y: Y,
    deg: ArrayLike,
    options: SeriesFitOptions & { full: true },
  ): SeriesFitResult<K, FitDType<X, Y>>;
  fit<X extends ArrayLike, Y extends ArrayLike>(
    x: X,
    y: Y,
    deg: ArrayLike,
    options?: SeriesFitOptions,
  ): Series<K, FitDType<X, Y>> | SeriesFitResult<K, FitDType<X, Y>>;

  /** The product of (x - root) over the roots. */
  fromroots<T extends ArrayLike>(roots: T, options?: SeriesOptions): Series<K, Double<DTypeOf<T>>>;

  /** The basis polynomial of degree `deg`. */
  basis(deg: number, options?: SeriesOptions): Series<K, 'float64'>;

  /** The series whose value at x is x. */
  identity(options?: SeriesOptions): Series<K, 'float64'>;
}

function asDegrees(given: ArrayLike): number[] {
  const deg = typeof given === 'object' ? asarray(given).tolist() : given;
  if (!Array.isArray(deg)) return [...new Array(checkDegree('deg', deg) + 1).keys()];
  if (deg.length === 0) throw new TypeError('deg must not be an empty list');
  return [...new Set(deg.map((each) => checkDegree('each entry of deg', each)))].sort(
    (a, b) => a - b,
  );
}

function domainOfFit(x: NDArray, given: ArrayLike | undefined): ArrayLike | undefined {
  if (given !== undefined) return asarray(given).size === 0 ? undefined : given;
  if (hasKind(x.dtype, 'c'))
    throw new TypeError('a fit to complex x needs a real domain, such as [-1, 1]');
  const points = x.dtype === 'int64' || x.dtype === 'uint64' ? x.astype('float64') : x;
  const [low, high] = [Number(min(points)), Number(max(points))];
  if (!Number.isFinite(high - low))
    throw new LinAlgError('x must be finite, and so must its range');
  const margin = Math.max(1, Math.abs(low) * Number.EPSILON);
  return low === high ? [low - margin, high + margin] : [low, high];
}

function seriesClass<K extends string>(family: Basis<K>): SeriesClass<K> {
  class Kind extends Series<K> {
    protected get family(): Basis<K> {
      return family;
    }

    static fit(x: ArrayLike, y: ArrayLike, deg: ArrayLike, options?: SeriesFitOptions): unknown {
      checkOptions('fit', options, [...FRAME_OPTIONS, 'w', 'rcond', 'full']);
      const degrees = asDegrees(deg);
      const samples = asSamples(x, y, options?.w);
      if (samples.y.ndim !== 1) {
        throw new ValueError(`y must be 1-D; got shape ${describeShape(samples.y.shape)}`);
      }
      const frame = asFrame({ ...options, domain: domainOfFit(samples.x, options?.domain) });
      const map = mapBetween(frame.domain, frame.window);
      const { coefficients, diagnostics } = leastSquares(
        samples,
        family,
        map,
        degrees,
        options?.rcond,
      );
      const coef = new Array(degrees[degrees.length - 1] + 1).fill(ZERO);
      for (const [i, c] of toComplexList(coefficients).entries()) coef[degrees[i]] = c;
      const series = new Kind(fromComplexList(coef, coefficients.dtype), frame);
      if (options?.full) return { series, ...diagnostics };
      if (diagnostics.rank < degrees.length) warn(rankWarning(diagnostics, degrees.length));
      return series;
    }

    static fromroots(roots: ArrayLike, options?: SeriesOptions): Kind {
      checkOptions('fromroots', options, FRAME_OPTIONS);
      const frame = asFrame(options);
      const given = asVector('roots', roots);
      checkDegree('the number of roots', given.size);
      const { offset, scale } = mapBetween(frame.domain, frame.window);
      const mapped = toComplexList(given).map((root) => plus(real(offset), times(root, scale)));
      const leading = mapped.reduce((power) => power * scale, 1);
      const coef = fromRoots(family, mapped.sort(compare)).map((c) => over(c, leading));
      return new Kind(fromComplexList(coef, doubleFor(given)), frame);
    }

    static basis(deg: number, options?: SeriesOptions): Kind {
      return new Kind([...new Array<number>(checkDegree('deg', deg)).fill(0), 1], options);
    }

    static identity(options?: SeriesOptions): Kind {
      const { domain, window } = asFrame(options);
      const { offset, scale } = mapBetween(window, domain);
      return new Kind([offset, scale], options);
    }
  }
  return Object.defineProperty(Kind, 'name', { value: family.name }) as unknown as SeriesClass<K>;
}

/** A power series with coefficients of dtype `D`. */
export type Polynomial<D extends SeriesDType = SeriesDType> = Series<'Polynomial', D>;

/**
 * A power series, which holds a copy of its coefficients, lowest degree first.
 * It has the static methods of {@link SeriesClass}, and its instances those of {@link Series}.
 *
 * @throws {ValueError} for coefficients that are empty or not 1-D, or an empty domain or window.
 * @example
 * Polynomial.fit([0, 1, 2], [1, 3, 5], 1).convert().coef; // [1, 2]
 */
export const Polynomial: SeriesClass<'Polynomial'> = /* @__PURE__ */ seriesClass(POWERS);

/** A Chebyshev series with coefficients of dtype `D`. */
export type Chebyshev<D extends SeriesDType = SeriesDType> = Series<'Chebyshev', D>;

/**
 * A series of Chebyshev polynomials of the first kind; otherwise like {@link Polynomial}.
 *
 * @example
 * Chebyshev.basis(2).convert({ kind: Polynomial }).coef; // [-1, 0, 2]
 */
export const Chebyshev: SeriesClass<'Chebyshev'> = /* @__PURE__ */ seriesClass(CHEBYSHEV);

/** A Legendre series with coefficients of dtype `D`. */
export type Legendre<D extends SeriesDType = SeriesDType> = Series<'Legendre', D>;

/**
 * A series of Legendre polynomials; otherwise like {@link Polynomial}.
 *
 * @example
 * Legendre.basis(5).roots(); // the nodes of five-point Gauss quadrature
 */
export const Legendre: SeriesClass<'Legendre'> = /* @__PURE__ */ seriesClass(LEGENDRE);
