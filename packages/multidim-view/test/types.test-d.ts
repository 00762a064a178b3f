import type { DType, NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import { interpn, type Method, MultidimView } from '../src/index.ts';

declare const int16: NDArray<'int16'>;
declare const float32: NDArray<'float32'>;
declare const unknown: NDArray;
declare const keys: NDArray<'float64'>;
declare const method: Method;

const nearest = new MultidimView(int16);
const linear = new MultidimView(int16, { method: 'linear' });

expectTypeOf(nearest.get(keys).dtype).toEqualTypeOf<'int16'>();
expectTypeOf(linear.get(keys).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(linear.source.dtype).toEqualTypeOf<'int16'>();
expectTypeOf(linear.get(keys, { out: float32 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(new MultidimView(int16, { method }).dtype).toEqualTypeOf<'int16' | 'float64'>();
expectTypeOf(new MultidimView(float32, { method: 'linear' }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(linear.get(keys).item(0)).toEqualTypeOf<number>();
expectTypeOf(new MultidimView(unknown).dtype).toEqualTypeOf<DType>();
expectTypeOf(nearest.gradient(keys).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(nearest.isValid(keys).dtype).toEqualTypeOf<'bool'>();
expectTypeOf(nearest.toIndices(keys).dtype).toEqualTypeOf<'int64'>();

expectTypeOf(interpn([keys], float32, keys).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(
  interpn([keys], float32, keys, { method: 'nearest' }).dtype,
).toEqualTypeOf<'float32'>();
expectTypeOf(interpn([keys], int16, keys, { method: 'nearest' }).dtype).toEqualTypeOf<'float64'>();

expectTypeOf(new MultidimView([[1, 2]]).get([0, 1]).item()).toEqualTypeOf<number>();
expectTypeOf(new MultidimView(new Uint8Array(2)).dtype).toEqualTypeOf<'uint8'>();

export const views: MultidimView[] = [nearest, linear];
export const ofInt16: MultidimView<'int16'>[] = [nearest, linear];

export function narrows(value: unknown): NDArray | undefined {
  return value instanceof MultidimView ? value.source : undefined;
}

export class Terrain extends MultidimView<NDArray<'int16'>, 'linear'> {}
