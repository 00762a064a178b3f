import { stretch } from '../array/broadcast.ts';
import { borrowData, type NDArray, selectAxes } from '../array/ndarray.ts';
import { axesByStride } from '../array/order.ts';
import type { DType } from '../dtype/table.ts';
import { BlockReader, BlockWriter, blockSize } from './blocks.ts';
import { copyRun } from './copy-run.ts';
import { deferral } from './deferral.ts';
import { HOME, isShared, runJob } from './pool.ts';
import { heapOf, scratchSlot, withScratch } from './scratch.ts';

/** Half of a second-level cache. */
const TASK_BYTES = 512 * 1024;
const FEWEST_TASKS = 24;

/** An element-wise inner loop, with the dtypes that it works in. */
export interface Loop {
  readonly inputs: readonly DType[];
  readonly output: DType;
  /**
   * About how many nanoseconds an element takes. Giving it lets other threads take blocks, so `run`
   * must then do nothing but call kernels, under the rules of `Job.start`.
   */
  readonly cost?: number | undefined;
  /**
   * Another thread gives the flags of all kernels as one. A block in which it meets one of these is
   * run again by the caller, for a loop that must know which kernel raised it.
   */
  readonly flagsToTrace?: number;
  /** How many blocks `run` may be given at a time, by default one. Narrow ones are soon done. */
  readonly blocks?: number;
  /**
   * Computes `count` elements from the slots `inputs`, which it must not change, into the slot
   * `out`. Returns floating-point flags. `mapBlocks` tells it how many elements come `before`.
   */
  run(count: number, out: number, inputs: readonly number[], before?: number): number;
}

/** Tells whether `a` is one plain run of `size` elements of `dtype`, or a single one of them. */
export function isPlain(a: NDArray, dtype: DType, size: number): boolean {
  return a.contiguous && a.dtype === dtype && (a.size === size || a.size === 1);
}

/** Copies `count` elements of a plain array, from `start` on, or its only one so many times. */
function load(slot: number, a: NDArray, start: number, count: number): void {
  const data = borrowData(a);
  const step = a.size === 1 ? 0 : 1;
  copyRun(a.info, heapOf(a.info), slot / a.itemsize, 1, data, a.offset + start, step, count);
}

/** Plain operands need no readers. Up to some thousand elements, making them is most of the cost. */
function mapPlain(loop: Loop, inputs: readonly NDArray[], out: NDArray): number {
  const { size, info } = out;
  const capacity = Math.min(size, blockSize(size) * (loop.blocks ?? 1));
  const slots = new Array<number>(inputs.length);
  for (let i = 0; i < inputs.length; i++) {
    const repeatsFirst = i > 0 && inputs[i] === inputs[0];
    slots[i] = repeatsFirst ? slots[0] : scratchSlot(capacity, inputs[i].itemsize);
    if (!repeatsFirst) load(slots[i], inputs[i], 0, capacity);
  }
  const result = scratchSlot(capacity, info.itemsize);
  let flags = 0;
  for (let done = 0; done < size; done += capacity) {
    const count = Math.min(capacity, size - done);
    for (let i = 0; done > 0 && i < inputs.length; i++) {
      const changes = inputs[i].size > 1 && (i === 0 || slots[i] !== slots[0]);
      if (changes) load(slots[i], inputs[i], done, count);
    }
    flags |= loop.run(count, result, slots, done);
    const data = borrowData(out);
    copyRun(info, data, out.offset + done, 1, heapOf(info), result / info.itemsize, 1, count);
  }
  return flags;
}

/** After how many elements a broadcast array repeats itself: its size, less any leading repeats. */
function periodOf({ shape, strides, size }: NDArray): number {
  let period = size;
  for (let axis = 0; axis < shape.length && (strides[axis] === 0 || shape[axis] === 1); axis++) {
    period /= shape[axis];
  }
  return period;
}

function mapAnyLayout(
  loop: Loop,
  inputs: readonly NDArray[],
  out: NDArray,
  largest: number,
): number {
  const axes = out.contiguous ? undefined : axesByStride(out);
  const align = (a: NDArray): NDArray =>
    axes ? selectAxes(stretch(a, out.shape), axes) : stretch(a, out.shape);
  const sources = inputs.map(align);

  // When blocks hold whole periods of a scalar or a broadcast row, its slot is filled only once.
  const periods = sources.map(periodOf);
  const unit = Math.max(1, ...periods.filter((period) => period <= largest));
  const capacity = largest - (largest % unit);

  const open = (a: NDArray, i: number): BlockReader => new BlockReader(a, loop.inputs[i], capacity);
  const steady = sources.map((a, i) => (capacity % periods[i] === 0 ? open(a, i) : undefined));
  const constantsEnd = scratchSlot(0, 1);
  const readers = sources.map((a, i) => steady[i] ?? open(a, i));
  const changing = readers.filter((_, i) => !steady[i]);
  const writer = new BlockWriter(align(out), loop.output, capacity);
  const slots = readers.map((reader) => reader.slot);
  const countOf = (block: number): number => Math.min(capacity, out.size - block * capacity);
  if (out.size === 0) return 0;
  let flags = 0;
  for (const reader of steady) reader?.read(capacity);
  const run = (block: number): number => {
    for (const reader of changing) reader.readAt(block * capacity, countOf(block));
    return loop.run(countOf(block), writer.slot, slots, block * capacity);
  };
  runJob({
    tasks: Math.ceil(out.size / capacity),
    cost: capacity * (loop.cost ?? 0),
    constantsEnd,
    start: run,
    finish(block, site, returned) {
      const isTraced = site !== HOME && returned & (loop.flagsToTrace ?? 0);
      flags |= isTraced ? run(block) : returned;
      site.visit(() => writer.write(countOf(block)));
    },
  });
  for (const reader of readers) flags |= reader.flags;
  return flags | writer.flags;
}

/** Handing over a task takes time, so threads get several blocks at once, while tasks stay many. */
function taskSize(inputs: readonly NDArray[], { size, itemsize }: NDArray): number {
  const block = blockSize(size);
  const bytes = block * inputs.reduce((sum, a) => sum + a.itemsize, itemsize);
  return block * Math.max(1, Math.floor(Math.min(TASK_BYTES / bytes, size / block / FEWEST_TASKS)));
}

/**
 * Fills `out` by running `loop` over `inputs`, which must broadcast to it and be safe from writes
 * to it. Returns the floating-point flags of the loop and of all casts.
 */
export function mapBlocks(loop: Loop, inputs: readonly NDArray[], out: NDArray): number {
  const fused = deferral?.map(loop, inputs, out);
  if (fused !== undefined) return fused;
  const { size } = out;
  const capacity = blockSize(size);
  if (size > capacity && isShared(size / capacity, capacity * (loop.cost ?? 0))) {
    return withScratch(() => mapAnyLayout(loop, inputs, out, taskSize(inputs, out)));
  }
  let plain = isPlain(out, loop.output, size);
  for (let i = 0; plain && i < inputs.length; i++) plain = isPlain(inputs[i], loop.inputs[i], size);
  return withScratch(() =>
    plain ? mapPlain(loop, inputs, out) : mapAnyLayout(loop, inputs, out, capacity),
  );
}
