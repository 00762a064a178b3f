import { expectTypeOf } from 'vitest';
import {
  arange,
  atleast2d,
  broadcastArrays,
  type Complex,
  concatenate,
  type DType,
  eye,
  finfo,
  fromJSON,
  full,
  iinfo,
  linspace,
  meshgrid,
  type NDArray,
  real,
  resultType,
  split,
  stack,
  tile,
  zeros,
  zerosLike,
} from '../src/index.ts';

declare const int8: NDArray<'int8'>;
declare const uint8: NDArray<'uint8'>;
declare const float32: NDArray<'float32'>;
declare const rows: NDArray<'float32'>[];
declare const someNumber: number;
declare const z: Complex;

expectTypeOf(zeros(3).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(eye(3, { dtype: 'bool' }).dtype).toEqualTypeOf<'bool'>();
expectTypeOf(zerosLike(int8).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(full(3, 5).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(full(3, true).dtype).toEqualTypeOf<'bool'>();

expectTypeOf(arange(10).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(arange(-1, 10n, 2).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(arange(0, 1, 0.1).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(arange(0, someNumber, 0.5).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(arange(someNumber).dtype).toEqualTypeOf<'int64' | 'float64'>();
expectTypeOf(arange(1, 5, { dtype: 'uint8' }).dtype).toEqualTypeOf<'uint8'>();

expectTypeOf(linspace(0, 1).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(linspace(float32, 1, 5).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(linspace(0, z, 5).dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(linspace(0, 1, 5, { retstep: true }).step).toEqualTypeOf<number>();
expectTypeOf(linspace(int8, 1, 5, { retstep: true }).step.dtype).toEqualTypeOf<'float64'>();

type Pair = [NDArray<'int8'>, NDArray<'float64'>];
expectTypeOf(meshgrid(int8, [1, 2])).toEqualTypeOf<Pair>();
expectTypeOf(meshgrid(int8, [1, 2], { indexing: 'ij' })).toEqualTypeOf<Pair>();
expectTypeOf(broadcastArrays(int8, 1)).toEqualTypeOf<Pair>();
expectTypeOf(atleast2d(int8, 1)).toEqualTypeOf<Pair>();
expectTypeOf(atleast2d(int8).dtype).toEqualTypeOf<'int8'>();

expectTypeOf(concatenate([int8, uint8]).dtype).toEqualTypeOf<'int16'>();
expectTypeOf(concatenate([int8, int8, int8]).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(concatenate([int8, int8], { out: float32 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(stack(rows).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(split(int8, 2)[0].dtype).toEqualTypeOf<'int8'>();
expectTypeOf(tile(new Int32Array(1), 2).dtype).toEqualTypeOf<'int32'>();
expectTypeOf(real([z]).dtype).toEqualTypeOf<'float64'>();

expectTypeOf(resultType('int8', uint8)).toEqualTypeOf<'int16'>();
expectTypeOf(finfo('complex64').dtype).toEqualTypeOf<'float32'>();
expectTypeOf(iinfo(int8).max).toEqualTypeOf<number>();
expectTypeOf(iinfo('int64').max).toEqualTypeOf<bigint>();
expectTypeOf(fromJSON(int8.toJSON()).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(fromJSON('{}').dtype).toEqualTypeOf<DType>();

// @ts-expect-error: the variable's type does not decide the dtype
export const wrong: NDArray<'int8'> = zeros(3);
