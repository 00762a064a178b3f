import { stretch } from '../array/broadcast.ts';
import { type NDArray, selectAxes } from '../array/ndarray.ts';
import { axesByStride } from '../array/order.ts';
import type { DType } from '../dtype/table.ts';
import { BlockReader, BlockWriter, blockSize } from './blocks.ts';
import { withScratch } from './scratch.ts';

/** An element-wise inner loop, with the dtypes that it works in. */
export interface Loop {
  readonly inputs: readonly DType[];
  readonly output: DType;
  /**
   * Computes `count` elements from the slots `inputs`, which it must not change, into the slot
   * `out`. Returns floating-point flags.
   */
  run(count: number, out: number, inputs: readonly number[]): number;
}

/**
 * Fills `out` by running `loop` over `inputs`, which are broadcast to it and must be safe from
 * writes to it. Returns the floating-point flags of the loop and of all casts.
 */
export function mapBlocks(loop: Loop, inputs: readonly NDArray[], out: NDArray): number {
  const axes = out.contiguous ? undefined : axesByStride(out);
  const aligned = (a: NDArray): NDArray =>
    axes ? selectAxes(stretch(a, out.shape), axes) : stretch(a, out.shape);

  return withScratch(() => {
    const capacity = blockSize(out.size);
    const readers = inputs.map((a, i) => new BlockReader(aligned(a), loop.inputs[i], capacity));
    const writer = new BlockWriter(aligned(out), loop.output, capacity);
    const slots = readers.map((reader) => reader.slot);
    let flags = 0;
    for (let done = 0; done < out.size; done += capacity) {
      const count = Math.min(capacity, out.size - done);
      for (let i = 0; i < readers.length; i++) {
        // A single element fills its slot once.
        if (done === 0 || inputs[i].size > 1) readers[i].read(count);
      }
      flags |= loop.run(count, writer.slot, slots);
      writer.write(count);
    }
    for (const reader of readers) flags |= reader.flags;
    return flags | writer.flags;
  });
}
