import {
  type ArrayLike,
  arrayEqual,
  asarray,
  type Complex,
  type DTypeOf,
  flip,
  linspace,
  type NDArray,
  type Scalar,
  type ScalarOf,
  ValueError,
} from '@ndkit/ndarray-core';
import { checkInteger, checkOptions, describe, isScalar } from '@ndkit/ndarray-core/kernel';
import type { DerivativeOptions, Division } from '../algebra.ts';
import { type Basis, type LinearMap, POWERS } from '../basis.ts';
import {
  asFilledVector,
  asVector,
  checkDegree,
  checkDivisor,
  type Double,
  doubleFor,
} from '../coefficients.ts';
import { companionRoots } from '../companion.ts';
import {
  compare,
  fromComplexList,
  isZero,
  ONE,
  plus,
  real,
  times,
  toComplexList,
  ZERO,
} from '../complex.ts';
import { sumSeries } from '../evaluate.ts';
import { findRoots } from '../find-roots.ts';
import { formatSeries } from './format-series.ts';
import { asFrame, FRAME_OPTIONS, type Frame, mapBetween, type SeriesOptions } from './frame.ts';
import * as terms from './terms.ts';

/** Series hold their coefficients in double precision. */
export type SeriesDType = 'float64' | 'complex128';

/** The dtype of a series of dtype `D`, once it has met a value of type `T`. */
export type Joined<D extends SeriesDType, T> = D extends 'complex128'
  ? D
  : T extends Series<string, infer E>
    ? E
    : Double<DTypeOf<T>>;

/** What a series gives at `X`: a scalar, an array, or their composition. */
export type SeriesValue<D extends SeriesDType, X> =
  X extends Series<infer K>
    ? Series<K, Joined<D, X>>
    : X extends Scalar
      ? ScalarOf<Joined<D, X>>
      : NDArray<Joined<D, X>>;

/** The options of {@link Series.integ}. */
export interface SeriesIntegralOptions {
  /** How many times to integrate: by default once. */
  m?: number;
  /** The value of each successive integral at `lbnd`; those left out are 0. */
  k?: ArrayLike;
  /** The lower bound, as an x: by default the one that maps to 0 in the window. */
  lbnd?: number;
}

/** A class of series: `Polynomial`, `Chebyshev` or `Legendre`. */
export type SeriesKind<K extends string> = new (coef: never, options?: SeriesOptions) => Series<K>;

/**
 * `Σ coef[k] · P[k](t)`, where t is x mapped from `domain` onto `window`, and P is the basis `K`.
 * No method changes a series. Arithmetic takes coefficients, or a series of the same kind, domain,
 * window and symbol, and throws a `TypeError` for any other.
 */
export abstract class Series<
  out K extends string = string,
  out D extends SeriesDType = SeriesDType,
> {
  /** The coefficients, lowest degree first. */
  readonly coef: NDArray<D>;
  /** The interval of x that is mapped onto `window`. */
  readonly domain: NDArray<'float64'>;
  /** The interval in which the basis is evaluated. */
  readonly window: NDArray<'float64'>;
  /** The name that is printed. */
  readonly symbol: string;

  constructor(coef: ArrayLike, options?: SeriesOptions) {
    checkOptions(this.kind, options, FRAME_OPTIONS);
    const given = asFilledVector('coef', coef);
    const frame = asFrame(options);
    this.coef = given.astype(doubleFor(given) as D);
    this.domain = frame.domain;
    this.window = frame.window;
    this.symbol = frame.symbol;
  }

  protected abstract get family(): Basis<K>;

  /** The name of the class. */
  get kind(): K {
    return this.family.name;
  }

  /** One less than the number of coefficients, even if the last is zero. */
  degree(): number {
    return this.coef.size - 1;
  }

  /** The map from domain to window, t = offset + scale · x. */
  mapparms(): LinearMap {
    return mapBetween(this.domain, this.window);
  }

  /** The value at a scalar or at each element of an array, or the composition with a series. */
  evaluate<X extends ArrayLike | Series>(x: X): SeriesValue<D, X>;
  evaluate(x: ArrayLike | Series): unknown {
    if (x instanceof Series) return this.composedWith(x);
    const values = sumSeries(this.kind, flip(this.coef), asarray(x), this.family, this.mapparms());
    return isScalar(x) ? values.item() : values;
  }

  /** `n` evenly spaced points across `domain`, by default 100 across its own, and the values there. */
  linspace(options?: { n?: number; domain?: ArrayLike }): { x: NDArray<'float64'>; y: NDArray<D> } {
    checkOptions('linspace', options, ['n', 'domain']);
    const { domain } = asFrame({ domain: options?.domain ?? this.domain });
    const x = linspace(domain.item(0), domain.item(1), checkInteger('n', options?.n ?? 100, 0));
    return { x, y: this.evaluate(x) as NDArray as NDArray<D> };
  }

  /** The sum with a series, coefficients or a scalar. */
  add<T extends ArrayLike | Series<K>>(other: T): Series<K, Joined<D, T>> {
    const coef = this.operand(other);
    return this.like(terms.trimmed(terms.sum(this.terms, toComplexList(coef))), coef);
  }

  /** The difference from a series, coefficients or a scalar. */
  subtract<T extends ArrayLike | Series<K>>(other: T): Series<K, Joined<D, T>> {
    const coef = this.operand(other);
    return this.like(terms.trimmed(terms.difference(this.terms, toComplexList(coef))), coef);
  }

  /** The product with a series, coefficients or a scalar. */
  multiply<T extends ArrayLike | Series<K>>(other: T): Series<K, Joined<D, T>> {
    const coef = this.operand(other);
    return this.like(terms.product(this.family, this.terms, toComplexList(coef)), coef);
  }

  /** Divides by a scalar or a 0-d array. For a series, see {@link divmod}. */
  divide<T extends Scalar | NDArray>(divisor: T): Series<K, Joined<D, T>> {
    checkDivisor(divisor);
    return this.divmod(divisor).quotient;
  }

  /**
   * Long division.
   *
   * @throws {ValueError} if the divisor is zero.
   */
  divmod<T extends ArrayLike | Series<K>>(divisor: T): Division<Series<K, Joined<D, T>>> {
    const coef = this.operand(divisor);
    const by = terms.trimmed(toComplexList(coef));
    if (by.every(isZero)) throw new ValueError('cannot divide a series by zero');
    checkDegree('the degree of a dividend', by.length > 1 ? this.degree() : 0);
    const [quotient, remainder] = terms.division(this.family, this.terms, by);
    return { quotient: this.like(quotient, coef), remainder: this.like(remainder, coef) };
  }

  /**
   * The product of `exponent` copies.
   *
   * @throws {ValueError} for a negative exponent, or a result past degree 2048.
   */
  power(exponent: number): Series<K, D> {
    const count = checkDegree('the exponent', exponent);
    checkDegree('the degree of a power', count * this.degree());
    const base = this.terms;
    let result: terms.Terms = [ONE];
    for (let i = 0; i < count; i++) result = terms.product(this.family, result, base);
    return this.like(result);
  }

  /** The series with every sign changed. */
  negative(): Series<K, D> {
    return this.like(terms.scaled(this.terms, -1));
  }

  /** The derivative with respect to x. */
  deriv(options?: DerivativeOptions): Series<K, D> {
    checkOptions('deriv', options, ['m']);
    const m = Math.min(checkInteger('m', options?.m ?? 1, 0), this.coef.size);
    const { scale } = this.mapparms();
    let result = this.terms;
    for (let i = 0; i < m; i++) result = terms.derivative(this.family, terms.scaled(result, scale));
    return this.like(result);
  }

  /** An antiderivative with respect to x. */
  integ<T extends ArrayLike = number>(
    options?: SeriesIntegralOptions & { k?: T },
  ): Series<K, Joined<D, T>> {
    checkOptions('integ', options, ['m', 'k', 'lbnd']);
    const m = checkDegree('m', options?.m ?? 1);
    const k = asVector('k', options?.k ?? []);
    if (k.size > m) throw new ValueError(`k has ${k.size} constants for ${m} integrations`);
    const { offset, scale } = this.mapparms();
    const lbnd = options?.lbnd;
    if (lbnd !== undefined && typeof lbnd !== 'number') {
      throw new TypeError(`lbnd must be a number; got ${describe(lbnd)}`);
    }
    const bound = lbnd === undefined ? ZERO : real(offset + scale * lbnd);
    const constants = toComplexList(k);
    let result = this.terms;
    for (let i = 0; i < m; i++) {
      result = terms.integral(
        this.family,
        terms.scaled(result, 1 / scale),
        bound,
        constants[i] ?? ZERO,
      );
    }
    return this.like(result, k);
  }

  /** The values of x at which the series is zero, sorted; real if the series and all of them are. */
  roots(): NDArray<SeriesDType> {
    const { dtype } = this.coef;
    const highestFirst = terms.trimmed(this.terms).toReversed();
    const found =
      this.family === POWERS
        ? findRoots(fromComplexList(highestFirst, dtype))
        : companionRoots(this.family, highestFirst, dtype);
    const { offset, scale } = mapBetween(this.window, this.domain);
    const toDomain = (root: Complex): Complex => plus(real(offset), times(root, scale));
    return fromComplexList(
      toComplexList(found).sort(compare).map(toDomain),
      doubleFor(found, this.coef),
    );
  }

  /**
   * The same function of x as another kind of series, or over another domain or window. Both are -1
   * to 1 unless given, so `convert({ kind: Polynomial }).coef` holds plain powers of x.
   */
  convert<To extends string = K>(options?: {
    kind?: SeriesKind<To>;
    domain?: ArrayLike;
    window?: ArrayLike;
  }): Series<To, D> {
    checkOptions('convert', options, ['kind', 'domain', 'window']);
    const { kind = this.constructor, ...intervals } = options ?? {};
    if (!(kind?.prototype instanceof Series)) {
      throw new TypeError(`kind must be Polynomial, Chebyshev or Legendre; got ${describe(kind)}`);
    }
    const frame = asFrame({ ...intervals, symbol: this.symbol });
    const { offset, scale } = mapBetween(frame.window, frame.domain);
    return this.composedWith(construct(kind, [offset, scale], frame)) as Series<To, D>;
  }

  /** Drops the highest terms while their size is at most `tol`, by default 0. */
  trim(options?: { tol?: number }): Series<K, D> {
    checkOptions('trim', options, ['tol']);
    const tol = options?.tol ?? 0;
    if (typeof tol !== 'number' || !(tol >= 0))
      throw new ValueError(`tol must be a number, at least 0; got ${describe(tol)}`);
    return this.like(terms.trimmed(this.terms, ({ re, im }) => Math.hypot(re, im) <= tol));
  }

  /** Keeps the first `size` coefficients. */
  truncate(size: number): Series<K, D> {
    return this.like(this.terms.slice(0, checkInteger('size', size, 1)));
  }

  /** Drops the terms above degree `deg`. */
  cutdeg(deg: number): Series<K, D> {
    return this.truncate(checkInteger('deg', deg, 0) + 1);
  }

  /** Tells whether `other` has the same kind, domain, window, symbol and coefficients. */
  equals(other: unknown): boolean {
    return (
      other instanceof Series &&
      !this.mismatch(other) &&
      arrayEqual(this.coef as NDArray, other.coef)
    );
  }

  /** Yields the coefficients, lowest degree first. */
  [Symbol.iterator](): Generator<ScalarOf<D>, void> {
    return this.coef.flat;
  }

  /** The series as NumPy prints it; `setPrintoptions` changes how. */
  toString(): string {
    return formatSeries(this.family, this.coef, this.mapparms(), this.symbol);
  }

  private get terms(): terms.Terms {
    return toComplexList(this.coef);
  }

  /** A series like this one with other terms, complex if this one or `met` is. */
  private like<R extends SeriesDType>(list: terms.Terms, met: NDArray = this.coef): Series<K, R> {
    const { domain, window, symbol } = this;
    const coef = fromComplexList(list, doubleFor(this.coef, met));
    return construct(this.constructor, coef, { domain, window, symbol }) as Series<K, R>;
  }

  private mismatch(other: Series): string | undefined {
    if (this.kind !== other.kind) return 'kind';
    if (!arrayEqual(this.domain, other.domain)) return 'domain';
    if (!arrayEqual(this.window, other.window)) return 'window';
    return this.symbol === other.symbol ? undefined : 'symbol';
  }

  private operand(other: ArrayLike | Series): NDArray {
    if (!(other instanceof Series)) return asFilledVector('the operand', other);
    const differing = this.mismatch(other);
    if (differing)
      throw new TypeError(`the two series differ in ${differing}; convert() one first`);
    return other.coef;
  }

  private composedWith(inner: Series): Series {
    checkDegree('the degree of a composition', this.degree() * inner.degree());
    const { offset, scale } = this.mapparms();
    const t = terms.sum([real(offset)], terms.scaled(inner.terms, scale));
    const byT = (c: terms.Terms): terms.Terms => terms.product(inner.family, c, t);
    return inner.like(
      terms.trimmed(terms.substitute(this.family, this.terms, [ONE], byT)),
      this.coef,
    );
  }
}

function construct(kind: unknown, coef: ArrayLike, frame: Frame): Series {
  return new (kind as new (coef: ArrayLike, frame: Frame) => Series)(coef, frame);
}
