import type { DType, NDArray } from '@ndkit/ndarray-core';
import {
  BlockReader,
  BlockWriter,
  blockSize,
  hasKind,
  scratchSlot,
} from '@ndkit/ndarray-core/kernel';
import { keysKernels } from '../generated/keys.ts';

/** The most keys that Wasm memory holds at once. It never shrinks, so it is kept small. */
export const MAX_KEYS = 2 ** 22;

/** About how many nanoseconds it takes to sort a key. */
export const KEY_COST = 5;

/** The 64-bit dtype that holds every value of a real dtype. */
function widest(dtype: DType): DType {
  if (hasKind(dtype, 'f')) return 'float64';
  return dtype === 'uint64' ? dtype : 'int64';
}

/** Reserves room for `count` keys, and for a last block that runs past them. */
export function keySlot(count: number): number {
  return scratchSlot(count + 64, 8);
}

/** Moves `count` keys between an array and a slot: the next ones, or those from `first` on. */
export type KeyStream = (slot: number, count: number, first?: number) => void;

function inBlocks(stream: BlockReader | BlockWriter, capacity: number, move: KeyStream): KeyStream {
  return (slot, count, first) => {
    if (first !== undefined) stream.seek(first);
    for (let done = 0; done < count; done += capacity) {
      move(slot + 8 * done, Math.min(capacity, count - done));
    }
  };
}

/** An even length, so that a vector never spans two blocks. */
function keyBlockSize(a: NDArray): number {
  return 2 * Math.ceil(blockSize(Math.min(a.size, MAX_KEYS)) / 2);
}

/** `'reversible'` keys turn back into the values; `'tied'` ones are equal where the values tie. */
export type KeyForm = 'reversible' | 'tied';

/** Reads a real array as int64 keys that order as its values do in `dtype`, with NaN last. */
export function keyReader(a: NDArray, form: KeyForm, dtype = a.dtype): KeyStream {
  const wide = widest(dtype);
  const capacity = keyBlockSize(a);
  const reader = new BlockReader(a, wide, capacity);
  return inBlocks(reader, capacity, (slot, count) => {
    const { encodeFloats, rankFloats, flipSign } = keysKernels();
    reader.read(count, slot);
    if (wide === 'uint64') flipSign(slot, count);
    else if (wide === 'float64') (form === 'tied' ? rankFloats : encodeFloats)(slot, count);
  });
}

/** Fills a real array from reversible keys. */
export function keyWriter(a: NDArray): KeyStream {
  const wide = widest(a.dtype);
  const capacity = keyBlockSize(a);
  const writer = new BlockWriter(a, wide, capacity);
  return inBlocks(writer, capacity, (slot, count) => {
    const { decodeFloats, flipSign } = keysKernels();
    if (wide === 'uint64') flipSign(slot, count);
    else if (wide === 'float64') decodeFloats(slot, count);
    writer.write(count, slot);
  });
}
