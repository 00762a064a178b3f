import type { ArrayLike } from '../array/array-like.ts';
import { NDArray } from '../array/ndarray.ts';
import type { DTypeInfo, Scalar } from '../dtype/table.ts';
import { copyRun } from '../engine/copy-run.ts';
import { heapOf, scratchSlot, withScratch } from '../engine/scratch.ts';
import type { ReductionOptions } from './signatures.ts';
import { SLACK } from './sweep.ts';
import { tileCapacity } from './tiling.ts';

/**
 * Reduces the `count` real elements at `values`, with a slot `out` for kernels' results. It gives
 * `undefined` to leave the call to the general path, as it must if there is anything to report.
 */
export type RunReduction = (
  info: DTypeInfo,
  count: number,
  out: number,
  values: number,
) => Scalar | undefined;

function isEmpty(options: ReductionOptions | undefined): boolean {
  for (const name in options) {
    if (options[name as keyof ReductionOptions] !== undefined) return false;
  }
  return true;
}

/** Reduces an array that is one plain tile. For a few elements, planning tiles is most of the cost. */
export function reduceRun(
  reduce: RunReduction,
  a: ArrayLike,
  options: ReductionOptions | undefined,
): Scalar | undefined {
  if (!(a instanceof NDArray && a.contiguous && isEmpty(options))) return undefined;
  const { info, size, storage } = a;
  if (size === 0 || size > tileCapacity() || storage.produce) return undefined;
  if (info.kind === 'c' || info.name === 'float16') return undefined;
  const data = storage.borrow();
  return withScratch(() => {
    const out = scratchSlot(SLACK, 8);
    const values = scratchSlot(size + SLACK, info.itemsize);
    copyRun(info, heapOf(info), values / info.itemsize, 1, data, a.offset, 1, size);
    return reduce(info, size, out, values);
  });
}
