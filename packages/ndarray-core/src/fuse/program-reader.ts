import { getbufsize } from '@ndkit/errstate';
import { sizeOf } from '../array/layout.ts';
import { dtypeInfo } from '../dtype/table.ts';
import { BlockReader } from '../engine/blocks.ts';
import type { Arrangement, BlockSource } from '../engine/deferral.ts';
import { HOME, isShared, runJob } from '../engine/pool.ts';
import { heap, scratchSlot } from '../engine/scratch.ts';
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
  /** What a block costs, in nanoseconds. */
  private readonly cost: number;
  private readonly slots: number[];
  /** The readers of all leaves but scalars, whose slots are filled once, below `constantsEnd`. */
  private readonly changing: BlockReader[];
  private readonly constantsEnd: number;
  /** Holds the elements from `start` to `end`. Its capacity is 0 where threads would not gain. */
  private readonly window = { slot: 0, capacity: 0, start: 0, end: 0 };
  private index = 0;
  private lastEnd = 0;
  private unread: number;

  constructor(program: Program, order: Arrangement, capacity: number) {
    const { leaves } = program;
    this.program = program;
    this.size = sizeOf(order.shape);
    this.unread = this.size;
    this.itemsize = dtypeInfo(program.output).itemsize;
    this.block = Math.min(this.size, program.withSettings(getbufsize));
    this.cost = this.block * (program.cost ?? 0);

    const open = (i: number): BlockReader =>
      new BlockReader(order.arrange(leaves[i]), leaves[i].dtype, this.block);
    const scalars = leaves.map((leaf, i) => (leaf.size === 1 ? open(i) : undefined));
    for (const reader of scalars) reader?.read(this.block);
    this.constantsEnd = scratchSlot(0, 1);
    const readers = scalars.map((reader, i) => reader ?? open(i));
    this.changing = readers.filter((_, i) => !scalars[i]);
    this.slots = readers.map((reader) => reader.slot);

    const blocks = Math.floor(Math.min(WINDOW_BYTES / this.itemsize, this.size) / this.block);
    if (isShared(blocks, this.cost)) {
      this.window.capacity = blocks * this.block;
      this.window.slot = scratchSlot(this.window.capacity + this.block, this.itemsize);
    }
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
    const { program, block, cost, constantsEnd, itemsize } = this;
    const countOf = (task: number): number => Math.min(block, count - task * block);
    const addressOf = (task: number): number => slot + task * block * itemsize;
    const start = (task: number): number => {
      for (const reader of this.changing) {
        reader.seek(first + task * block);
        reader.read(countOf(task));
      }
      return program.run(countOf(task), addressOf(task), this.slots);
    };
    program.withSettings(() =>
      runJob({
        tasks: Math.ceil(count / block),
        cost,
        constantsEnd,
        start,
        finish(task, site, returned) {
          if (site !== HOME && returned & program.flagsToTrace) start(task);
          else site.fetch(addressOf(task), countOf(task) * itemsize);
        },
      }),
    );
  }
}
