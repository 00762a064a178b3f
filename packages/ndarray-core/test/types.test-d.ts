import { expectTypeOf } from 'vitest';
import {
  abs,
  add,
  array,
  asarray,
  bitwiseAnd,
  clip,
  copysign,
  type DType,
  divide,
  flip,
  frombuffer,
  less,
  max,
  type NDArray,
  round,
  tile,
  where,
  zerosLike,
} from '../src/index.ts';

declare const int8: NDArray<'int8'>;
declare const uint8: NDArray<'uint8'>;
declare const float32: NDArray<'float32'>;
declare const unknown: NDArray;
declare const someNumber: number;

expectTypeOf(array([[1, 2]]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(array([1n]).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(array([true, false]).dtype).toEqualTypeOf<'bool'>();
expectTypeOf(array([]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(array([1], { dtype: 'int16' }).dtype).toEqualTypeOf<'int16'>();
expectTypeOf(asarray(new Float32Array(1)).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(frombuffer(new ArrayBuffer(8)).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(float32.item(0)).toEqualTypeOf<number>();

expectTypeOf(add(int8, uint8).dtype).toEqualTypeOf<'int16'>();
expectTypeOf(add(int8, 1).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(add(int8, 1.5).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(add(someNumber, int8).dtype).toEqualTypeOf<'int8' | 'float64'>();
expectTypeOf(add(float32, someNumber).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(add(float32, { re: 0, im: 1 }).dtype).toEqualTypeOf<'complex64'>();
expectTypeOf(add(float32, [1, 2]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(add(unknown, unknown).dtype).toEqualTypeOf<DType>();
expectTypeOf(add(int8, int8, { dtype: 'int32' }).dtype).toEqualTypeOf<'int32'>();
expectTypeOf(add(int8, int8, { out: float32 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(divide(int8, 2).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(add(add(int8, uint8), add(float32, 1)).dtype).toEqualTypeOf<'float32'>();

// @ts-expect-error: the variable's type does not decide the dtype
export const wrong: NDArray<'int8'> = add(float32, float32);

expectTypeOf(less(int8, 0.5).dtype).toEqualTypeOf<'bool'>();
expectTypeOf(abs(add(float32, { re: 0, im: 1 })).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(copysign(int8, uint8).dtype).toEqualTypeOf<'float16'>();
expectTypeOf(bitwiseAnd([1, 2], 1).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(where([true], float32, 0).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(clip(int8, 0, null).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(clip(int8, { max: float32 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(round(float32, { decimals: 2 }).dtype).toEqualTypeOf<'float32'>();

// Nested lists of unknown depth, as `tolist` gives them, are taken back.
expectTypeOf(array(float32.tolist()).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(array(int8.tolist({ bigint: true })).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(add(float32, float32.tolist()).dtype).toExtend<'float32' | 'float64'>();

export function keepsAGenericDType<D extends DType>(a: NDArray<D>): NDArray<D>[] {
  return [array(a), asarray(a), flip(a), zerosLike(a), tile(a, 2), max(a, { axis: 0 })];
}
