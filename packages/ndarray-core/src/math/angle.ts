import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import type { NDArray } from '../array/ndarray.ts';
import { asarray } from '../creation/array.ts';
import type { AsDType, Promote } from '../dtype/promotion.ts';
import { type DType, hasKind, type RealOf } from '../dtype/table.ts';
import { mathComplexKernels } from '../generated/math-complex.ts';
import { checkOptions } from '../options.ts';
import { multiply } from '../ufunc/arithmetic.ts';
import { unary } from '../ufunc/ufunc.ts';
import { arctan2 } from './trigonometric.ts';

type AngleDType<D extends DType> = AsDType<
  D extends 'bool' ? 'float64' : RealOf<Promote<D, 'float16'>>
>;

const complexAngle = /* @__PURE__ */ unary({
  name: 'angle',
  kinds: ['c'],
  result: 'real',
  kernel: () => mathComplexKernels().angle,
});

/**
 * Returns a new array with the angle of each element from the positive real axis: in [-π, π], or
 * with `deg` in degrees.
 *
 * @example
 * angle([{ re: 0, im: 1 }, -1], { deg: true }); // [90, 180]
 */
export function angle<A extends ArrayLike>(
  z: A,
  options?: { deg?: boolean },
): NDArray<AngleDType<DTypeOf<A>>>;
export function angle(z: ArrayLike, options?: { deg?: boolean }): NDArray {
  checkOptions('angle', options, ['deg']);
  const a: NDArray = asarray(z);
  const angles: NDArray = hasKind(a.dtype, 'c') ? complexAngle(a) : arctan2(0, a);
  return options?.deg ? multiply(angles, 180 / Math.PI, { out: angles }) : angles;
}
