import { compareKernels } from '../generated/compare.ts';
import { unary } from './ufunc.ts';

/**
 * Tells which elements are NaN, or have a NaN part.
 *
 * @example
 * isnan([1, NaN]); // [false, true]
 */
export const isnan = /* @__PURE__ */ unary({
  name: 'isnan',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  result: 'bool',
  kernel: () => compareKernels().isnan,
});

/**
 * Tells which elements are infinite, or have an infinite part.
 *
 * @example
 * isinf([NaN, -Infinity]); // [false, true]
 */
export const isinf = /* @__PURE__ */ unary({
  name: 'isinf',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  result: 'bool',
  kernel: () => compareKernels().isinf,
});

/**
 * Tells which elements are neither infinite nor NaN.
 *
 * @example
 * isfinite([1, NaN]); // [true, false]
 */
export const isfinite = /* @__PURE__ */ unary({
  name: 'isfinite',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  result: 'bool',
  kernel: () => compareKernels().isfinite,
});

/**
 * Tells which elements have their sign bit set.
 *
 * @throws {TypeError} for complex numbers.
 * @example
 * signbit([0, -0]); // [false, true]
 */
export const signbit = /* @__PURE__ */ unary({
  name: 'signbit',
  kinds: ['f'],
  result: 'bool',
  kernel: () => compareKernels().signbit,
});
