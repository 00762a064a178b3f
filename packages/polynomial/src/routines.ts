// The functions that take coefficients, highest power first, or a Poly1d.
import {
  type ArrayLike,
  asarray,
  type DType,
  type DTypeOf,
  type NDArray,
  type Promote,
} from '@ndkit/ndarray-core';
import type { AsDType } from '@ndkit/ndarray-core/kernel';
import {
  type DerivativeOptions,
  type Division,
  derivativeOf,
  differenceOf,
  divisionOf,
  type IntegralOptions,
  integralOf,
  productOf,
  sumOf,
} from './algebra.ts';
import type { Inexact } from './coefficients.ts';
import { findRoots } from './find-roots.ts';
import {
  type CoefficientDType,
  coefficientsOf,
  Poly1d,
  type PolyLike,
  type RootDType,
  type ValueAt,
  valueAt,
} from './poly1d.ts';

/** A `Poly1d` if one of the types `P` is, and otherwise an array. */
type Like<P, D extends DType> = [Extract<P, Poly1d>] extends [never] ? NDArray<D> : Poly1d<D>;

type Combined<A, B> = Like<A | B, Promote<CoefficientDType<A>, CoefficientDType<B>>>;

function like(inputs: readonly PolyLike[], coefficients: NDArray): NDArray | Poly1d {
  const model = inputs.find((p) => p instanceof Poly1d);
  return model ? new Poly1d(coefficients, { variable: model.variable }) : coefficients;
}

function combine(operation: typeof sumOf, a1: PolyLike, a2: PolyLike): NDArray | Poly1d {
  return like([a1, a2], operation(coefficientsOf('a1', a1), coefficientsOf('a2', a2)));
}

/**
 * Evaluates `p` by Horner's rule: a scalar gives a scalar, an array a new array, and a `Poly1d` the
 * composition. Further axes of `p`, as from a fit of many columns, broadcast with `x`.
 *
 * @throws {TypeError} if `p` is a scalar.
 * @example
 * polyval([3, 0, 1], 5); // 76
 */
export function polyval<P extends PolyLike, X extends PolyLike>(
  p: P,
  x: X,
): ValueAt<CoefficientDType<P>, X>;
export function polyval(p: PolyLike, x: PolyLike): unknown {
  const coefficients = p instanceof Poly1d ? p.coeffs : asarray(p);
  if (coefficients.ndim === 0)
    throw new TypeError('p must be an array of coefficients; got a scalar');
  return valueAt(coefficients, x);
}

/**
 * Returns the roots of `p` as a new array, which is real if `p` and all of them are. They are the
 * eigenvalues of the companion matrix, refined to full precision if all are simple.
 *
 * @throws {ValueError} if `p` is not 1-D, or its degree is past 2048.
 * @throws {LinAlgError} for a coefficient that is not finite.
 * @example
 * roots([1, -3, 2]); // [2, 1]
 */
export function roots<P extends PolyLike>(p: P): NDArray<RootDType<CoefficientDType<P>>>;
export function roots(p: PolyLike): NDArray {
  return findRoots(coefficientsOf('p', p));
}

/**
 * Adds two polynomials into a new array, or a `Poly1d` if either is one.
 *
 * @throws {ValueError} if one is not 1-D.
 * @example
 * polyadd([1, 2], [9, 5, 4]); // [9, 6, 6]
 */
export function polyadd<A extends PolyLike, B extends PolyLike>(a1: A, a2: B): Combined<A, B>;
export function polyadd(a1: PolyLike, a2: PolyLike): NDArray | Poly1d {
  return combine(sumOf, a1, a2);
}

/**
 * Subtracts `a2` from `a1` into a new array, or a `Poly1d` if either is one.
 *
 * @throws {ValueError} if one is not 1-D.
 * @example
 * polysub([2, 10, -2], [3, 10, -4]); // [-1, 0, 2]
 */
export function polysub<A extends PolyLike, B extends PolyLike>(a1: A, a2: B): Combined<A, B>;
export function polysub(a1: PolyLike, a2: PolyLike): NDArray | Poly1d {
  return combine(differenceOf, a1, a2);
}

/**
 * Multiplies two polynomials into a new array, or a `Poly1d` if either is one.
 *
 * @throws {ValueError} if one is not 1-D.
 * @example
 * polymul([1, 2, 3], [9, 5, 1]); // [9, 23, 38, 17, 3]
 */
export function polymul<A extends PolyLike, B extends PolyLike>(a1: A, a2: B): Combined<A, B>;
export function polymul(a1: PolyLike, a2: PolyLike): NDArray | Poly1d {
  return combine(productOf, a1, a2);
}

/**
 * Divides `u` by `v` into new arrays, or `Poly1d`s if either is one. As in NumPy, leading terms of
 * the remainder are dropped up to a size of 1e-8.
 *
 * @throws {ValueError} if one is empty or not 1-D.
 * @example
 * polydiv([3, 5, 2], [2, 1]); // quotient [1.5, 1.75], remainder [0.25]
 */
export function polydiv<U extends PolyLike, V extends PolyLike>(
  u: U,
  v: V,
): Division<Like<U | V, Promote<Inexact<CoefficientDType<U>>, Inexact<CoefficientDType<V>>>>>;
export function polydiv(u: PolyLike, v: PolyLike): Division<NDArray | Poly1d> {
  const { quotient, remainder } = divisionOf(coefficientsOf('u', u), coefficientsOf('v', v));
  return { quotient: like([u, v], quotient), remainder: like([u, v], remainder) };
}

/**
 * Differentiates `p` into a new array, or a `Poly1d` if it is one.
 *
 * @throws {ValueError} if `p` is not 1-D, or `m` is negative.
 * @example
 * polyder([1, 1, 1, 1], { m: 2 }); // [6, 2]
 */
export function polyder<P extends PolyLike>(
  p: P,
  options?: DerivativeOptions,
): Like<P, AsDType<CoefficientDType<P> | Promote<CoefficientDType<P>, 'int64'>>>;
export function polyder(p: PolyLike, options?: DerivativeOptions): NDArray | Poly1d {
  return like([p], derivativeOf('polyder', coefficientsOf('p', p), options));
}

/**
 * Integrates `p` into a new array, or a `Poly1d` if it is one.
 *
 * @throws {ValueError} if `p` is not 1-D, `m` is negative or past 2048, or `k` is too short.
 * @example
 * polyint([3, 2], { k: 7 }); // [1.5, 2, 7]
 */
export function polyint<P extends PolyLike, K extends ArrayLike = number>(
  p: P,
  options?: IntegralOptions & { k?: K },
): Like<
  P,
  AsDType<CoefficientDType<P> | Promote<Promote<CoefficientDType<P>, 'float64'>, DTypeOf<K>>>
>;
export function polyint(p: PolyLike, options?: IntegralOptions): NDArray | Poly1d {
  return like([p], integralOf('polyint', coefficientsOf('p', p), options));
}
