import { dtypeInfo } from '../dtype/table.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { signKernels } from '../generated/sign.ts';
import { binary, unary } from './ufunc.ts';

/** A float32 step would round back to where it began, so float16 takes its own. */
const FLOAT16_STEP: Loop = {
  inputs: ['float16', 'float16'],
  output: 'float16',
  run: (count, out, [from, to]) =>
    signKernels().nextafter(dtypeInfo('float16').code, false, count, out, from, to),
};

/**
 * Rounds down element-wise, keeping the dtype.
 *
 * @throws {TypeError} for complex numbers.
 * @example
 * floor([-1.5, 1.5]); // [-2, 1]
 */
export const floor = /* @__PURE__ */ unary({
  name: 'floor',
  kinds: ['b', 'i', 'u', 'f'],
  kernel: () => signKernels().roundDown,
});

/**
 * Rounds up element-wise, keeping the dtype.
 *
 * @throws {TypeError} for complex numbers.
 * @example
 * ceil([-1.5, 1.5]); // [-1, 2]
 */
export const ceil = /* @__PURE__ */ unary({
  name: 'ceil',
  kinds: ['b', 'i', 'u', 'f'],
  kernel: () => signKernels().roundUp,
});

/**
 * Rounds towards zero element-wise, keeping the dtype.
 *
 * @throws {TypeError} for complex numbers.
 * @example
 * trunc([-1.5, 1.5]); // [-1, 1]
 */
export const trunc = /* @__PURE__ */ unary({
  name: 'trunc',
  kinds: ['b', 'i', 'u', 'f'],
  kernel: () => signKernels().roundTowardsZero,
});

/**
 * Rounds to the nearest whole float element-wise; a tie goes to the even one.
 *
 * @example
 * rint([0.5, 1.5, 2.5]); // [0, 2, 2]
 */
export const rint = /* @__PURE__ */ unary({
  name: 'rint',
  kinds: ['f', 'c'],
  kernel: () => signKernels().roundToEven,
});

/**
 * Gives the float next to `x1` in the direction of `x2`, element-wise.
 *
 * @throws {TypeError} for complex numbers.
 * @example
 * nextafter(1, 2); // 1.0000000000000002
 */
export const nextafter = /* @__PURE__ */ binary({
  name: 'nextafter',
  kinds: ['f'],
  special: (dtype) => (dtype === 'float16' ? FLOAT16_STEP : undefined),
  kernel: () => signKernels().nextafter,
});
