import type { DType, FloatDType } from '@ndkit/ndarray-core';
import { decodeFloat16, encodeFloat16, hasKind } from '@ndkit/ndarray-core/kernel';

/** The dtype in which NumPy divides up a range of `dtype`. */
export function floatOf(dtype: DType): FloatDType {
  return hasKind(dtype, 'f') ? (dtype as FloatDType) : 'float64';
}

/** Rounds to `dtype`. Applied after +, -, × or ÷, it gives what arithmetic in that dtype would. */
export function rounderTo(dtype: FloatDType): (x: number) => number {
  if (dtype === 'float16') return (x) => decodeFloat16(encodeFloat16(x));
  return dtype === 'float32' ? Math.fround : (x) => x;
}
