import { blockSize, withScratch } from '@ndkit/ndarray-core/kernel';

/**
 * Goes through `total` elements a block at a time. `prepare` reserves scratch for blocks of
 * `capacity` elements, and returns what to do with each.
 */
export function forEachBlock(
  total: number,
  prepare: (capacity: number) => (count: number) => void,
): void {
  withScratch(() => {
    const capacity = blockSize(total);
    const step = prepare(capacity);
    for (let done = 0; done < total; done += capacity) step(Math.min(capacity, total - done));
  });
}
