import type { ComplexDType, DType, FloatDType } from '@ndkit/ndarray-core';
import { hasKind } from '@ndkit/ndarray-core/kernel';

/** What {@link inexact} gives for `D`. */
export type Inexact<D extends DType> = {
  [Each in DType]: Each extends FloatDType | ComplexDType ? Each : 'float64';
}[D];

/** The dtype of values between nodes of `dtype`: itself, or float64 for integers and booleans. */
export function inexact(dtype: DType): DType {
  return hasKind(dtype, 'fc') ? dtype : 'float64';
}
