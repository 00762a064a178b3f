import type { NDArray } from '@ndkit/ndarray-core';
import { BlockReader, blockSize, heap, scratchSlot, withScratch } from '@ndkit/ndarray-core/kernel';
import { extentKernels } from '../generated/extent.ts';

/** The least and the greatest element, in one pass. Both are NaN if any element is. */
export function extentOf(a: NDArray): [least: number, greatest: number] {
  return withScratch(() => {
    const capacity = blockSize(a.size);
    const reader = new BlockReader(a, 'float64', capacity);
    const extent = scratchSlot(2, 8);
    heap('float64').set([Infinity, -Infinity], extent / 8);
    for (let done = 0; done < a.size; done += capacity) {
      const count = Math.min(capacity, a.size - done);
      extentKernels().widenExtent(count, reader.read(count), extent);
    }
    const [least, greatest] = heap('float64').subarray(extent / 8, extent / 8 + 2);
    return Number.isNaN(least) ? [NaN, NaN] : [least, greatest];
  });
}
