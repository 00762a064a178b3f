import { type DType, hasKind } from '../dtype/table.ts';
import { mathComplexKernels } from '../generated/math-complex.ts';

/** The kernels for a loop dtype: `real`'s, or their namesakes for complex numbers. */
export function realOrComplex<Real>(
  real: () => Real,
  dtype: DType,
): Real | ReturnType<typeof mathComplexKernels> {
  return hasKind(dtype, 'c') ? mathComplexKernels() : real();
}
