import type { NDArray } from '@ndkit/ndarray-core';
import {
  BlockReader,
  blockSize,
  HOME,
  heap,
  runJob,
  scratchSlot,
  sizeOf,
} from '@ndkit/ndarray-core/kernel';
import type { Axis, Column, Locate } from './axis.ts';
import { locateKernels } from './generated/locate.ts';
import type { Keys } from './keys.ts';

/** Few enough that the cache lines fetched for one corner of the cells are still near for the next. */
const MOST_KEYS = 2048;

/** The kernels take four keys at a time, so they may read this many past the last. */
const SPARE_KEYS = 3;

/** The nanoseconds to locate one coordinate of a key. */
const COORDINATE_COST = 0.7;

/** Where the nodes of a grid lie in storage. */
type Layout = Pick<NDArray, 'strides' | 'offset'>;

/** Finds keys on a grid, a block at a time. Make it in `withScratch`. */
export class KeyBlocks {
  /** The number of keys. */
  readonly total: number;
  /** The most keys in a block. */
  readonly capacity: number;
  /** The slot of int32 positions in the source. Those of missed keys are in bounds too. */
  readonly positions: number;
  /** For each axis, the slot of float64 weights; 0 where the nearest node is taken. */
  readonly weights: readonly number[];
  /** The slot of booleans that tell which keys are on the grid. */
  readonly valid: number;
  /** The number of this block's first key, in row-major order. */
  start = 0;
  count = 0;
  missCount = 0;
  /** The slot that lists the int32 numbers of the missed keys. */
  private readonly misses: number;
  private readonly offset: number;
  private readonly readers: { reader: BlockReader; width: number }[] = [];
  private readonly columns: Column[] = [];
  private readonly locators: readonly Locate[];
  private readonly slotsEnd: number;
  /** Where this block's keys lie. */
  private site = HOME;

  /** Finds cells and weights along the first `linearAxes` axes, and nearest nodes along the rest. */
  constructor(axes: readonly Axis[], layout: Layout, keys: Keys, linearAxes = 0) {
    this.total = sizeOf(keys.shape);
    this.offset = layout.offset;
    const capacity = Math.min(blockSize(this.total), MOST_KEYS);
    for (const part of keys.parts) {
      const width = part.shape[part.ndim - 1];
      const reader = new BlockReader(part, 'float64', (capacity + SPARE_KEYS) * width);
      this.readers.push({ reader, width });
      for (let i = 0; i < width; i++) {
        this.columns.push({ address: reader.slot + 8 * i, step: 8 * width, dtype: part.dtype });
      }
    }
    this.capacity = capacity;
    this.positions = scratchSlot(capacity, 4);
    this.valid = scratchSlot(capacity, 1);
    this.misses = scratchSlot(capacity, 4);
    this.weights = axes.map(({ length }, i) =>
      i < linearAxes && length > 1 ? scratchSlot(capacity, 8) : 0,
    );
    this.locators = axes.map((axis, i) =>
      axis.locator(this.columns[i], layout.strides[i], capacity),
    );
    this.slotsEnd = scratchSlot(0, 1);
  }

  /** Moves to each block in turn, and calls `body`. Other threads may locate the keys meanwhile. */
  each(body: () => void): void {
    const { total, capacity, positions, weights, locators } = this;
    const countOf = (task: number): number => Math.min(capacity, total - task * capacity);
    runJob({
      tasks: total && Math.ceil(total / capacity),
      cost: capacity * locators.length * COORDINATE_COST,
      constantsEnd: this.slotsEnd,
      start: (task) => {
        const count = countOf(task);
        for (const { reader, width } of this.readers) {
          reader.readAt(task * capacity * width, count * width);
        }
        heap('int32').fill(this.offset, positions / 4, positions / 4 + count);
        for (let i = 0; i < locators.length; i++) locators[i](count, positions, weights[i]);
        return 0;
      },
      finish: (task, site) => {
        const [start, count] = [task * capacity, countOf(task)];
        // The kernels that follow also take four keys at a time.
        site.fetch(positions, 16 * Math.ceil(count / 4));
        for (const slot of weights) if (slot) site.fetch(slot, 8 * count);
        this.site = site;
        this.start = start;
        this.count = count;
        this.missCount = locateKernels().sift(count, positions, this.valid, this.misses, start);
        body();
      },
    });
  }

  /** Copies the numbers of this block's missed keys. */
  missedNumbers(): Int32Array {
    return heap('int32').slice(this.misses / 4, this.misses / 4 + this.missCount);
  }

  /** Copies those numbers, and the coordinates of the keys, one key after another. */
  missed(): { numbers: Int32Array; coordinates: Float64Array } {
    const { columns, start } = this;
    const numbers = this.missedNumbers();
    const coordinates = new Float64Array(numbers.length * columns.length);
    const doubles = this.site.visit(() => heap('float64'));
    columns.forEach(({ address, step }, axis) => {
      for (let i = 0; i < numbers.length; i++) {
        coordinates[i * columns.length + axis] =
          doubles[(address + (numbers[i] - start) * step) / 8];
      }
    });
    return { numbers, coordinates };
  }
}
