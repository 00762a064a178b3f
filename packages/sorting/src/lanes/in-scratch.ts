// Sorts lanes of real numbers that fit Wasm memory, as many at a time as fill a block.
import type { NDArray } from '@ndkit/ndarray-core';
import { blockSize, heap, runJob, scratchSlot, withScratch } from '@ndkit/ndarray-core/kernel';
import { radixKernels } from '../generated/radix.ts';
import { sortInPieces, suitsPieces } from './in-pieces.ts';
import { KEY_COST, type KeyForm, keyReader, keySlot, keyWriter, MAX_KEYS } from './keys.ts';
import { laneLength } from './views.ts';

type Arrange = (keys: number, count: number, spare: number, workspace: number) => number;

/** Returns the sum of what `arrange` does. Threads share the batches, unless lanes are long. */
function inBatches(target: NDArray, source: NDArray, form: KeyForm, arrange: Arrange): number {
  const constantsEnd = scratchSlot(0, 1);
  const read = keyReader(source, form);
  const length = laneLength(target);
  const lanes = Math.floor(blockSize(Math.min(target.size, MAX_KEYS)) / length);
  const batch = length * Math.max(1, lanes);
  const countOf = (task: number): number => Math.min(batch, target.size - task * batch);
  const write = keyWriter(target);
  const keys = keySlot(batch);
  const spare = keySlot(length);
  const workspace = scratchSlot(radixKernels().workspaceBytes(length), 1);
  let sum = 0;
  runJob({
    tasks: Math.ceil(target.size / batch),
    cost: suitsPieces(length) ? 0 : batch * KEY_COST,
    constantsEnd,
    start(task) {
      read(keys, countOf(task), task * batch);
      return arrange(keys, countOf(task), spare, workspace);
    },
    finish(task, site, returned) {
      sum += returned;
      site.visit(() => write(keys, countOf(task)));
    },
  });
  return sum;
}

/**
 * Sorts the lanes of `source` into `target`, or only partitions them about `ranks`.
 * Returns how many times a key was distributed, which measures the work on one thread.
 */
export function sortInScratch(target: NDArray, source: NDArray, ranks?: Int32Array): number {
  const length = laneLength(source);
  const isCut = !ranks && suitsPieces(length);
  return withScratch(() => {
    const wanted = ranks ? scratchSlot(ranks.length + 1, 4) : 0;
    if (ranks) {
      heap('int32').set(ranks.toSorted(), wanted / 4);
      heap('int32')[wanted / 4 + ranks.length] = length;
    }
    return inBatches(target, source, 'reversible', (keys, count, spare, workspace) => {
      if (!isCut) return radixKernels().sort(keys, count, length, wanted, spare, workspace);
      sortInPieces(keys, length, spare, workspace);
      return 0;
    });
  });
}

/** Fills `target` with the indices that sort each lane of `source` stably. */
export function orderInScratch(target: NDArray, source: NDArray): void {
  const length = laneLength(source);
  const isCut = suitsPieces(length);
  withScratch(() => {
    const dropped = scratchSlot(length, 4);
    inBatches(target, source, 'tied', (keys, count, spare, workspace) => {
      const { order, tagKeys, untagKeys } = radixKernels();
      if (isCut) {
        const hasDropped = tagKeys(keys, length, dropped);
        sortInPieces(keys, length, spare, workspace);
        untagKeys(keys, length, hasDropped ? dropped : 0, spare, workspace);
      } else order(keys, count, length, dropped, spare, workspace);
      return 0;
    });
  });
}
