import { expectTypeOf } from 'vitest';
import {
  any,
  argmax,
  type Complex,
  countNonzero,
  cumsum,
  type DType,
  diff,
  max,
  mean,
  type NDArray,
  std,
  sum,
} from '../src/index.ts';

declare const bool: NDArray<'bool'>;
declare const uint8: NDArray<'uint8'>;
declare const float32: NDArray<'float32'>;
declare const complex64: NDArray<'complex64'>;
declare const unknown: NDArray;
declare const maybeAxis: number | undefined;
declare const maybeKeep: boolean;

expectTypeOf(sum([1, 2])).toEqualTypeOf<number>();
expectTypeOf(sum(bool, { axis: null, keepdims: false })).toEqualTypeOf<number>();
expectTypeOf(max(bool)).toEqualTypeOf<boolean>();
expectTypeOf(any(unknown)).toEqualTypeOf<boolean>();
expectTypeOf(mean(complex64)).toEqualTypeOf<Complex>();
expectTypeOf(std(unknown, { ddof: 1 })).toEqualTypeOf<number>();
expectTypeOf(sum(uint8, { dtype: 'complex64' })).toEqualTypeOf<Complex>();

expectTypeOf(sum(bool, { axis: 0 }).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(sum(uint8, { axis: [0, 1] }).dtype).toEqualTypeOf<'uint64'>();
expectTypeOf(sum(float32, { keepdims: true }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(sum(uint8, { axis: 0, dtype: 'int16' }).dtype).toEqualTypeOf<'int16'>();
expectTypeOf(sum(uint8, { out: float32 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(max(unknown, { axis: 0 }).dtype).toEqualTypeOf<DType>();
expectTypeOf(mean(uint8, { axis: 0, keepdims: maybeKeep }).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(std(complex64, { axis: 0 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(argmax(float32, { axis: 0 }).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(countNonzero(float32, { axis: 0 }).dtype).toEqualTypeOf<'int64'>();

expectTypeOf(sum(float32, { axis: maybeAxis })).toEqualTypeOf<number | NDArray<'float32'>>();
expectTypeOf(sum(float32, { keepdims: maybeKeep })).toEqualTypeOf<number | NDArray<'float32'>>();

expectTypeOf(cumsum(uint8).dtype).toEqualTypeOf<'uint64'>();
expectTypeOf(cumsum(uint8, { out: float32 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(diff(uint8, { n: 2 }).dtype).toEqualTypeOf<'uint8'>();
expectTypeOf(diff(uint8, { prepend: 0 }).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(diff(uint8, { append: float32 }).dtype).toEqualTypeOf<'float32'>();

// @ts-expect-error: max has no dtype option
max(float32, { dtype: 'float64' });
// @ts-expect-error: argmax takes one axis
argmax(float32, { axis: [0, 1] });
// @ts-expect-error: the variable's type does not decide the dtype
export const wrong: NDArray<'int8'> = sum(float32, { axis: 0 });
