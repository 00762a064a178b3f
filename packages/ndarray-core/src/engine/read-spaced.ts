import type { DTypeInfo, Elements } from '../dtype/table.ts';
import { castKernels } from '../generated/cast.ts';
import { copyRun } from './copy-run.ts';
import { heapOf, other, spareRoom } from './scratch.ts';

/** With a longer step, copying the gaps costs what the faster loop saves. */
const LONGEST_STEP = 4;

/** Fewer elements do not repay the calls, and more do not stay in the cache. */
const FEWEST = 256;
const MOST = 65536;

/**
 * Reads `count` evenly spaced elements into `slot` if it can beat a JS loop, and tells whether it
 * did. All that lies between the first and the last is copied in at once, and a kernel picks from it.
 */
export function readSpaced(
  info: DTypeInfo,
  slot: number,
  from: Elements,
  start: number,
  step: number,
  count: number,
): boolean {
  const { itemsize, lanes } = info;
  const gains = Math.abs(step) <= LONGEST_STEP && count >= FEWEST && count <= MOST;
  // In another thread's memory the kernel would run only after the next read.
  if (!gains || lanes > 1 || other) return false;
  const reach = (count - 1) * Math.abs(step);
  const span = spareRoom((reach + 1) * itemsize);
  if (span === undefined) return false;
  const before = step < 0 ? reach : 0;
  copyRun(info, heapOf(info), span / itemsize, 1, from, start - before, 1, reach + 1);
  castKernels().pick(itemsize, count, slot, span + before * itemsize, step * itemsize);
  return true;
}
