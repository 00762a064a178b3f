// Sorts one long lane of keys on several threads. The first level of the radix sort runs on the
// caller, and leaves pieces that need only be sorted each by itself.
import { asarray } from '@ndkit/ndarray-core';
import {
  Cursor,
  heap,
  isShared,
  runJob,
  SCRATCH_START,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { radixKernels } from '../generated/radix.ts';
import { KEY_COST, keySlot } from './keys.ts';

/** The least keys in a piece. Some such pieces and their spare room fit the second-level cache. */
const PIECE = 8192;

/** A lane shorter than this is itself a task, if there are others. */
const LONG_LANE = 2 ** 17;

/** Tells whether lanes of this length should be sorted by {@link sortInPieces}. */
export function suitsPieces(length: number): boolean {
  return length >= LONG_LANE && isShared(length / PIECE, PIECE * KEY_COST);
}

/** Sorts `n` keys in place, using room for as many at `spare`. */
export function sortInPieces(keys: number, n: number, spare: number, workspace: number): void {
  withScratch(() => {
    const cuts = scratchSlot(n / PIECE + 2, 4);
    const tasks = radixKernels().cut(keys, n, PIECE, cuts, spare, workspace);
    const bounds = heap('int32').slice(cuts / 4, cuts / 4 + tasks + 1);
    const sizes = bounds.subarray(1).map((end, task) => end - bounds[task]);
    const largest = Math.max(0, ...sizes);
    const [piece, room] = [keySlot(largest), keySlot(largest)];
    const memory = heap('int64');
    const from = new Cursor(asarray(memory.subarray(spare / 8, spare / 8 + n)));
    const to = new Cursor(asarray(memory.subarray(keys / 8, keys / 8 + n)));
    runJob({
      tasks,
      cost: (n / tasks) * KEY_COST,
      constantsEnd: SCRATCH_START,
      start(task) {
        from.index = bounds[task];
        from.read(heap('int64'), piece / 8, sizes[task]);
        return radixKernels().sort(piece, sizes[task], sizes[task], 0, room, workspace);
      },
      finish(task, site) {
        site.visit(() => to.write(heap('int64'), piece / 8, sizes[task]));
      },
    });
  });
}
