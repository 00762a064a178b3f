import { divisionKernels } from '../generated/division.ts';
import { binary, unary } from './ufunc.ts';

/**
 * Computes Python's `x1 // x2` element-wise. An integer divided by zero gives 0 and a divide error.
 *
 * @throws {TypeError} for complex numbers.
 * @example
 * floorDivide([7, -7], 2); // [3, -4]
 */
export const floorDivide = /* @__PURE__ */ binary({
  name: 'floorDivide',
  kinds: ['i', 'u', 'f'],
  kernel: () => divisionKernels().floorDivide,
});

/**
 * Computes Python's `x1 % x2` element-wise, which has the sign of `x2`.
 *
 * @throws {TypeError} for complex numbers.
 * @example
 * remainder([7, -7], 3); // [1, 2]
 */
export const remainder = /* @__PURE__ */ binary({
  name: 'remainder',
  kinds: ['i', 'u', 'f'],
  kernel: () => divisionKernels().remainder,
});

/**
 * Computes JavaScript's `x1 % x2` element-wise, which has the sign of `x1`.
 *
 * @throws {TypeError} for complex numbers.
 * @example
 * fmod([7, -7], 3); // [1, -1]
 */
export const fmod = /* @__PURE__ */ binary({
  name: 'fmod',
  kinds: ['i', 'u', 'f'],
  kernel: () => divisionKernels().fmod,
});

/**
 * Computes `1 / x` element-wise, keeping the dtype: integers other than ±1 give 0.
 *
 * @example
 * reciprocal([2, 4]); // [0.5, 0.25]
 */
export const reciprocal = /* @__PURE__ */ unary({
  name: 'reciprocal',
  kinds: ['i', 'u', 'f', 'c'],
  kernel: () => divisionKernels().reciprocal,
});
