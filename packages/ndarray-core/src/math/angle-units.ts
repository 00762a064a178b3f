import { mathTrigonometricKernels } from '../generated/math-trigonometric.ts';
import { unary } from '../ufunc/ufunc.ts';

/**
 * Converts each element from degrees to radians.
 *
 * @example
 * deg2rad([180]); // [3.141592653589793]
 */
export const deg2rad = /* @__PURE__ */ unary({
  name: 'deg2rad',
  kinds: ['f'],
  kernel: () => mathTrigonometricKernels().toRadians,
});

/**
 * Converts each element from degrees to radians, as {@link deg2rad} does.
 *
 * @example
 * radians([180]); // [3.141592653589793]
 */
export const radians = /* @__PURE__ */ unary({
  name: 'radians',
  kinds: ['f'],
  kernel: () => mathTrigonometricKernels().toRadians,
});

/**
 * Converts each element from radians to degrees.
 *
 * @example
 * rad2deg([Math.PI]); // [180]
 */
export const rad2deg = /* @__PURE__ */ unary({
  name: 'rad2deg',
  kinds: ['f'],
  kernel: () => mathTrigonometricKernels().toDegrees,
});

/**
 * Converts each element from radians to degrees, as {@link rad2deg} does.
 *
 * @example
 * degrees([Math.PI]); // [180]
 */
export const degrees = /* @__PURE__ */ unary({
  name: 'degrees',
  kinds: ['f'],
  kernel: () => mathTrigonometricKernels().toDegrees,
});
