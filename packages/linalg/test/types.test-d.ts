import type { NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import {
  det,
  dot,
  eigh,
  eigvals,
  lstsq,
  matmul,
  norm,
  outer,
  type QROptions,
  qr,
  solve,
  svd,
} from '../src/index.ts';

declare const int8: NDArray<'int8'>;
declare const float32: NDArray<'float32'>;
declare const complex64: NDArray<'complex64'>;

expectTypeOf(matmul(int8, int8).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(matmul(int8, float32).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(matmul(int8, int8, { dtype: 'int32' }).dtype).toEqualTypeOf<'int32'>();
expectTypeOf(dot([1], [2]).item()).toEqualTypeOf<number>();
expectTypeOf(outer(int8, int8, { out: float32 }).dtype).toEqualTypeOf<'float32'>();

expectTypeOf(det(int8).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(solve(int8, float32).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(solve(float32, complex64).dtype).toEqualTypeOf<'complex64'>();
expectTypeOf(qr(float32).q.dtype).toEqualTypeOf<'float32'>();
expectTypeOf(qr(float32, { mode: 'r' }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(svd(complex64).s.dtype).toEqualTypeOf<'float32'>();
expectTypeOf(svd([[1]], { computeUv: false }).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(eigh(complex64).eigenvectors.dtype).toEqualTypeOf<'complex64'>();
expectTypeOf(eigvals([[1]]).dtype).toEqualTypeOf<'float64' | 'complex128'>();
expectTypeOf(lstsq(complex64, [1]).residuals.dtype).toEqualTypeOf<'float64'>();

expectTypeOf(norm(complex64)).toEqualTypeOf<number>();
expectTypeOf(norm(complex64, { axis: 0 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(norm(int8, { keepdims: true }).dtype).toEqualTypeOf<'float64'>();

declare const anyMode: QROptions;
expectTypeOf(qr(float32, anyMode)).extract<NDArray>().toEqualTypeOf<NDArray>();
