// Arithmetic and calculus on coefficient vectors with the highest power first, in NumPy's dtypes.
import {
  type ArrayLike,
  add,
  arange,
  concatenate,
  divide,
  multiply,
  type NDArray,
  promoteTypes,
  subtract,
  ValueError,
  zeros,
} from '@ndkit/ndarray-core';
import { checkInteger, checkOptions } from '@ndkit/ndarray-core/kernel';
import {
  asFilledVector,
  asVector,
  checkDegree,
  inexact,
  span,
  withoutLeadingZeros,
} from './coefficients.ts';
import { fromComplexList, minus, times, toComplexList, ZERO } from './complex.ts';
import { convolve } from './convolve.ts';

/** The options of `polyder` and of the `deriv` methods. */
export interface DerivativeOptions {
  /** How many times to differentiate: by default once. */
  m?: number;
}

/** The options of `polyint` and `Poly1d.integ`. */
export interface IntegralOptions {
  /** How many times to integrate: by default once. */
  m?: number;
  /** The constants, in the order of integration, or one for all: by default 0. */
  k?: ArrayLike;
}

/** The parts of `dividend = quotient · divisor + remainder`. */
export interface Division<P> {
  quotient: P;
  remainder: P;
}

/** `a` with zeros in front, up to `length` elements. */
export function padded(a: NDArray, length: number): NDArray {
  return a.size >= length ? a : concatenate([zeros([length - a.size], { dtype: a.dtype }), a]);
}

export const sumOf = (a: NDArray, b: NDArray): NDArray => add(padded(a, b.size), padded(b, a.size));

export const differenceOf = (a: NDArray, b: NDArray): NDArray =>
  subtract(padded(a, b.size), padded(b, a.size));

export const productOf = (a: NDArray, b: NDArray): NDArray =>
  convolve(withoutLeadingZeros(a), withoutLeadingZeros(b));

/** As in NumPy, leading terms of the remainder up to this size count as rounding noise. */
const NOISE = 1e-8;

export function divisionOf(u: NDArray, v: NDArray): Division<NDArray> {
  const rest = toComplexList(asFilledVector('the dividend', u));
  const divisor = toComplexList(asFilledVector('the divisor', v));
  const dtype = promoteTypes(inexact(u.dtype), inexact(v.dtype));
  const wide = promoteTypes(dtype, 'float64');
  const [scale] = toComplexList(divide(1, span(v, 0, 1), { dtype: wide }));
  const quotient = Array.from({ length: Math.max(1, u.size - v.size + 1) }, () => ZERO);
  for (let k = 0; k <= u.size - v.size; k++) {
    quotient[k] = times(scale, rest[k]);
    for (const [j, c] of divisor.entries()) rest[k + j] = minus(rest[k + j], times(quotient[k], c));
  }
  // The terms that division has cancelled are zero but for rounding, however large that is.
  const cancelled = Math.min(u.size - v.size + 1, u.size);
  const first = rest.findIndex((c, i) => i >= cancelled && !(Math.hypot(c.re, c.im) <= NOISE));
  const remainder = v.size === 1 ? [ZERO] : rest.slice(first);
  return {
    quotient: fromComplexList(quotient, dtype),
    remainder: fromComplexList(remainder, dtype),
  };
}

export function derivativeOf(caller: string, p: NDArray, options?: DerivativeOptions): NDArray {
  checkOptions(caller, options, ['m']);
  const m = Math.min(checkInteger('m', options?.m ?? 1, 0), p.size + 1);
  let result = p;
  for (let i = 0; i < m; i++) {
    const degree = Math.max(0, result.size - 1);
    result = multiply(span(result, 0, degree), arange(degree, 0, -1));
  }
  return m === 0 ? p.copy() : result;
}

export function integralOf(caller: string, p: NDArray, options?: IntegralOptions): NDArray {
  checkOptions(caller, options, ['m', 'k']);
  const m = checkDegree('m', options?.m ?? 1);
  const k = asVector('k', options?.k ?? 0);
  if (k.size !== 1 && k.size < m) {
    throw new ValueError(
      `k must hold one constant, or one for each of ${m} integrations; got ${k.size}`,
    );
  }
  let result = p;
  for (let i = 0; i < m; i++) {
    const constant = k.size === 1 ? k : span(k, i, i + 1);
    result = concatenate([divide(result, arange(result.size, 0, -1)), constant]);
  }
  return m === 0 ? p.copy() : result;
}
