import { mathPowerKernels } from '../generated/math-power.ts';
import { unary } from '../ufunc/ufunc.ts';
import { realOrComplex } from './real-or-complex.ts';

/**
 * Takes the square root of each element. A negative real gives NaN and an `invalid` error; a
 * complex root has a non-negative real part.
 *
 * @example
 * sqrt([4, 9]); // [2, 3]
 */
export const sqrt = /* @__PURE__ */ unary({
  name: 'sqrt',
  kinds: ['f', 'c'],
  cost: 1,
  kernel: (dtype) => realOrComplex(mathPowerKernels, dtype).sqrt,
});

/**
 * Takes the real cube root of each element.
 *
 * @example
 * cbrt([27, -8]); // [3, -2]
 */
export const cbrt = /* @__PURE__ */ unary({
  name: 'cbrt',
  kinds: ['f'],
  cost: 6,
  kernel: () => mathPowerKernels().cbrt,
});
