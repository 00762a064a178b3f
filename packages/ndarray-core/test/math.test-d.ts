import { expectTypeOf } from 'vitest';
import { angle, arctan2, exp, floatPower, type NDArray, power, sin, sqrt } from '../src/index.ts';

declare const bool: NDArray<'bool'>;
declare const int8: NDArray<'int8'>;
declare const int16: NDArray<'int16'>;
declare const int32: NDArray<'int32'>;
declare const float32: NDArray<'float32'>;
declare const complex64: NDArray<'complex64'>;

expectTypeOf(sqrt(int8).dtype).toEqualTypeOf<'float16'>();
expectTypeOf(sqrt(int16).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(sqrt(int32).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(sqrt(2).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(exp(complex64).dtype).toEqualTypeOf<'complex64'>();
expectTypeOf(sin([1, 2], { dtype: 'float32' }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(arctan2(float32, 1).dtype).toEqualTypeOf<'float32'>();

expectTypeOf(power(bool, bool).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(power(int16, 2).dtype).toEqualTypeOf<'int16'>();
expectTypeOf(power(int16, 0.5).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(floatPower(float32, int8).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(floatPower(2, complex64).dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(floatPower(2, 2, { out: float32 }).dtype).toEqualTypeOf<'float32'>();

expectTypeOf(angle(complex64).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(angle(int8).dtype).toEqualTypeOf<'float16'>();
expectTypeOf(angle(bool).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(angle({ re: 0, im: 1 }, { deg: true }).dtype).toEqualTypeOf<'float64'>();

// @ts-expect-error: it computes only in float64 and complex128
floatPower(2, 2, { dtype: 'float32' });
