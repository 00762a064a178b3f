import type { Complex, NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import {
  argsort,
  type Intersection,
  intersect1d,
  isin,
  median,
  percentile,
  quantile,
  sort,
  union1d,
  unique,
} from '../src/index.ts';

declare const int8: NDArray<'int8'>;
declare const uint8: NDArray<'uint8'>;
declare const float32: NDArray<'float32'>;
declare const complex64: NDArray<'complex64'>;
declare const flag: boolean;

expectTypeOf(sort(int8).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(sort([2, 1]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(argsort(float32).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(isin(int8, [1]).dtype).toEqualTypeOf<'bool'>();
expectTypeOf(union1d(int8, uint8).dtype).toEqualTypeOf<'int16'>();
expectTypeOf(intersect1d(int8, int8, { returnIndices: true }).comm1.dtype).toEqualTypeOf<'int64'>();

expectTypeOf(unique(int8).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(unique(int8, { axis: 0, returnIndex: false }).dtype).toEqualTypeOf<'int8'>();
const counted = unique(int8, { returnCounts: true, returnIndex: flag });
expectTypeOf<keyof typeof counted>().toEqualTypeOf<'values' | 'counts' | 'indices'>();
expectTypeOf(counted.counts.dtype).toEqualTypeOf<'int64'>();
expectTypeOf(counted.indices?.dtype).toEqualTypeOf<'int64' | undefined>();

expectTypeOf(median(int8)).toEqualTypeOf<number>();
expectTypeOf(median(complex64)).toEqualTypeOf<Complex>();
expectTypeOf(median(int8, { axis: 0 }).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(median(float32, { keepdims: true }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(median(int8, { axis: [0, 1], out: float32 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(quantile(float32, 0.5)).toEqualTypeOf<number>();
expectTypeOf(quantile(float32, 0.5, { axis: 0 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(quantile(float32, [0.5]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(percentile(int8, [50], { method: 'lower' }).dtype).toEqualTypeOf<'int8'>();

declare const bytes: NDArray<'uint8'>;
declare const withIndices: boolean;
expectTypeOf(union1d(bytes, 3).dtype).toEqualTypeOf<'uint8'>();
expectTypeOf(intersect1d(bytes, bytes, { returnIndices: withIndices })).toEqualTypeOf<
  NDArray<'uint8'> | Intersection<'uint8'>
>();
