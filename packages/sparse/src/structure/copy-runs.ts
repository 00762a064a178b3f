import type { NDArray } from '@ndkit/ndarray-core';
import {
  blockSize,
  borrowData,
  Cursor,
  Gatherer,
  heap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { endOfBlock } from './compressed.ts';

/** Run `i` has `lengths[i]` elements, which go from `firsts[i]` to `starts[i]`, with no gaps. */
export interface Runs {
  readonly firsts: Int32Array;
  readonly lengths: Int32Array;
  /** One more than there are runs. */
  readonly starts: Int32Array;
}

/** Fills the new vector `target` with runs of `source`, and returns it. */
export function copyRuns<A extends NDArray>(
  target: A,
  source: NDArray,
  { firsts, lengths, starts }: Runs,
): A {
  if (target.size === 0) return target;
  withScratch(() => {
    const block = blockSize(target.size);
    const gatherer = new Gatherer(source, target.size, block);
    const [firstSlot, lengthSlot] = [scratchSlot(block, 4), scratchSlot(block, 4)];
    const cursor = new Cursor(source);
    for (let run = 0, end = 0; run < firsts.length; run = end) {
      const at = starts[run];
      end = endOfBlock(starts, run, block);
      if (end === run) {
        // This run alone is longer than a block.
        cursor.index = firsts[run];
        cursor.read(borrowData(target), at, lengths[end++]);
        continue;
      }
      heap('int32').set(firsts.subarray(run, end), firstSlot >> 2);
      heap('int32').set(lengths.subarray(run, end), lengthSlot >> 2);
      gatherer.gatherRuns(
        firstSlot,
        lengthSlot,
        end - run,
        starts[end] - at,
        borrowData(target),
        at,
      );
    }
  });
  return target;
}
