import { mathTrigonometricKernels } from '../generated/math-trigonometric.ts';
import { binary, unary } from '../ufunc/ufunc.ts';
import { realOrComplex } from './real-or-complex.ts';

/**
 * Takes the sine of each element, in radians.
 *
 * @example
 * sin([0, Math.PI / 2]); // [0, 1]
 */
export const sin = /* @__PURE__ */ unary({
  name: 'sin',
  kinds: ['f', 'c'],
  cost: 2.2,
  kernel: (dtype) => realOrComplex(mathTrigonometricKernels, dtype).sin,
});

/**
 * Takes the cosine of each element, in radians.
 *
 * @example
 * cos([0, Math.PI]); // [1, -1]
 */
export const cos = /* @__PURE__ */ unary({
  name: 'cos',
  kinds: ['f', 'c'],
  cost: 2.2,
  kernel: (dtype) => realOrComplex(mathTrigonometricKernels, dtype).cos,
});

/**
 * Takes the tangent of each element, in radians.
 *
 * @example
 * tan([0, 1]); // [0, 1.5574077246549023]
 */
export const tan = /* @__PURE__ */ unary({
  name: 'tan',
  kinds: ['f', 'c'],
  cost: 4,
  kernel: (dtype) => realOrComplex(mathTrigonometricKernels, dtype).tan,
});

/**
 * Takes the inverse sine of each element, in [-π/2, π/2]. A real outside [-1, 1] gives NaN and an
 * `invalid` error; the complex function is cut there.
 *
 * @example
 * arcsin([0, 1]); // [0, 1.5707963267948966]
 */
export const arcsin = /* @__PURE__ */ unary({
  name: 'arcsin',
  kinds: ['f', 'c'],
  cost: 4,
  kernel: (dtype) => realOrComplex(mathTrigonometricKernels, dtype).arcsin,
});

/**
 * Takes the inverse cosine of each element, in [0, π]. A real outside [-1, 1] gives NaN and an
 * `invalid` error; the complex function is cut there.
 *
 * @example
 * arccos([1, -1]); // [0, 3.141592653589793]
 */
export const arccos = /* @__PURE__ */ unary({
  name: 'arccos',
  kinds: ['f', 'c'],
  cost: 4,
  kernel: (dtype) => realOrComplex(mathTrigonometricKernels, dtype).arccos,
});

/**
 * Takes the inverse tangent of each element, in [-π/2, π/2]. The complex function is cut along the
 * imaginary axis outside [-i, i].
 *
 * @example
 * arctan([0, 1]); // [0, 0.7853981633974483]
 */
export const arctan = /* @__PURE__ */ unary({
  name: 'arctan',
  kinds: ['f', 'c'],
  cost: 1.4,
  kernel: (dtype) => realOrComplex(mathTrigonometricKernels, dtype).arctan,
});

/**
 * Finds the angle of each point, in [-π, π]. The first operand is its y, and the second its x.
 *
 * @example
 * arctan2([0, 1], [-1, 0]); // [3.141592653589793, 1.5707963267948966]
 */
export const arctan2 = /* @__PURE__ */ binary({
  name: 'arctan2',
  kinds: ['f'],
  cost: 3.4,
  kernel: () => mathTrigonometricKernels().arctan2,
});

/**
 * Computes `sqrt(x1² + x2²)` element-wise, also where the squares are out of range.
 *
 * @example
 * hypot([3, 5], [4, 12]); // [5, 13]
 */
export const hypot = /* @__PURE__ */ binary({
  name: 'hypot',
  kinds: ['f'],
  cost: 2,
  kernel: () => mathTrigonometricKernels().hypot,
});
