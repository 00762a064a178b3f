import { handleFlags } from '@ndkit/errstate';
import type { NDArray } from '@ndkit/ndarray-core';
import {
  apartFrom,
  BlockReader,
  borrowData,
  decodeFloat16,
  dtypeInfo,
  type Elements,
  encodeFloat16,
  heap,
  maskKernels,
  stretch,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import type { Axis } from './axis.ts';
import { KeyBlocks } from './key-blocks.ts';
import type { Keys } from './keys.ts';

/** Takes `count` elements of `from`, from its element `at` on, to the positions in a slot. */
export type Put = (
  target: NDArray,
  positionSlot: number,
  count: number,
  from: Elements,
  at: number,
) => void;

/** Like the engine's `scatter`, but adds, one element after another, so that repeats all count. */
export const accumulate: Put = (target, positionSlot, count, from, at) => {
  const { name, lanes } = dtypeInfo(target.dtype);
  const positions = heap('int32').subarray(positionSlot / 4, positionSlot / 4 + count);
  // Bigints add and wrap as numbers do, so one typing serves every typed array.
  const sums = borrowData(target) as Float64Array;
  const terms = from as Float64Array;
  if (name === 'bool') {
    for (let i = 0; i < count; i++) sums[positions[i]] |= terms[at + i];
  } else if (name === 'float16') {
    for (let i = 0; i < count; i++) {
      const sum = decodeFloat16(sums[positions[i]]) + decodeFloat16(terms[at + i]);
      sums[positions[i]] = encodeFloat16(sum);
    }
  } else {
    for (let lane = 0; lane < lanes; lane++) {
      for (let i = 0; i < count; i++) {
        sums[positions[i] * lanes + lane] += terms[(at + i) * lanes + lane];
      }
    }
  }
};

/** Puts `values` at the nodes nearest to `keys`, and passes over the keys that miss the grid. */
export function store(
  target: NDArray,
  axes: readonly Axis[],
  keys: Keys,
  values: NDArray,
  put: Put,
): void {
  const { dtype, itemsize } = target;
  const parts = keys.parts.map((part) => apartFrom(target, part));
  const stretched = stretch(apartFrom(target, values), keys.shape);
  const flags = withScratch(() => {
    const blocks = new KeyBlocks(axes, target, { shape: keys.shape, parts });
    const reader = new BlockReader(stretched, dtype, blocks.capacity);
    while (blocks.next()) {
      const { count, missCount, positions, valid } = blocks;
      const slot = reader.read(count);
      if (missCount > 0) {
        maskKernels().pack(4, count, positions, positions, valid);
        maskKernels().pack(itemsize, count, slot, slot, valid);
      }
      put(target, positions, count - missCount, heap(dtype), slot / itemsize);
    }
    return reader.flags;
  });
  handleFlags(flags, 'cast');
}
