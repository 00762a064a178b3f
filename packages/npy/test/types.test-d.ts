import type { NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import { loadNpy, loadNpz, type NpzFile, saveNpy, saveNpz } from '../src/index.ts';
import * as node from '../src/node.ts';

declare const a: NDArray<'int8'>;

expectTypeOf(loadNpy(new ArrayBuffer(0))).toEqualTypeOf<NDArray>();
expectTypeOf(saveNpy(a)).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
expectTypeOf(loadNpz(saveNpz({ a, b: [1] })).get('a')).toEqualTypeOf<NDArray>();
expectTypeOf(new Map(loadNpz(saveNpz([a])))).toEqualTypeOf<Map<string, NDArray>>();
expectTypeOf(node.loadNpy('a.npy')).toEqualTypeOf<NDArray>();
expectTypeOf(node.loadNpz(new URL('file:///a.npz'))).toEqualTypeOf<NpzFile>();

interface Model {
  weights: NDArray;
  bias: number[];
}
declare const model: Model;
saveNpz(model);
node.saveNpz('a.npz', model);
// @ts-expect-error text is not an array
saveNpz({ name: 'text' });
