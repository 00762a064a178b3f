import { type ArrayLike, type NDArray, zeros } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import { defaultRng, PCG64, RandomStream, SeedSequence } from '../src/index.ts';

const rng = defaultRng(1);
const floats = zeros(3, { dtype: 'float32' });
declare const either: ArrayLike;
declare const maybe: number | undefined;

expectTypeOf(rng.random()).toEqualTypeOf<number>();
expectTypeOf(rng.random({ dtype: 'float32' })).toEqualTypeOf<number>();
expectTypeOf(rng.random({ size: [2, 3] })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(rng.random({ size: 3, dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(rng.random({ out: floats, dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(rng.random({ size: maybe })).toEqualTypeOf<number | NDArray<'float64'>>();
expectTypeOf(rng.standardExponential({ method: 'inv' })).toEqualTypeOf<number>();
expectTypeOf(rng.standardGamma(2)).toEqualTypeOf<number>();
expectTypeOf(rng.standardGamma(floats)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(rng.standardGamma(zeros(2), { dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();

expectTypeOf(rng.normal()).toEqualTypeOf<number>();
expectTypeOf(rng.normal(undefined, 2)).toEqualTypeOf<number>();
expectTypeOf(rng.normal({ size: 3 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(rng.normal(1, { size: 3 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(rng.normal([1, 2], 1)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(rng.normal(0, floats)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(rng.normal(either)).toEqualTypeOf<number | NDArray<'float64'>>();
expectTypeOf(rng.uniform(-1, 1, { size: 3 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(rng.standardCauchy()).toEqualTypeOf<number>();
expectTypeOf(rng.poisson(3)).toEqualTypeOf<number>();
expectTypeOf(rng.binomial(3, 0.5, { size: 2 })).toEqualTypeOf<NDArray<'int64'>>();

expectTypeOf(rng.integers(5)).toEqualTypeOf<number>();
expectTypeOf(rng.integers(1, 6, { endpoint: true })).toEqualTypeOf<number>();
expectTypeOf(rng.integers(2, { dtype: 'bool' })).toEqualTypeOf<boolean>();
expectTypeOf(rng.integers(0, [2, 3])).toEqualTypeOf<NDArray<'int64'>>();
expectTypeOf(rng.integers(0, 9, { size: 2, dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();

expectTypeOf(rng.choice(5)).toEqualTypeOf<number>();
expectTypeOf(rng.choice([1, 2])).toEqualTypeOf<number>();
expectTypeOf(rng.choice([[1], [2]])).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(rng.choice(floats)).toEqualTypeOf<number | NDArray<'float32'>>();
expectTypeOf(rng.choice(floats, { size: 2 })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(rng.choice(['a', 'b'], { size: 2 })).toEqualTypeOf<string[]>();
expectTypeOf(rng.permutation(5)).toEqualTypeOf<NDArray<'int64'>>();
expectTypeOf(rng.permutation(['a', 'b'])).toEqualTypeOf<string[]>();
expectTypeOf(rng.permuted(floats)).toEqualTypeOf<NDArray<'float32'>>();

expectTypeOf(new PCG64(1).jumped().randomRaw()).toEqualTypeOf<bigint>();
expectTypeOf(new SeedSequence(1).generateState(2)).toEqualTypeOf<NDArray<'uint32'>>();
expectTypeOf(new RandomStream('uint64').getNext()).toEqualTypeOf<bigint>();
expectTypeOf(new RandomStream('float32').getNth(3)).toEqualTypeOf<number>();

// @ts-expect-error: size is an option
rng.uniform(-1, 1, 3);
// @ts-expect-error: b is required
rng.beta(1, { size: 3 });
// @ts-expect-error: parameters are positional
rng.normal({ scale: 2 });
// @ts-expect-error: a float32 out needs its dtype
rng.random({ out: floats });
