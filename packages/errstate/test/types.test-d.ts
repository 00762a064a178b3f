import { expectTypeOf } from 'vitest';
import { errstate } from '../src/index.ts';

expectTypeOf(errstate({ all: 'raise' }, () => 1)).toEqualTypeOf<number>();
expectTypeOf(errstate({ all: 'raise' }, async () => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(errstate({ all: 'raise' })).toEqualTypeOf<Disposable>();
