import { mathHyperbolicKernels } from '../generated/math-hyperbolic.ts';
import { unary } from '../ufunc/ufunc.ts';
import { realOrComplex } from './real-or-complex.ts';

/**
 * Takes the hyperbolic sine of each element.
 *
 * @example
 * sinh([0, 1]); // [0, 1.1752011936438014]
 */
export const sinh = /* @__PURE__ */ unary({
  name: 'sinh',
  kinds: ['f', 'c'],
  cost: 2.5,
  kernel: (dtype) => realOrComplex(mathHyperbolicKernels, dtype).sinh,
});

/**
 * Takes the hyperbolic cosine of each element.
 *
 * @example
 * cosh([0, 1]); // [1, 1.5430806348152437]
 */
export const cosh = /* @__PURE__ */ unary({
  name: 'cosh',
  kinds: ['f', 'c'],
  cost: 1.5,
  kernel: (dtype) => realOrComplex(mathHyperbolicKernels, dtype).cosh,
});

/**
 * Takes the hyperbolic tangent of each element.
 *
 * @example
 * tanh([0, Infinity]); // [0, 1]
 */
export const tanh = /* @__PURE__ */ unary({
  name: 'tanh',
  kinds: ['f', 'c'],
  cost: 1.6,
  kernel: (dtype) => realOrComplex(mathHyperbolicKernels, dtype).tanh,
});

/**
 * Takes the inverse hyperbolic sine of each element. The complex function is cut along the
 * imaginary axis outside [-i, i].
 *
 * @example
 * arcsinh([0, 1]); // [0, 0.881373587019543]
 */
export const arcsinh = /* @__PURE__ */ unary({
  name: 'arcsinh',
  kinds: ['f', 'c'],
  cost: 4,
  kernel: (dtype) => realOrComplex(mathHyperbolicKernels, dtype).arcsinh,
});

/**
 * Takes the inverse hyperbolic cosine of each element. A real below 1 gives NaN and an `invalid`
 * error; the complex function is cut there.
 *
 * @example
 * arccosh([1, 2]); // [0, 1.3169578969248166]
 */
export const arccosh = /* @__PURE__ */ unary({
  name: 'arccosh',
  kinds: ['f', 'c'],
  cost: 3.5,
  kernel: (dtype) => realOrComplex(mathHyperbolicKernels, dtype).arccosh,
});

/**
 * Takes the inverse hyperbolic tangent of each element. ±1 gives ±Infinity and a `divide` error. A
 * real outside [-1, 1] gives NaN and an `invalid` error; the complex function is cut there.
 *
 * @example
 * arctanh([0, 0.5]); // [0, 0.5493061443340549]
 */
export const arctanh = /* @__PURE__ */ unary({
  name: 'arctanh',
  kinds: ['f', 'c'],
  cost: 3,
  kernel: (dtype) => realOrComplex(mathHyperbolicKernels, dtype).arctanh,
});
