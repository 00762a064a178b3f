import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import type { NDArray } from '../array/ndarray.ts';
import { apartFrom } from '../array/overlap.ts';
import { asarray } from '../creation/array.ts';
import { type DType, hasKind } from '../dtype/table.ts';
import { assign } from '../engine/assign.ts';
import { prepareOut } from '../engine/prepare-out.ts';
import { arithmeticKernels } from '../generated/arithmetic.ts';
import { signKernels } from '../generated/sign.ts';
import { checkInteger, checkOptions } from '../options.ts';
import { applyLoop } from './apply-loop.ts';
import { chain } from './chain.ts';
import { loopOf } from './resolve-loop.ts';

type Rounded<D> = D extends 'bool' ? 'float16' : D;

/** Multiplied out as NumPy does it, so that it is rounded as NumPy's is. */
function powerOfTen(exponent: number): number {
  let power = 1;
  for (let i = 0; i < exponent && power < Infinity; i++) power *= 10;
  return power;
}

/** rint(a × 10^d) / 10^d, or for a negative d, rint(a / 10^-d) × 10^-d. */
function roundReal(a: NDArray, decimals: number, out?: NDArray): NDArray {
  const dtype = a.dtype === 'bool' ? 'float16' : hasKind(a.dtype, 'f') ? a.dtype : 'float64';
  const rint = loopOf({ kernel: () => signKernels().roundToEven }, dtype, 1);
  const times = loopOf({ kernel: () => arithmeticKernels().multiply }, dtype, 2);
  const over = loopOf({ kernel: () => arithmeticKernels().divide }, dtype, 2);
  const steps = decimals === 0 ? [rint] : decimals > 0 ? [times, rint, over] : [over, rint, times];
  const scale = powerOfTen(Math.abs(decimals));
  const operands = decimals === 0 ? [a] : [a, scale, scale];
  return applyLoop('round', steps.reduce(chain), operands, { out, casting: 'unsafe' });
}

/**
 * Returns a new array rounded to `decimals` places, which may be negative. A tie goes to the even
 * digit.
 *
 * @example
 * round([1.234, 2.5], { decimals: 1 }); // [1.2, 2.5]
 */
export function round<A extends ArrayLike, O extends DType = Rounded<DTypeOf<A>>>(
  a: A,
  options?: { decimals?: number; out?: NDArray<O> },
): NDArray<NoInfer<O>> {
  checkOptions('round', options, ['decimals', 'out']);
  const decimals = checkInteger('decimals', options?.decimals ?? 0);
  const values: NDArray = asarray(a);
  if (options?.out === undefined && hasKind(values.dtype, 'f')) {
    return roundReal(values, decimals) as NDArray<O>;
  }
  const dtype = values.dtype === 'bool' ? 'float16' : values.dtype;
  const out = prepareOut('round', options?.out, dtype, values.shape);
  if (hasKind(dtype, 'iu') && decimals >= 0) assign(out, values);
  else if (!hasKind(dtype, 'c')) roundReal(values, decimals, out);
  else {
    const { real, imag } = apartFrom(out, values);
    roundReal(real, decimals, out.real);
    roundReal(imag, decimals, out.imag);
  }
  return out as NDArray<O>;
}
