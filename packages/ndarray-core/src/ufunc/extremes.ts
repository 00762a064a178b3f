import { divisionKernels } from '../generated/division.ts';
import { binary } from './ufunc.ts';

/**
 * Gives the larger operand element-wise, or NaN if either is NaN.
 *
 * @example
 * maximum([1, 5, NaN], 2); // [2, 5, NaN]
 */
export const maximum = /* @__PURE__ */ binary({
  name: 'maximum',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  kernel: () => divisionKernels().maximum,
});

/**
 * Gives the smaller operand element-wise, or NaN if either is NaN.
 *
 * @example
 * minimum([1, 5, NaN], 2); // [1, 2, NaN]
 */
export const minimum = /* @__PURE__ */ binary({
  name: 'minimum',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  kernel: () => divisionKernels().minimum,
});

/**
 * Gives the larger operand element-wise, passing over NaN.
 *
 * @example
 * fmax([1, 5, NaN], 2); // [2, 5, 2]
 */
export const fmax = /* @__PURE__ */ binary({
  name: 'fmax',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  kernel: () => divisionKernels().fmax,
});

/**
 * Gives the smaller operand element-wise, passing over NaN.
 *
 * @example
 * fmin([1, 5, NaN], 2); // [1, 2, 2]
 */
export const fmin = /* @__PURE__ */ binary({
  name: 'fmin',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  kernel: () => divisionKernels().fmin,
});
