import type { NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import { Categorical, type StringArray, Strings } from '../src/index.ts';

const s = Strings.from(['a', null]);
const c = Categorical.from(s);
const either: StringArray[] = [s, c];

expectTypeOf(s.get(0)).toEqualTypeOf<string | null>();
expectTypeOf(s.get('1:')).toEqualTypeOf<Strings>();
expectTypeOf(c.get(s.contains('a'))).toEqualTypeOf<Categorical>();
expectTypeOf(either[0].upper()).toEqualTypeOf<Strings | Categorical>();
expectTypeOf(c.astype('float32')).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(s.factorize().codes).toEqualTypeOf<NDArray<'int32'>>();
expectTypeOf(c.valueCounts().values).toEqualTypeOf<Categorical>();
expectTypeOf(s.argsort()).toEqualTypeOf<NDArray<'int64'>>();
