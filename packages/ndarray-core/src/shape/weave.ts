import { handleFlags } from '@ndkit/errstate';
import type { NDArray } from '../array/ndarray.ts';
import { BlockReader, BlockWriter, blockSize } from '../engine/blocks.ts';
import { scratchSlot, withScratch } from '../engine/scratch.ts';
import { fillKernels } from '../generated/fill.ts';

/** Tells whether `target` is large enough, and its rows of `columns` short enough, for `weave`. */
export function repaysWeaving(target: NDArray, columns: number): boolean {
  return target.size >= 1024 && columns > 1 && columns <= 64;
}

/**
 * Fills `target` with one element of each source in turn, which takes one pass over it and not one
 * a column. A single source stands for all `columns`.
 */
export function weave(target: NDArray, sources: readonly NDArray[], columns: number): void {
  const { dtype, itemsize } = target;
  const rows = target.size / columns;
  const flags = withScratch(() => {
    const capacity = 4 * Math.ceil(blockSize(target.size) / columns / 4);
    const block = scratchSlot(sources.length * capacity + 64, itemsize);
    const pitch = sources.length === 1 ? 0 : capacity * itemsize;
    const readers = sources.map((source) => new BlockReader(source, dtype, capacity));
    const writer = new BlockWriter(target, dtype, capacity * columns);
    for (let done = 0; done < rows; done += capacity) {
      const count = Math.min(capacity, rows - done);
      // In this order, what a cast writes past the end of one column is overwritten by the next.
      for (const [i, reader] of readers.entries()) reader.read(count, block + i * pitch);
      fillKernels().weave(itemsize, columns, count, writer.slot, block, pitch);
      writer.write(count * columns);
    }
    return readers.reduce((all, reader) => all | reader.flags, 0);
  });
  handleFlags(flags, 'cast');
}
