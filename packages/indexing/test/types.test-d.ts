import { add, type DType, type NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import * as nd from '../src/index.ts';

declare const int8: NDArray<'int8'>;
declare const float32: NDArray<'float32'>;
declare const mask: NDArray<'bool'>;
declare const unknown: NDArray;

expectTypeOf(
  nd.get(int8, 0, '1:', nd.slice(2), nd.newaxis, [0], mask).dtype,
).toEqualTypeOf<'int8'>();
expectTypeOf(nd.get(float32, ...nd.s_`1:${2}, ${mask}`).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(nd.oindex([[1]], [0]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(nd.vindex(unknown, [0]).dtype).toEqualTypeOf<DType>();
expectTypeOf(nd.take(new Uint16Array(1), [0]).dtype).toEqualTypeOf<'uint16'>();
expectTypeOf(nd.take(int8, [0], { out: float32 }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(nd.compress(mask, int8).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(nd.choose([0], [float32, 2]).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(nd.choose([0], int8).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(nd.select([mask], [int8]).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(nd.select([mask], [int8], { default: 0.5 }).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(nd.nonzero(mask)[0].dtype).toEqualTypeOf<'int64'>();
expectTypeOf(nd.applyAlongAxis((lane) => lane, 0, int8).dtype).toEqualTypeOf<'int8'>();
expectTypeOf(nd.indices([2]).dtype).toEqualTypeOf<'int64'>();
expectTypeOf(nd.indices([2], { dtype: 'int8', sparse: true })[0].dtype).toEqualTypeOf<'int8'>();
expectTypeOf(nd.mgrid`0:${3}`.dtype).toEqualTypeOf<'int64' | 'float64'>();
for (const [, value] of nd.ndenumerate(mask)) expectTypeOf(value).toEqualTypeOf<boolean>();
nd.update(float32, nd.ix_([0]), (v) => {
  expectTypeOf(v.dtype).toEqualTypeOf<'float32'>();
  return add(v, 1);
});

// @ts-expect-error: a JS array cannot be written to
nd.set([1], [0], 1);
// @ts-expect-error: a template takes values, not syntax
nd.s_`${'1:2'}`;

expectTypeOf(nd.r_(float32, 0, float32).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(nd.c_(int8, float32).dtype).toExtend<'int8' | 'float32'>();
expectTypeOf(nd.r_('0:3', int8).dtype).toEqualTypeOf<DType>();
expectTypeOf(nd.r_`0:3, ${int8}`.dtype).toEqualTypeOf<DType>();

export function keepsAGenericDType<D extends DType>(a: NDArray<D>): NDArray<D>[] {
  return [nd.get(a, 0), nd.take(a, [0]), nd.diagonal(a), nd.compress([true], a)];
}
