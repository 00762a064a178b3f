import type { NDArray } from '@ndkit/ndarray-core';
import { BlockReader, heap, outOfBounds, scratchSlot, sizeOf } from '@ndkit/ndarray-core/kernel';
import { keysKernels } from '../generated/keys.ts';
import { positionsKernels } from '../generated/positions.ts';
import type { Key } from '../plan/selection.ts';
import { forEachBlock } from './for-each-block.ts';

/** A source of flat indices that are known to be in range. Make it in `withScratch`. */
export interface IndexReader {
  /** Returns the address of the next `count` indices, as int32. */
  read(count: number): number;
}

/** Reads 0, 1, 2 and so on. */
export class Counter implements IndexReader {
  private readonly slot: number;
  private next = 0;

  constructor(capacity: number) {
    this.slot = scratchSlot(capacity, 4);
  }

  read(count: number): number {
    positionsKernels().countUp(count, this.slot, this.next);
    this.next += count;
    return this.slot;
  }
}

/** Reads `values`, which are those of `key` in any broadcast, and applies the key's mode. */
export class KeyReader implements IndexReader {
  private readonly axis: number | undefined;
  private readonly length: number;
  private readonly fold: 'wrap' | 'clip' | undefined;
  private readonly dtype: 'int32' | 'int64';
  private readonly reader: BlockReader;
  private readonly slot: number;

  constructor({ mode, into, axis }: Key, values: NDArray, capacity: number) {
    this.axis = axis;
    this.length = sizeOf(into.shape);
    this.fold = this.length > 0 && (mode === 'wrap' || mode === 'clip') ? mode : undefined;
    const fits = values.itemsize < 4 || values.dtype === 'int32';
    this.dtype = fits && !this.fold ? 'int32' : 'int64';
    this.reader = new BlockReader(values, this.dtype, capacity);
    this.slot = scratchSlot(capacity, 4);
  }

  read(count: number): number {
    const { dtype, length, fold, slot } = this;
    const width = dtype === 'int32' ? 4 : 8;
    const keys = this.reader.read(count);
    if (fold) keysKernels()[fold](count, keys, keys, BigInt(length));
    const bad = positionsKernels().narrow(width, count, slot, keys, length, true);
    if (bad >= 0) throw outOfBounds(heap(dtype)[keys / width + bad], length, this.axis);
    return slot;
  }
}

/** Throws now the `IndexError` that following these keys would throw part of the way through. */
export function checkKeys(keys: readonly Key[]): void {
  for (const key of keys) {
    if (key.mode === 'mask' || (key.mode !== 'raise' && sizeOf(key.into.shape) > 0)) continue;
    forEachBlock(key.values.size, (capacity) => {
      const reader = new KeyReader(key, key.values, capacity);
      return (count) => reader.read(count);
    });
  }
}
