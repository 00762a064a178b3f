import { expectTypeOf } from 'vitest';
import { startThreads, type Threads } from '../src/index.ts';

expectTypeOf(startThreads({ count: 2 })).toEqualTypeOf<Promise<Threads>>();
expectTypeOf<Threads['count']>().toEqualTypeOf<number>();
expectTypeOf<Threads['reason']>().toEqualTypeOf<string | undefined>();
