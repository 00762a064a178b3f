// The axes of a result that come after all its keys form a row, which has the same layout wherever
// it starts. So keys are followed once a row, not once an element.
import { getbufsize } from '@ndkit/errstate';
import type { NDArray } from '@ndkit/ndarray-core';
import {
  addressable,
  blockSize,
  Cursor,
  createView,
  type Elements,
  Gatherer,
  heap,
  mergeAxes,
  scatter,
  scratchSlot,
  sizeOf,
} from '@ndkit/ndarray-core/kernel';
import { positionsKernels } from '../generated/positions.ts';
import { axesOf, type Selection } from '../plan/selection.ts';
import { PositionReader } from './position-reader.ts';

/** From this many evenly spaced elements on, a run moves faster whole than by positions. */
const LONG_RUN = 128;

/** Goes through a non-empty selection in row-major order. Make it in `withScratch`. */
export interface Walk {
  /** Moves on to the next piece, and returns its number of elements: at most a block. */
  advance(): number;
  /** Copies the piece to `run`, from its element `at` on. */
  read(run: Elements, at: number): void;
  /** Sets the piece from `run`, from its element `at` on. */
  write(run: Elements, at: number): void;
}

function firstRowAxis({ keys }: Selection): number {
  return keys.reduce((axis, key) => Math.max(axis, key.end), 0);
}

/** Lists the position of every element, for as many short rows as fill a block. */
export class ElementWalk implements Walk {
  private readonly source: NDArray;
  private readonly width: number;
  private readonly capacity: number;
  private readonly gatherer: Gatherer;
  private readonly starts: PositionReader;
  private readonly offsets: number = 0;
  private readonly expanded: number = 0;
  /** Holds the width once for each row, if rows are best read as runs. */
  private readonly lengths: number = 0;
  private rowsLeft: number;
  private rows = 0;
  private rowStarts = 0;

  constructor(selection: Selection) {
    const { source, frame, keys } = selection;
    let split = firstRowAxis(selection);
    while (sizeOf(frame.shape.slice(split)) > getbufsize()) split++;
    const row = axesOf(frame, split);
    this.source = source;
    this.width = sizeOf(row.shape);
    this.rowsLeft = frame.size / this.width;
    this.capacity = Math.floor(blockSize(frame.size) / this.width);
    this.starts = new PositionReader(axesOf(frame, 0, split), frame.offset, keys, this.capacity);
    // A mask reads in order, which gains nothing from a mirror.
    const jumps = keys.some((key) => key.values.dtype !== 'bool');
    this.gatherer = new Gatherer(source, jumps ? frame.size : 0, this.capacity * this.width);
    if (this.width === 1) return;
    this.offsets = new PositionReader(row, 0, [], this.width).read(this.width);
    this.expanded = scratchSlot(this.capacity * this.width + 3, 4);
    const { strides } = mergeAxes(row.shape, row.strides);
    const isRun = strides.length === 1 && strides[0] === 1;
    // Outside a mirror, positions are faster: they keep more cache misses in flight.
    if (!isRun || !this.gatherer.isMirrored) return;
    this.lengths = scratchSlot(this.capacity, 4);
    heap('int32').fill(this.width, this.lengths >> 2, (this.lengths >> 2) + this.capacity);
  }

  advance(): number {
    this.rows = Math.min(this.capacity, this.rowsLeft);
    this.rowStarts = this.starts.read(this.rows);
    this.rowsLeft -= this.rows;
    return this.rows * this.width;
  }

  /** Lists the positions of the piece, and returns their address. */
  positions(): number {
    const { rows, rowStarts, width, expanded } = this;
    if (width === 1) return rowStarts;
    positionsKernels().expandRows(rows, expanded, rowStarts, this.offsets, width);
    return expanded;
  }

  read(run: Elements, at: number): void {
    const { gatherer, rows, lengths } = this;
    const count = rows * this.width;
    if (lengths) gatherer.gatherRuns(this.rowStarts, lengths, rows, count, run, at);
    else gatherer.gather(this.positions(), count, run, at);
  }

  write(run: Elements, at: number): void {
    scatter(this.source, this.positions(), this.rows * this.width, run, at);
  }
}

/** Moves long rows as runs: each is a piece, or several if it exceeds a block. */
class RowWalk implements Walk {
  private readonly cursor: Cursor;
  private readonly width: number;
  private readonly block: number;
  private readonly starts: PositionReader;
  private rowsLeft: number;
  /** The part of the heap, in int32 elements, that holds the starts of the coming rows. */
  private next = 0;
  private end = 0;
  private count = 0;

  constructor({ frame, keys }: Selection, split: number) {
    addressable(frame);
    const { shape, strides } = axesOf(frame, split);
    this.cursor = new Cursor(createView(frame, shape, strides));
    this.width = sizeOf(shape);
    this.cursor.index = this.width;
    this.block = blockSize(frame.size);
    this.rowsLeft = frame.size / this.width;
    const outer = axesOf(frame, 0, split);
    this.starts = new PositionReader(outer, frame.offset, keys, blockSize(this.rowsLeft));
  }

  advance(): number {
    if (this.cursor.index === this.width) this.cursor.restartAt(this.nextStart());
    this.count = Math.min(this.block, this.width - this.cursor.index);
    return this.count;
  }

  read(run: Elements, at: number): void {
    this.cursor.read(run, at, this.count);
  }

  write(run: Elements, at: number): void {
    this.cursor.write(run, at, this.count);
  }

  private nextStart(): number {
    if (this.next === this.end) {
      const rows = Math.min(this.block, this.rowsLeft);
      this.next = this.starts.read(rows) >> 2;
      this.end = this.next + rows;
      this.rowsLeft -= rows;
    }
    return heap('int32')[this.next++];
  }
}

/** Chooses the faster way through a non-empty selection. */
export function walkOf(selection: Selection): Walk {
  const split = firstRowAxis(selection);
  const { shape, strides } = axesOf(selection.frame, split);
  const run = mergeAxes(shape, strides).shape.at(-1) ?? 1;
  const isLong = run >= LONG_RUN || sizeOf(shape) > getbufsize();
  return isLong ? new RowWalk(selection, split) : new ElementWalk(selection);
}
