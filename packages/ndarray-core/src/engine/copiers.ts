/// <reference path="./loop-instances.d.ts" />
// One instance of the module for each kind of typed array, for the reason given in `movers.ts`.
import type { DTypeInfo } from '../dtype/table.ts';
import float32 from './copy-loop.ts?float32-copier';
import float64 from './copy-loop.ts?float64-copier';
import int8 from './copy-loop.ts?int8-copier';
import int16 from './copy-loop.ts?int16-copier';
import int32 from './copy-loop.ts?int32-copier';
import int64 from './copy-loop.ts?int64-copier';
import uint8 from './copy-loop.ts?uint8-copier';
import uint16 from './copy-loop.ts?uint16-copier';
import uint32 from './copy-loop.ts?uint32-copier';
import uint64 from './copy-loop.ts?uint64-copier';

type Copier = typeof import('./copy-loop.ts').default;

// biome-ignore format: in the order of the dtype table
const BY_CODE: readonly Copier[] = [
  uint8, int8, uint8, int16, uint16, int32, uint32, int64, uint64,
  uint16, float32, float64, float32, float64,
];

/** The instance of the copy loop that only ever sees the typed array of this dtype. */
export function copierFor(info: DTypeInfo): Copier {
  return BY_CODE[info.code];
}
