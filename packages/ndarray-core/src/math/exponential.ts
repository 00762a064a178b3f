import { mathExponentialKernels } from '../generated/math-exponential.ts';
import { binary, unary } from '../ufunc/ufunc.ts';
import { realOrComplex } from './real-or-complex.ts';

/**
 * Raises e to each element.
 *
 * @example
 * exp([0, 1]); // [1, 2.718281828459045]
 */
export const exp = /* @__PURE__ */ unary({
  name: 'exp',
  kinds: ['f', 'c'],
  cost: 1.1,
  kernel: (dtype) => realOrComplex(mathExponentialKernels, dtype).exp,
});

/**
 * Raises 2 to each element.
 *
 * @example
 * exp2([3, -1]); // [8, 0.5]
 */
export const exp2 = /* @__PURE__ */ unary({
  name: 'exp2',
  kinds: ['f', 'c'],
  cost: 1.7,
  kernel: (dtype) => realOrComplex(mathExponentialKernels, dtype).exp2,
});

/**
 * Computes `exp(x) - 1` element-wise, without losing the digits of a small `x`.
 *
 * @example
 * expm1([1e-20]); // [1e-20]
 */
export const expm1 = /* @__PURE__ */ unary({
  name: 'expm1',
  kinds: ['f', 'c'],
  cost: 2,
  kernel: (dtype) => realOrComplex(mathExponentialKernels, dtype).expm1,
});

/**
 * Takes the natural logarithm of each element. Zero gives -Infinity and a `divide` error; a
 * negative real gives NaN and an `invalid` one. For complex numbers the imaginary part is in [-π,
 * π].
 *
 * @example
 * log([1, Math.E]); // [0, 1]
 */
export const log = /* @__PURE__ */ unary({
  name: 'log',
  kinds: ['f', 'c'],
  cost: 1.5,
  kernel: (dtype) => realOrComplex(mathExponentialKernels, dtype).log,
});

/**
 * Takes the base-2 logarithm of each element, with the special values of {@link log}.
 *
 * @example
 * log2([8, 0.5]); // [3, -1]
 */
export const log2 = /* @__PURE__ */ unary({
  name: 'log2',
  kinds: ['f', 'c'],
  cost: 2,
  kernel: (dtype) => realOrComplex(mathExponentialKernels, dtype).log2,
});

/**
 * Takes the base-10 logarithm of each element, with the special values of {@link log}.
 *
 * @example
 * log10([1000, 0.1]); // [3, -1]
 */
export const log10 = /* @__PURE__ */ unary({
  name: 'log10',
  kinds: ['f', 'c'],
  cost: 2,
  kernel: (dtype) => realOrComplex(mathExponentialKernels, dtype).log10,
});

/**
 * Computes `log(1 + x)` element-wise, without losing the digits of a small `x`.
 *
 * @example
 * log1p([1e-20]); // [1e-20]
 */
export const log1p = /* @__PURE__ */ unary({
  name: 'log1p',
  kinds: ['f', 'c'],
  cost: 3,
  kernel: (dtype) => realOrComplex(mathExponentialKernels, dtype).log1p,
});

/**
 * Computes `log(exp(x1) + exp(x2))` element-wise, also where the exponentials are out of range.
 *
 * @example
 * logaddexp([1000], 1000); // [1000.6931471805599]
 */
export const logaddexp = /* @__PURE__ */ binary({
  name: 'logaddexp',
  kinds: ['f'],
  cost: 6,
  kernel: () => mathExponentialKernels().logaddexp,
});

/**
 * Computes `log2(exp2(x1) + exp2(x2))` element-wise, also where the exponentials are out of range.
 *
 * @example
 * logaddexp2([2000], 2000); // [2001]
 */
export const logaddexp2 = /* @__PURE__ */ binary({
  name: 'logaddexp2',
  kinds: ['f'],
  cost: 6,
  kernel: () => mathExponentialKernels().logaddexp2,
});
