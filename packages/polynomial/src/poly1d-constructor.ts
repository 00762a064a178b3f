// A class cannot infer its dtype from the type of an argument, but a construct signature can.
import type { FactorDType } from '@ndkit/linalg';
import type { ArrayLike, DType, RealOf } from '@ndkit/ndarray-core';
import type { AsDType } from '@ndkit/ndarray-core/kernel';
import {
  type CoefficientDType,
  Poly1d as Instance,
  type Poly1dOptions,
  type PolyLike,
} from './poly1d.ts';

/** The type of the class {@link Poly1d}. */
export interface Poly1dConstructor {
  new <P extends PolyLike>(
    coefficients: P,
    options?: Poly1dOptions & { r?: false },
  ): Poly1d<CoefficientDType<P>>;
  new <A extends ArrayLike>(
    roots: A,
    options: Poly1dOptions & { r: true },
  ): Poly1d<AsDType<FactorDType<A> | RealOf<FactorDType<A>>>>;
  new (values: PolyLike, options?: Poly1dOptions): Poly1d;
  readonly prototype: Poly1d;
}

/**
 * A polynomial whose coefficients, highest power first, have dtype `D`.
 *
 * @interface
 */
export type Poly1d<D extends DType = DType> = Instance<D>;

/**
 * NumPy's `poly1d`: a polynomial that holds a copy of its coefficients, highest power first and
 * without leading zeros.
 *
 * @throws {ValueError} if the coefficients are not 1-D.
 * @example
 * const p = new Poly1d([1, 2, 3]);
 * p.evaluate(0.5); // 4.25
 * String(p.power(2).deriv());
 */
export const Poly1d = Instance as Poly1dConstructor;
