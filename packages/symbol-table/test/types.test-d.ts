import { arange, type NDArray } from '@ndkit/ndarray-core';
import type { DataFrame, Series } from '@ndkit/series';
import type { SparseMatrix } from '@ndkit/sparse';
import type { Categorical, Strings } from '@ndkit/strings';
import { expectTypeOf } from 'vitest';
import { SymbolTable, type SymValue } from '../src/index.ts';

const table = new SymbolTable();

expectTypeOf(table.register('y', arange(3))).toEqualTypeOf<NDArray<'int64'>>();
expectTypeOf(table.create('y', 3)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(table.attach('y')).toEqualTypeOf<SymValue>();
expectTypeOf(table.attach('y', { type: 'array', dtype: 'int8' })).toEqualTypeOf<NDArray<'int8'>>();
expectTypeOf(table.get('y', { type: 'GenSparseSymEntry' })).toEqualTypeOf<SparseMatrix>();
expectTypeOf(table.get('y', { type: 'CompositeSymEntry' })).toEqualTypeOf<Series | DataFrame>();

const entry = table.lookup('y');
if (entry.kind === 'frame') expectTypeOf(entry.value).toEqualTypeOf<DataFrame>();
if (entry.isAssignableTo('ComplexTypedArraySymEntry')) {
  expectTypeOf(entry.value).toEqualTypeOf<Strings | Categorical>();
}
