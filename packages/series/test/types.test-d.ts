import { arange, type NDArray } from '@ndkit/ndarray-core';
import { Categorical, type Strings } from '@ndkit/strings';
import { expectTypeOf } from 'vitest';
import { Column, DataFrame, merge, Series } from '../src/index.ts';

expectTypeOf(Column.from([1, null])).toEqualTypeOf<Column<'float64'>>();
expectTypeOf(Column.from(new Int32Array(1)).values).toEqualTypeOf<NDArray<'int32'>>();
expectTypeOf(Column.from(['a']).values).toEqualTypeOf<Strings>();
expectTypeOf(Column.from(Categorical.from(['a'])).dtype).toEqualTypeOf<'category'>();
expectTypeOf(Column.from([1n], { dtype: 'bigint' }).tolist()).toEqualTypeOf<(bigint | null)[]>();

const unknown: Column = Column.from([1]);
if (unknown.is('datetime64[ns]')) expectTypeOf(unknown.values).toEqualTypeOf<NDArray<'int64'>>();

const counts = Series.from(arange(3));
expectTypeOf(counts.head()).toEqualTypeOf<Series<'int64'>>();
expectTypeOf(counts.iat(0)).toEqualTypeOf<number | null>();
expectTypeOf(counts.sum({ bigint: true })).toEqualTypeOf<bigint | null>();
expectTypeOf(counts.mean()).toEqualTypeOf<number>();
expectTypeOf(counts.gt(1)).toEqualTypeOf<Series<'bool'>>();
expectTypeOf(Series.from([new Date()]).dt.floor('D').max()).toEqualTypeOf<Date | null>();
expectTypeOf(Series.concat([counts])).toEqualTypeOf<Series>();
expectTypeOf(Series.concat([counts], { axis: 1 })).toEqualTypeOf<DataFrame>();

const frame = DataFrame.from({ k: ['a'], v: [1], counts });
expectTypeOf(frame.sortValues('k').column('v').tolist()).toEqualTypeOf<number[]>();
expectTypeOf(frame.column('counts')).toEqualTypeOf<Series<'int64'>>();
expectTypeOf(merge(frame, frame).column('k')).toEqualTypeOf<Series>();
