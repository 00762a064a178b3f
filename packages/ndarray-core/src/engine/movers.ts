/// <reference path="./loop-instances.d.ts" />
// A JS loop that has seen more than four kinds of typed array runs several times slower, and
// closures share what they have seen. Each query string below makes a separate copy of the module.
import type { DTypeInfo } from '../dtype/table.ts';
import float32 from './move-loops.ts?float32-copy';
import float64 from './move-loops.ts?float64-copy';
import int8 from './move-loops.ts?int8-copy';
import int16 from './move-loops.ts?int16-copy';
import int32 from './move-loops.ts?int32-copy';
import int64 from './move-loops.ts?int64-copy';
import uint8 from './move-loops.ts?uint8-copy';
import uint16 from './move-loops.ts?uint16-copy';
import uint32 from './move-loops.ts?uint32-copy';
import uint64 from './move-loops.ts?uint64-copy';

export type Movers = typeof import('./move-loops.ts').default;

// biome-ignore format: in the order of the dtype table
const BY_CODE: readonly Movers[] = [
  uint8, int8, uint8, int16, uint16, int32, uint32, int64, uint64,
  uint16, float32, float64, float32, float64,
];

/** The copy of the move loops that only ever sees the typed array of this dtype. */
export function moversFor(info: DTypeInfo): Movers {
  return BY_CODE[info.code];
}
