import type { Complex, NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import {
  Chebyshev,
  convolve,
  Poly1d,
  type PolyfitOptions,
  Polynomial,
  poly,
  polyadd,
  polyder,
  polydiv,
  polyfit,
  polyint,
  polyval,
  roots,
  type SeriesFitOptions,
  type SeriesFitResult,
  vander,
} from '../src/index.ts';

declare const int32: NDArray<'int32'>;
declare const float32: NDArray<'float32'>;
declare const z: Complex;

expectTypeOf(polyval(int32, 0.5)).toEqualTypeOf<number>();
expectTypeOf(polyval([1, 2], z)).toEqualTypeOf<Complex>();
expectTypeOf(polyval(float32, float32).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(polyadd(int32, int32).dtype).toEqualTypeOf<'int32'>();
expectTypeOf(polydiv(int32, int32).remainder.dtype).toEqualTypeOf<'float64'>();
expectTypeOf(polyder([1, 2]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(polyint([1, 2], { k: z }).dtype).toEqualTypeOf<'float64' | 'complex128'>();
expectTypeOf(convolve(int32, float32).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(vander(int32).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(poly([1, 2]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(roots([1, 2]).dtype).toEqualTypeOf<'float64' | 'complex128'>();

expectTypeOf(polyfit(int32, float32, 1).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(polyfit([1], [z], 1, { full: true }).coefficients.dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(polyfit([1], [1], 1, { cov: true }).covariance.dtype).toEqualTypeOf<'float64'>();

const p = new Poly1d(int32);
expectTypeOf(p.multiply(2).coeffs.dtype).toEqualTypeOf<'int32'>();
expectTypeOf(p.add([z]).evaluate(1)).toEqualTypeOf<Complex>();
expectTypeOf(p.evaluate(p).coeffs.dtype).toEqualTypeOf<'int32'>();
expectTypeOf(polyadd([1], p).coeffs.dtype).toEqualTypeOf<'float64'>();

const fit = Chebyshev.fit([1], [1], 1);
expectTypeOf(fit.deriv().evaluate(0.5)).toEqualTypeOf<number>();
expectTypeOf(fit.multiply(z).coef.dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(fit.convert({ kind: Polynomial }).kind).toEqualTypeOf<'Polynomial'>();
export const general: Chebyshev = fit;

// @ts-expect-error: series of two kinds do not add
fit.add(new Polynomial([1]));

// Options that are not known until run time give a union.
declare const options: PolyfitOptions & SeriesFitOptions;
expectTypeOf(polyfit([1], [1], 0, options))
  .extract<NDArray>()
  .toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(Chebyshev.fit([1], [1], 0, options)).toEqualTypeOf<
  Chebyshev<'float64'> | SeriesFitResult<'Chebyshev', 'float64'>
>();
