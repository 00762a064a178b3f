import { extentOf } from '../array/layout.ts';
import type { NDArray } from '../array/ndarray.ts';
import type { Elements } from '../dtype/table.ts';
import { gatherKernels } from '../generated/gather.ts';
import { copyRun } from './copy-run.ts';
import { addressable, gather } from './random-access.ts';
import { heap, heapOf, scratchSlot } from './scratch.ts';

/** A mirror fits in the scratch memory that is there from the start. */
const MOST_MIRROR_BYTES = 16 * 1024 * 1024;

/** Copying this many bytes costs less than a mirror saves on one read. */
const BYTES_PER_READ = 32;
const FEWEST_READS = 256;

/** The most that the kernel for runs writes past their end, in elements of one byte. */
const RUN_OVERSHOOT = 32;

/**
 * Gathers from an array that does not change meanwhile. Make it in `withScratch`.
 *
 * A source that is small and will be read often enough for its size is first mirrored in
 * Wasm memory. A Wasm load takes a fifth of the instructions of a JS one, so the processor can wait
 * for several times as many cache misses at once.
 */
export class Gatherer {
  /** Whether the source is read from a mirror. */
  readonly isMirrored: boolean;
  private readonly source: NDArray;
  private readonly first: number;
  private readonly span: number;
  private readonly mirror: number;
  private readonly block: number;
  private isFilled = false;

  /** There will be about `reads` reads, up to `capacity` at a time. */
  constructor(source: NDArray, reads: number, capacity: number) {
    const { first, last } = extentOf(source.shape, source.strides, source.offset);
    this.source = source;
    this.first = first;
    this.span = last + 1 - first;
    const budget = Math.min(MOST_MIRROR_BYTES, reads * BYTES_PER_READ);
    this.isMirrored = reads >= FEWEST_READS && this.span * source.itemsize <= budget;
    this.mirror = this.isMirrored ? scratchSlot(this.span, source.itemsize) : 0;
    this.block = this.isMirrored ? scratchSlot(capacity + RUN_OVERSHOOT, source.itemsize) : 0;
  }

  /** For a mirrored source: the address, modulo 2^32, at which position 0 would lie. */
  base(): number {
    const { source, mirror, first } = this;
    if (!this.isFilled) {
      const { info, itemsize } = source;
      copyRun(info, heapOf(info), mirror / itemsize, 1, addressable(source), first, 1, this.span);
      this.isFilled = true;
    }
    return (mirror - first * source.itemsize) | 0;
  }

  /** Copies the elements at `count` positions to `to`, from its element `at` on. */
  gather(positionSlot: number, count: number, to: Elements, at: number): void {
    const { source } = this;
    if (!this.isMirrored) {
      gather(source, positionSlot, count, to, at);
      return;
    }
    const { info, itemsize } = source;
    const scratch: Elements = heapOf(info);
    const slot = to === scratch ? at * itemsize : this.block;
    gatherKernels().gather(itemsize, count, slot, this.base(), positionSlot);
    if (to !== scratch) copyRun(info, to, at, 1, scratch, slot / itemsize, 1, count);
  }

  /**
   * Like {@link gather}, but takes `lengths[i]` neighbouring elements from each position
   * `starts[i]`. Both slots hold `runs` int32, and the lengths add up to `count`.
   */
  gatherRuns(
    starts: number,
    lengths: number,
    runs: number,
    count: number,
    to: Elements,
    at: number,
  ): void {
    const { source, block } = this;
    const { info, itemsize } = source;
    if (this.isMirrored) {
      gatherKernels().gatherRuns(itemsize, runs, block, this.base(), starts, lengths);
      copyRun(info, to, at, 1, heapOf(info), block / itemsize, 1, count);
      return;
    }
    const [from, ints] = [addressable(source), heap('int32')];
    for (let i = 0, next = at; i < runs; i++) {
      const length = ints[(lengths >> 2) + i];
      copyRun(info, to, next, 1, from, ints[(starts >> 2) + i], 1, length);
      next += length;
    }
  }
}
