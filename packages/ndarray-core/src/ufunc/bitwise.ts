import { bitwiseKernels } from '../generated/bitwise.ts';
import { binary, unary } from './ufunc.ts';

/**
 * Computes `x1 & x2` element-wise.
 *
 * @throws {TypeError} for floats.
 * @example
 * bitwiseAnd([12, 10], 6); // [4, 2]
 */
export const bitwiseAnd = /* @__PURE__ */ binary({
  name: 'bitwiseAnd',
  kinds: ['b', 'i', 'u'],
  kernel: () => bitwiseKernels().bitwiseAnd,
});

/**
 * Computes `x1 | x2` element-wise.
 *
 * @throws {TypeError} for floats.
 * @example
 * bitwiseOr([12, 10], 6); // [14, 14]
 */
export const bitwiseOr = /* @__PURE__ */ binary({
  name: 'bitwiseOr',
  kinds: ['b', 'i', 'u'],
  kernel: () => bitwiseKernels().bitwiseOr,
});

/**
 * Computes `x1 ^ x2` element-wise.
 *
 * @throws {TypeError} for floats.
 * @example
 * bitwiseXor([12, 10], 6); // [10, 12]
 */
export const bitwiseXor = /* @__PURE__ */ binary({
  name: 'bitwiseXor',
  kinds: ['b', 'i', 'u'],
  kernel: () => bitwiseKernels().bitwiseXor,
});

/**
 * Computes `~x` element-wise; for booleans it is "not".
 *
 * @throws {TypeError} for floats.
 * @example
 * invert([0, 5]); // [-1, -6]
 */
export const invert = /* @__PURE__ */ unary({
  name: 'invert',
  kinds: ['b', 'i', 'u'],
  kernel: () => bitwiseKernels().invert,
});

/**
 * Computes `x1 << x2` element-wise. A negative or too large count gives 0.
 *
 * @throws {TypeError} for floats.
 * @example
 * leftShift(1, [0, 3]); // [1, 8]
 */
export const leftShift = /* @__PURE__ */ binary({
  name: 'leftShift',
  kinds: ['i', 'u'],
  kernel: () => bitwiseKernels().leftShift,
});

/**
 * Computes `x1 >> x2` element-wise, keeping the sign.
 *
 * @throws {TypeError} for floats.
 * @example
 * rightShift([8, -8], 2); // [2, -2]
 */
export const rightShift = /* @__PURE__ */ binary({
  name: 'rightShift',
  kinds: ['i', 'u'],
  kernel: () => bitwiseKernels().rightShift,
});
