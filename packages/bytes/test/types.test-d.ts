import { expectTypeOf } from 'vitest';
import { Bytes } from '../src/index.ts';

const s = Bytes.from([1, 2]);

expectTypeOf([...s]).toEqualTypeOf<number[]>();
expectTypeOf(s.split({ maxsplit: 1 })).toEqualTypeOf<Bytes[]>();
expectTypeOf(s.partition(new Uint8Array(1))).toEqualTypeOf<[Bytes, Bytes, Bytes]>();
expectTypeOf(s.join(s.split(','))).toEqualTypeOf<Bytes>();
expectTypeOf(s.decode({ policy: 'escape' })).toEqualTypeOf<string>();
expectTypeOf(s.toBigInt()).toEqualTypeOf<bigint>();
