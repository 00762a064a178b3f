import { signKernels } from '../generated/sign.ts';
import { refuseBool } from './arithmetic.ts';
import { binary, unary } from './ufunc.ts';

/**
 * Gives the absolute value element-wise; for a complex number, its modulus. The lowest signed
 * integer has none, and stays as it is.
 *
 * @example
 * abs([-1.5, 2]); // [1.5, 2]
 */
export const abs = /* @__PURE__ */ unary({
  name: 'abs',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  result: 'real',
  kernel: () => signKernels().absolute,
});

/**
 * Computes `-x` element-wise. Unsigned integers wrap around.
 *
 * @throws {TypeError} for booleans.
 * @example
 * negative([1, -2]); // [-1, 2]
 */
export const negative = /* @__PURE__ */ unary({
  name: 'negative',
  kinds: ['i', 'u', 'f', 'c'],
  choose: (common) => refuseBool(common, 'negative', 'logicalNot'),
  kernel: () => signKernels().negative,
});

/**
 * Computes `+x` element-wise: a copy.
 *
 * @throws {TypeError} for booleans.
 * @example
 * positive([1, -2]); // [1, -2]
 */
export const positive = /* @__PURE__ */ unary({
  name: 'positive',
  kinds: ['i', 'u', 'f', 'c'],
  choose: (common) => refuseBool(common, 'positive', 'copy'),
  kernel: () => signKernels().positive,
});

/**
 * Gives -1, 0, 1 or NaN element-wise; for a complex number, `z / |z|`.
 *
 * @throws {TypeError} for booleans.
 * @example
 * sign([-5, 0, 0.1]); // [-1, 0, 1]
 */
export const sign = /* @__PURE__ */ unary({
  name: 'sign',
  kinds: ['i', 'u', 'f', 'c'],
  choose: (common) => refuseBool(common, 'sign', 'astype'),
  kernel: () => signKernels().sign,
});

/**
 * Gives the complex conjugate element-wise.
 *
 * @example
 * conj({ re: 1, im: 2 }); // { re: 1, im: -2 }
 */
export const conj = /* @__PURE__ */ unary({
  name: 'conj',
  kinds: ['i', 'u', 'f', 'c'],
  kernel: () => signKernels().conjugate,
});

/**
 * Gives the magnitude of `x1` with the sign of `x2`, element-wise.
 *
 * @throws {TypeError} for complex numbers.
 * @example
 * copysign([1, -2], -0.5); // [-1, -2]
 */
export const copysign = /* @__PURE__ */ binary({
  name: 'copysign',
  kinds: ['f'],
  kernel: () => signKernels().withSign,
});
