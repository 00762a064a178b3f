import { getbufsize } from '@ndkit/errstate';
import { sizeOf } from '../array/layout.ts';
import { dtypeInfo } from '../dtype/table.ts';
import { BlockReader } from '../engine/blocks.ts';
import type { Arrangement, BlockSource } from '../engine/deferral.ts';
import { HOME, isShared, runJob } from '../engine/pool.ts';
import { heap, SCRATCH_START, scratchSlot } from '../engine/scratch.ts';
import type { Program } from './program.ts';

/** How far threads compute ahead of a reduction, which itself stays on the caller. */
const WINDOW_BYTES = 2 * 1024 * 1024;

/** Computes the result of a program as it is read. Make it in `withScratch`. */
export class ProgramReader implements BlockSource {
  readonly slot: number;
  private readonly program: Program;
  private readonly size: number;
  private readonly itemsize: number;
  private readonly block: number;
  /** What a block costs, in nanoseconds; 0 keeps it on the caller. */
  private readonly cost: number;
  private readonly slots: number[];
  /** The readers of the leaves, but for scalars whose slots stay filled, as they do on one thread. */
  private readonly changing: BlockReader[] = [];
  /** Holds the elements from `start` to `end`. Its capacity is 0 where threads would not gain. */
  private readonly window = { slot: 0, capacity: 0, start: 0, end: 0 };
  private index = 0;
  private lastEnd = 0;
  private unread: number;

  constructor(program: Program, order: Arrangement, capacity: number) {
    this.program = program;
    this.size = sizeOf(order.shape);
    this.unread = this.size;
    this.itemsize = dtypeInfo(program.output).itemsize;
    this.block = Math.min(this.size, program.withSettings(getbufsize));

    const cost = this.block * (program.cost ?? 0);
    const blocks = Math.floor(Math.min(WINDOW_BYTES / this.itemsize, this.size) / this.block);
    const shares = isShared(blocks, cost);
    this.cost = shares ? cost : 0;
    this.window.capacity = shares ? blocks * this.block : 0;
    this.window.slot = scratchSlot(this.window.capacity, this.itemsize);

    this.slots = program.leaves.map((leaf) => {
      const reader = new BlockReader(order.arrange(leaf), leaf.dtype, this.block);
      if (leaf.size === 1 && !shares) reader.read(this.block);
      else this.changing.push(reader);
      return reader.slot;
    });
    this.slot = scratchSlot(capacity, this.itemsize);
  }

  seek(index: number): void {
    this.index = index;
  }

  /** Computes the next `count` elements into `slot`. It may spoil up to 64 elements after them. */
  read(count: number, slot: number): number {
    const { index, itemsize, window } = this;
    const end = index + count;
    const isHeld = (): boolean => window.start <= index && end <= window.end;
    // Only a read that goes on from the last is likely to be followed by its neighbours.
    if (!isHeld() && index === this.lastEnd && count < window.capacity) {
      window.start = index;
      window.end = Math.min(this.size, index + window.capacity);
      this.compute(index, window.end - index, window.slot);
    }
    if (isHeld()) {
      const from = window.slot + (index - window.start) * itemsize;
      heap('uint8').copyWithin(slot, from, from + count * itemsize);
    } else this.compute(index, count, slot);

    this.index = end;
    this.lastEnd = end;
    if (this.unread > 0 && this.unread <= count) this.program.countPass();
    this.unread -= count;
    return slot;
  }

  private compute(first: number, count: number, slot: number): void {
    const { program, block, cost, itemsize } = this;
    const countOf = (task: number): number => Math.min(block, count - task * block);
    const addressOf = (task: number): number => slot + task * block * itemsize;
    const start = (task: number): number => {
      for (const reader of this.changing) reader.readAt(first + task * block, countOf(task));
      return program.run(countOf(task), addressOf(task), this.slots);
    };
    program.withSettings(() =>
      runJob({
        tasks: Math.ceil(count / block),
        cost,
        constantsEnd: SCRATCH_START,
        start,
        finish(task, site, returned) {
          if (site !== HOME && returned & program.flagsToTrace) start(task);
          else site.fetch(addressOf(task), countOf(task) * itemsize);
        },
      }),
    );
  }
}
