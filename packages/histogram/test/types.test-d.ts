import type { NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import {
  bincount,
  digitize,
  Histogram,
  histogram,
  histogram2d,
  histogramBinEdges,
  histogramdd,
} from '../src/index.ts';

declare const int8: NDArray<'int8'>;
declare const float32: NDArray<'float32'>;
declare const float64: NDArray<'float64'>;
declare const flag: boolean;

expectTypeOf(histogram(int8).hist.dtype).toEqualTypeOf<'int64'>();
expectTypeOf(histogram(int8, { range: [0, 1] }).binEdges.dtype).toEqualTypeOf<'float64'>();
expectTypeOf(histogram(float32, { bins: 'auto' }).binEdges.dtype).toEqualTypeOf<'float32'>();
expectTypeOf(histogram(float32, { bins: [0, 1] }).binEdges.dtype).toEqualTypeOf<'float64'>();
expectTypeOf(histogram(int8, { weights: float32 }).hist.dtype).toEqualTypeOf<'float32'>();
expectTypeOf(histogram(int8, { density: true }).hist.dtype).toEqualTypeOf<'float64'>();
expectTypeOf(histogram(int8, { density: flag }).hist.dtype).toEqualTypeOf<'int64' | 'float64'>();
expectTypeOf(histogramBinEdges(float32, { bins: int8 }).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(histogram2d(int8, int8).hist.dtype).toEqualTypeOf<'float64'>();
expectTypeOf(histogram(float32, { range: float64 }).binEdges.dtype).toEqualTypeOf<'float64'>();
expectTypeOf(histogram(float32, { range: [0, 1] }).binEdges.dtype).toEqualTypeOf<'float32'>();
expectTypeOf(histogram2d(int8, float64).xedges.dtype).toEqualTypeOf<'float64'>();
expectTypeOf(histogram2d(float32, float32, { bins: [4, 5] }).yedges.item(0)).toBeNumber();
expectTypeOf(histogram2d(int8, int8, { bins: [4, int8] }).yedges.dtype).toEqualTypeOf<
  'int8' | 'float64'
>();
expectTypeOf(
  histogramdd([int8, float64], { range: [null, [0, 1]] }).edges[0].dtype,
).toEqualTypeOf<'float64'>();
expectTypeOf(bincount(int8).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(bincount(int8, { weights: float32 }).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(digitize(float32, [0, 1]).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(new Histogram({ bins: [0, 1] }).fill(int8).hist.dtype).toEqualTypeOf<'float64'>();

// @ts-expect-error: not an estimator
histogram(int8, { bins: 'best' });
