import {
  type ArrayLike,
  arrayEqual,
  asarray,
  type DType,
  type DTypeOf,
  divide,
  keep,
  multiply,
  type NDArray,
  negative,
  type Promote,
  promoteTypes,
  type ResultType,
  type Scalar,
  type ScalarOf,
  zeros,
} from '@ndkit/ndarray-core';
import {
  type AsDType,
  checkInteger,
  checkOptions,
  describe,
  isScalar,
} from '@ndkit/ndarray-core/kernel';
import {
  type DerivativeOptions,
  type Division,
  derivativeOf,
  differenceOf,
  divisionOf,
  type IntegralOptions,
  integralOf,
  padded,
  productOf,
  sumOf,
} from './algebra.ts';
import {
  asVector,
  checkDegree,
  checkDivisor,
  type Inexact,
  span,
  withoutLeadingZeros,
} from './coefficients.ts';
import { toComplexList } from './complex.ts';
import { evaluate } from './evaluate.ts';
import { findRoots } from './find-roots.ts';
import { formatPoly1d } from './format-poly1d.ts';
import { poly } from './poly.ts';

/** Coefficients with the highest power first, or a {@link Poly1d}. */
export type PolyLike = ArrayLike | Poly1d;

/** The dtype of the coefficients of a value of type `P`. */
export type CoefficientDType<P> = AsDType<P extends Poly1d<infer D> ? D : DTypeOf<P>>;

/** The dtypes that the roots of a polynomial of dtype `D` may have. */
export type RootDType<D extends DType> = AsDType<
  'float64' | Promote<Inexact<D>, 'float32'> | Promote<Inexact<D>, 'complex64'>
>;

/** What a polynomial of dtype `D` gives at `X`: a scalar, an array, or their composition. */
export type ValueAt<D extends DType, X> = X extends Poly1d
  ? Poly1d<Promote<D, CoefficientDType<X>>>
  : X extends Scalar
    ? ScalarOf<Promote<D, DTypeOf<X>>>
    : NDArray<Promote<D, DTypeOf<X>>>;

type With<D extends DType, P> = P extends Scalar
  ? ResultType<NDArray<D>, P>
  : Promote<D, CoefficientDType<P>>;

/** The options of `new Poly1d`. */
export interface Poly1dOptions {
  /** Takes the values as roots, not as coefficients. */
  r?: boolean;
  /** The name to print: by default `'x'`. */
  variable?: string;
}

export function coefficientsOf(name: string, p: PolyLike): NDArray {
  return p instanceof Poly1d ? p.coeffs : asVector(name, p);
}

/** Evaluates or composes, for `polyval` and {@link Poly1d.evaluate}. */
export function valueAt(p: NDArray, x: PolyLike): Scalar | NDArray | Poly1d {
  if (!(x instanceof Poly1d)) {
    const values = evaluate(p, asarray(x));
    return isScalar(x) && values.ndim === 0 ? values.item() : values;
  }
  checkDegree('the degree of a composition', Math.max(0, p.size - 1) * x.order);
  let composed: NDArray = zeros([1], { dtype: x.coeffs.dtype });
  for (const c of asVector('p', p)) composed = sumOf(productOf(composed, x.coeffs), c.reshape([1]));
  return new Poly1d(composed, { variable: x.variable });
}

/**
 * A polynomial by its coefficients, highest power first. Every method but `set` returns
 * something new. Methods that promote take their dtype from `this`, which keeps the class covariant.
 */
export class Poly1d<out D extends DType = DType> {
  /** The name that is printed. */
  readonly variable: string;
  private terms: NDArray<D>;

  constructor(values: PolyLike, options?: Poly1dOptions) {
    checkOptions('Poly1d', options, ['r', 'variable']);
    const isPoly1d = values instanceof Poly1d;
    const { r = false, variable = isPoly1d ? values.variable : 'x' } = options ?? {};
    if (typeof variable !== 'string') {
      throw new TypeError(`variable must be a string; got ${describe(variable)}`);
    }
    const given = r && !isPoly1d ? poly(values) : coefficientsOf('the coefficients', values);
    this.terms = withoutLeadingZeros(given).copy() as NDArray<D>;
    this.variable = variable;
  }

  /** The coefficients, highest power first: the array itself, not a copy. */
  get coeffs(): NDArray<D> {
    return this.terms;
  }

  /** The degree. */
  get order(): number {
    return this.terms.size - 1;
  }

  /** The roots, as `roots` finds them. */
  get roots(): NDArray<RootDType<D>> {
    return findRoots(this.terms) as NDArray<RootDType<D>>;
  }

  /** The value at a scalar or at each element of an array, or the composition with a `Poly1d`. */
  evaluate<E extends DType, X extends PolyLike>(this: Poly1d<E>, x: X): ValueAt<E, X> {
    return valueAt(this.terms, x) as ValueAt<E, X>;
  }

  /** The coefficient of x to the `power`; 0 if there is no such term. */
  get(power: number): ScalarOf<D> {
    const index = this.order - checkInteger('power', power);
    if (index >= 0 && index <= this.order) return this.terms.item(index);
    return zeros([], { dtype: this.terms.dtype }).item();
  }

  /** Sets the coefficient of x to the `power`, and raises the degree if need be. */
  set(power: number, value: Scalar): void {
    const isNew = checkInteger('power', power, 0) > this.order;
    const terms = isNew ? padded(this.terms, checkDegree('power', power) + 1) : this.terms;
    span(terms, terms.size - 1 - power, terms.size - power).fill(value);
    if (isNew) this.terms = keep(terms as NDArray<D>);
  }

  /** The sum, as `polyadd` finds it. */
  add<E extends DType, P extends PolyLike>(
    this: Poly1d<E>,
    other: P,
  ): Poly1d<Promote<E, CoefficientDType<P>>> {
    return this.like(sumOf(this.terms, coefficientsOf('other', other)));
  }

  /** The difference, as `polysub` finds it. */
  subtract<E extends DType, P extends PolyLike>(
    this: Poly1d<E>,
    other: P,
  ): Poly1d<Promote<E, CoefficientDType<P>>> {
    return this.like(differenceOf(this.terms, coefficientsOf('other', other)));
  }

  /** The product with a scalar or a polynomial. */
  multiply<E extends DType, P extends PolyLike>(
    this: Poly1d<E>,
    other: P,
  ): Poly1d<AsDType<With<E, P>>> {
    if (isScalar(other)) return this.like(multiply(this.terms as NDArray, other as ArrayLike));
    return this.like(productOf(this.terms, coefficientsOf('other', other)));
  }

  /** Divides by a scalar or a 0-d array. For a polynomial, see {@link divmod}. */
  divide<E extends DType, S extends Scalar | NDArray>(
    this: Poly1d<E>,
    divisor: S,
  ): Poly1d<Inexact<ResultType<NDArray<E>, S>>> {
    checkDivisor(divisor);
    return this.like(divide(this.terms as NDArray, divisor as ArrayLike));
  }

  /** Long division, as `polydiv` does it. */
  divmod<E extends DType, P extends PolyLike>(
    this: Poly1d<E>,
    divisor: P,
  ): Division<Poly1d<Promote<Inexact<E>, Inexact<CoefficientDType<P>>>>> {
    const { quotient, remainder } = divisionOf(this.terms, new Poly1d(divisor).terms);
    return { quotient: this.like(quotient), remainder: this.like(remainder) };
  }

  /**
   * The product of `exponent` copies.
   *
   * @throws {ValueError} for a negative exponent, or a result past degree 2048.
   */
  power<E extends DType>(this: Poly1d<E>, exponent: number): Poly1d<Promote<E, 'int64'>> {
    const count = checkDegree('the exponent', exponent);
    checkDegree('the degree of a power', count * this.order);
    let result: NDArray = asarray([1], { dtype: promoteTypes(this.terms.dtype as DType, 'int64') });
    for (let i = 0; i < count; i++) result = productOf(this.terms, result);
    return this.like(result);
  }

  /** The polynomial with every sign changed. */
  negative(): Poly1d<D> {
    return this.like(negative(this.terms as NDArray));
  }

  /** The derivative, as `polyder` finds it. */
  deriv<E extends DType>(
    this: Poly1d<E>,
    options?: DerivativeOptions,
  ): Poly1d<AsDType<E | Promote<E, 'int64'>>> {
    return this.like(derivativeOf('deriv', this.terms, options));
  }

  /** An antiderivative, as `polyint` finds it. */
  integ<E extends DType, K extends ArrayLike = number>(
    this: Poly1d<E>,
    options?: IntegralOptions & { k?: K },
  ): Poly1d<AsDType<E | Promote<Promote<E, 'float64'>, DTypeOf<K>>>> {
    return this.like(integralOf('integ', this.terms, options));
  }

  /** Tells whether `other` is a `Poly1d` with the same coefficients. */
  equals(other: unknown): boolean {
    return other instanceof Poly1d && arrayEqual(this.terms as NDArray, other.terms);
  }

  /** Yields the coefficients, highest power first. */
  [Symbol.iterator](): Generator<ScalarOf<D>, void> {
    return this.terms.flat;
  }

  /** Two lines, with the exponents on the first, as NumPy prints them. */
  toString(): string {
    return formatPoly1d(toComplexList(this.terms), this.variable);
  }

  private like<R extends DType>(coefficients: NDArray): Poly1d<R> {
    return new Poly1d(coefficients, { variable: this.variable });
  }
}
