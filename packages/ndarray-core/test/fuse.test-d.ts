import { expectTypeOf } from 'vitest';
import { add, type DType, fuse, less, multiply, type NDArray, sum } from '../src/index.ts';

declare const float32: NDArray<'float32'>;
declare const int8: NDArray<'int8'>;

const scaled = fuse((x: NDArray<'float32'>, gain: number) => add(multiply(x, gain), 1));
expectTypeOf(scaled(float32, 2)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(scaled).parameters.toEqualTypeOf<[NDArray<'float32'>, number]>();

const both = fuse((x: NDArray<'int8'>) => ({ total: sum(x), signs: less(x, 0) }));
expectTypeOf(both(int8)).toEqualTypeOf<{ total: number; signs: NDArray<'bool'> }>();

const generic = fuse(<D extends DType>(x: NDArray<D>) => x.copy());
expectTypeOf(generic(int8)).toEqualTypeOf<NDArray<'int8'>>();

// Parameters without a type take anything that an element-wise function does.
const untyped = fuse((x, y) => less(multiply(x, x), y));
expectTypeOf(untyped(int8, [1, 2])).toEqualTypeOf<NDArray<'bool'>>();
