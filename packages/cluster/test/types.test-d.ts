import type { NDArray } from '@ndkit/ndarray-core';
import type { PolyfitResult } from '@ndkit/polynomial';
import { expectTypeOf } from 'vitest';
import {
  add,
  type Cluster,
  divide,
  get,
  greater,
  histogram,
  MultidimView,
  mean,
  polyfit,
  type RemoteArray,
  sqrt,
  subtract,
  sum,
} from '../src/index.ts';

declare const cluster: Cluster;
const counts = cluster.arange(1e8);
const singles = cluster.array(new Float32Array(3));

expectTypeOf(counts).toEqualTypeOf<RemoteArray<'int64'>>();
expectTypeOf(cluster.arange(0, 1, 0.5).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(
  cluster.defaultRng(1).integers(5, { size: 1, dtype: 'int8' }).dtype,
).toEqualTypeOf<'int8'>();
expectTypeOf(add(singles, 0.5).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(add(singles, counts).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(divide(counts, 2).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(sqrt(counts).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(greater(counts, 2).dtype).toEqualTypeOf<'bool'>();
expectTypeOf(subtract(singles, mean(singles)).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(get(singles, greater(singles, 0)).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(await sum(counts).collect()).toEqualTypeOf<number>();
expectTypeOf(await sum(singles, { axis: 0 }).collect()).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf((await histogram(singles).collect()).hist).toEqualTypeOf<NDArray<'int64'>>();
expectTypeOf(await polyfit(counts, singles, 1).collect()).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(await polyfit(counts, singles, 1, { full: true }).collect()).toEqualTypeOf<
  PolyfitResult<'float64'>
>();
expectTypeOf(new MultidimView(new Int8Array(2)).get(singles).dtype).toEqualTypeOf<'int8'>();
expectTypeOf((await cluster.attach('x', { dtype: 'int8' })).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(await cluster.register('x', counts)).toEqualTypeOf<RemoteArray<'int64'>>();
