import type { NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  BlockReader,
  BlockWriter,
  blockSize,
  heap,
  scratchSlot,
} from '@ndkit/ndarray-core/kernel';
import { positionsKernels } from '../generated/positions.ts';
import { forEachBlock } from './for-each-block.ts';
import type { IndexReader } from './key-reader.ts';

/** Counts the nonzero elements. */
export function countTrue(mask: NDArray): number {
  let total = 0;
  forEachBlock(mask.size, (capacity) => {
    const reader = new BlockReader(mask, 'bool', capacity);
    return (count) => {
      total += positionsKernels().countTrue(count, reader.read(count));
    };
  });
  return total;
}

/** Reads the flat indices of the nonzero elements of a mask, and after the last starts again. */
export class MaskReader implements IndexReader {
  private readonly size: number;
  private readonly chunk: number;
  private readonly reader: BlockReader;
  /** Holds `found` indices, of which the first `taken` have been given out. */
  private readonly slot: number;
  private found = 0;
  private taken = 0;
  private scanned = 0;

  constructor(mask: NDArray, capacity: number) {
    this.size = mask.size;
    this.chunk = blockSize(mask.size);
    this.reader = new BlockReader(mask, 'bool', this.chunk);
    this.slot = scratchSlot(capacity + this.chunk + 4, 4);
  }

  read(count: number): number {
    const { slot, reader } = this;
    const first = slot >> 2;
    heap('int32').copyWithin(first, first + this.taken, first + this.found);
    this.found -= this.taken;
    for (let barren = 0; this.found < count; ) {
      const start = this.scanned;
      const length = Math.min(this.chunk, this.size - start);
      reader.seek(start);
      const mask = reader.read(length);
      const more = positionsKernels().listTrue(length, slot + 4 * this.found, mask, start);
      this.found += more;
      this.scanned = (start + length) % this.size;
      // Another thread can clear a mask in shared memory after it was counted.
      barren = more > 0 ? 0 : barren + length;
      if (barren >= this.size) throw new Error('the mask changed while it was being read');
    }
    this.taken = count;
    return slot;
  }
}

/** The flat indices of the `total` nonzero elements of a mask, as a new array. */
export function listTrue<D extends 'int32' | 'int64'>(
  mask: NDArray,
  total: number,
  dtype: D,
): NDArray<D> {
  const result = allocateArray(dtype, [total]);
  forEachBlock(total, (capacity) => {
    const reader = new MaskReader(mask, capacity);
    const writer = new BlockWriter(result, 'int32', capacity);
    return (count) => writer.write(count, reader.read(count));
  });
  return result;
}
