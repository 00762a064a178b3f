import type { NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import {
  bincount,
  digitize,
  Histogram,
  histogram,
  histogram2d,
  histogramBinEdges,
} from '../src/index.ts';

declare const int8: NDArray<'int8'>;
declare const float32: NDArray<'float32'>;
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
expectTypeOf(bincount(int8).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(bincount(int8, { weights: float32 }).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(digitize(float32, [0, 1]).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(new Histogram({ bins: [0, 1] }).fill(int8).hist.dtype).toEqualTypeOf<'float64'>();

// @ts-expect-error: not an estimator
histogram(int8, { bins: 'best' });
