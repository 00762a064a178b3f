import { FLAGS, handleFlags } from '@ndkit/errstate';
import type { DataOf, NDArray } from '@ndkit/ndarray-core';
import {
  apartFrom,
  BlockReader,
  borrowData,
  dtypeInfo,
  heap,
  maskKernels,
  readExact,
  scatter,
  scatterAdd,
  stretch,
  withScratch,
  writeScalar,
} from '@ndkit/ndarray-core/kernel';
import type { Axis } from './axis.ts';
import { KeyBlocks } from './key-blocks.ts';
import type { Keys } from './keys.ts';

/** Whether values replace those at the nodes, or are added to them. */
export type StoreMode = 'set' | 'add';

/** The engine's `scatterAdd`, extended to the dtypes that a typed array cannot add. */
function accumulate(
  target: NDArray,
  positionSlot: number,
  count: number,
  from: DataOf,
  at: number,
): number {
  if (target.dtype !== 'bool' && target.dtype !== 'float16') {
    return scatterAdd(target, positionSlot, count, from, at);
  }
  const info = dtypeInfo(target.dtype);
  const sums = borrowData(target);
  const positions = heap('int32').subarray(positionSlot / 4);
  let flags = 0;
  for (let i = 0; i < count; i++) {
    const before = Number(readExact(sums, info, positions[i]));
    const term = Number(readExact(from, info, at + i));
    flags |= writeScalar(sums, info, positions[i], before + term);
    if (before === -term && !Number.isFinite(term)) flags |= FLAGS.invalid;
  }
  return flags;
}

/** Puts `values` at the nodes nearest to `keys`, and passes over the keys that miss the grid. */
export function store(
  target: NDArray,
  axes: readonly Axis[],
  keys: Keys,
  values: NDArray,
  mode: StoreMode,
): void {
  const { dtype, itemsize } = target;
  const parts = keys.parts.map((part) => apartFrom(target, part));
  const stretched = stretch(apartFrom(target, values), keys.shape);
  let addFlags = 0;
  const castFlags = withScratch(() => {
    const blocks = new KeyBlocks(axes, target, { shape: keys.shape, parts });
    const reader = new BlockReader(stretched, dtype, blocks.capacity);
    blocks.each(() => {
      const { count, missCount, positions, valid } = blocks;
      const slot = reader.read(count);
      if (missCount > 0) {
        maskKernels().pack(4, count, positions, positions, valid);
        maskKernels().pack(itemsize, count, slot, slot, valid);
      }
      const hits = count - missCount;
      if (mode === 'set') scatter(target, positions, hits, heap(dtype), slot / itemsize);
      else addFlags |= accumulate(target, positions, hits, heap(dtype), slot / itemsize);
    });
    return reader.flags;
  });
  handleFlags(castFlags, 'cast');
  handleFlags(addFlags, 'add');
}
