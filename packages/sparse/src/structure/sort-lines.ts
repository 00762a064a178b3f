import { heap, scratchSlot, withScratch } from '@ndkit/ndarray-core/kernel';
import { linesKernels } from '../generated/lines.ts';
import { endOfBlock } from './compressed.ts';

/** Up to this length, a multiple of four, the kernel beats a call to the engine's sort. */
const SHORT_LINE = 128;

const BLOCK = 8192;

/** Sorts (key, origin) pairs as 64-bit integers, with the key in the high half. */
function pairSort(
  keys: Int32Array,
  order: Int32Array,
  start: number,
  end: number,
  halves: Int32Array,
): void {
  for (let k = start, i = 0; k < end; k++) {
    halves[i++] = order[k];
    halves[i++] = keys[k];
  }
  new BigUint64Array(halves.buffer, 0, end - start).sort();
  for (let k = start, i = 0; k < end; k++) {
    order[k] = halves[i++];
    keys[k] = halves[i++];
  }
}

function sortLongLines(starts: Int32Array, keys: Int32Array, order: Int32Array): void {
  let room = new Int32Array(0);
  for (let line = 1; line < starts.length; line++) {
    const start = starts[line - 1];
    const end = starts[line];
    if (end - start <= SHORT_LINE) continue;
    let k = start + 1;
    while (k < end && keys[k - 1] <= keys[k]) k++;
    if (k === end) continue;
    if (room.length < 2 * (end - start)) room = new Int32Array(2 * (end - start));
    pairSort(keys, order, start, end, room);
  }
}

function sortShortLines(starts: Int32Array, keys: Int32Array, order: Int32Array): void {
  const [startSlot, keySlot, orderSlot] = [0, 1, 2].map(() => scratchSlot(BLOCK + 4, 4));
  const work = scratchSlot(3 * SHORT_LINE, 4);
  const memory = heap('int32');
  for (let line = 0, end = 0; line + 1 < starts.length; line = Math.max(end, line + 1)) {
    end = endOfBlock(starts, line, BLOCK);
    const [first, count] = [starts[line], starts[end] - starts[line]];
    memory.set(starts.subarray(line, end + 1), startSlot / 4);
    memory.set(keys.subarray(first, first + count), keySlot / 4);
    memory.set(order.subarray(first, first + count), orderSlot / 4);
    linesKernels().sortShortLines(end - line, startSlot, keySlot, orderSlot, SHORT_LINE, work);
    keys.set(memory.subarray(keySlot / 4, keySlot / 4 + count), first);
    order.set(memory.subarray(orderSlot / 4, orderSlot / 4 + count), first);
  }
}

/** Sorts the keys of each line stably, and `order` along with them. */
export function sortLines(starts: Int32Array, keys: Int32Array, order: Int32Array): void {
  sortLongLines(starts, keys, order);
  withScratch(() => sortShortLines(starts, keys, order));
}
