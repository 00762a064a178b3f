// Sorts lanes of real numbers that fit Wasm memory, as many at a time as fill a block.
import type { NDArray } from '@ndkit/ndarray-core';
import { blockSize, heap, scratchSlot, withScratch } from '@ndkit/ndarray-core/kernel';
import { radixKernels } from '../generated/radix.ts';
import { type KeyStream, keyReader, keySlot, keyWriter, MAX_KEYS } from './keys.ts';
import { laneLength } from './views.ts';

type Arrange = (keys: number, count: number, spare: number, workspace: number) => void;

function inBatches(target: NDArray, read: KeyStream, arrange: Arrange): void {
  const length = laneLength(target);
  const lanes = Math.floor(blockSize(Math.min(target.size, MAX_KEYS)) / length);
  const batch = length * Math.max(1, lanes);
  const write = keyWriter(target);
  const keys = keySlot(batch);
  const spare = keySlot(length);
  const workspace = scratchSlot(radixKernels().workspaceBytes(length), 1);
  for (let done = 0; done < target.size; done += batch) {
    const count = Math.min(batch, target.size - done);
    read(keys, count);
    arrange(keys, count, spare, workspace);
    write(keys, count);
  }
}

/**
 * Sorts the lanes of `source` into `target`, or only partitions them about `ranks`.
 * Returns how many times a key was distributed, which measures the work.
 */
export function sortInScratch(target: NDArray, source: NDArray, ranks?: Int32Array): number {
  const length = laneLength(source);
  let distributed = 0;
  withScratch(() => {
    const wanted = ranks ? scratchSlot(ranks.length + 1, 4) : 0;
    if (ranks) {
      heap('int32').set(ranks.toSorted(), wanted / 4);
      heap('int32')[wanted / 4 + ranks.length] = length;
    }
    inBatches(target, keyReader(source, 'reversible'), (keys, count, spare, workspace) => {
      distributed += radixKernels().sort(keys, count, length, wanted, spare, workspace);
    });
  });
  return distributed;
}

/** Fills `target` with the indices that sort each lane of `source` stably. */
export function orderInScratch(target: NDArray, source: NDArray): void {
  const length = laneLength(source);
  withScratch(() => {
    const dropped = scratchSlot(length, 4);
    inBatches(target, keyReader(source, 'tied'), (keys, count, spare, workspace) =>
      radixKernels().order(keys, count, length, dropped, spare, workspace),
    );
  });
}
