import { mergeAxes } from '../array/layout.ts';
import type { NDArray } from '../array/ndarray.ts';
import type { DTypeInfo, Elements } from '../dtype/table.ts';
import { copyGrid } from './copy-grid.ts';
import { copyRun } from './copy-run.ts';
import { readSpaced } from './read-spaced.ts';
import { heapOf } from './scratch.ts';

/**
 * Walks an array of any layout in row-major order, and moves its elements to or from a plain run
 * in a typed array of the same type. This is the only traversal in the engine.
 */
export class Cursor {
  private readonly info: DTypeInfo;
  private readonly data: Elements;
  private offset: number;
  /** The merged axes, padded to two; none for a contiguous array. */
  private readonly axes: { shape: number[]; strides: number[] } | undefined;
  /** The row-major index of the next element. Set it to jump. */
  index = 0;

  constructor(array: NDArray) {
    this.info = array.info;
    this.data = array.storage.borrow();
    this.offset = array.offset;
    this.axes = array.contiguous ? undefined : mergeAxes(array.shape, array.strides);
    if (this.axes?.shape.length === 1) {
      this.axes.shape.unshift(1);
      this.axes.strides.unshift(0);
    }
  }

  /** Starts again, on an array of the same layout and storage that begins at position `offset`. */
  restartAt(offset: number): void {
    this.offset = offset;
    this.index = 0;
  }

  /** Copies the next `count` elements to `run`, from its element `at` on. */
  read(run: Elements, at: number, count: number): void {
    this.move(true, run, at, count);
  }

  /** Copies the next `count` elements to a scratch slot. */
  readToSlot(slot: number, count: number): void {
    const { info, axes } = this;
    const step = axes?.shape[0] === 1 ? axes.strides[1] : 0;
    const start = this.offset + this.index * step;
    if (step !== 0 && readSpaced(info, slot, this.data, start, step, count)) this.index += count;
    else this.read(heapOf(info), slot / info.itemsize, count);
  }

  /** Sets the next `count` elements from `run`, from its element `at` on. */
  write(run: Elements, at: number, count: number): void {
    this.move(false, run, at, count);
  }

  private move(reading: boolean, run: Elements, at: number, count: number): void {
    const { info, data, index: start } = this;
    this.index += count;
    if (this.axes === undefined) {
      if (reading) copyRun(info, run, at, 1, data, this.offset + start, 1, count);
      else copyRun(info, data, this.offset + start, 1, run, at, 1, count);
      return;
    }
    const { shape, strides } = this.axes;
    const last = shape.length - 1;
    const [height, width] = [shape[last - 1], shape[last]];
    const [rowStep, step] = [strides[last - 1], strides[last]];
    // Each turn takes the rest of a row, or as many whole rows as the last two axes offer.
    for (let done = 0; done < count; ) {
      const index = start + done;
      const columns = Math.min(width - (index % width), count - done);
      const rowsLeft = height - (Math.floor(index / width) % height);
      const rows = columns < width ? 1 : Math.min(rowsLeft, Math.floor((count - done) / width));
      let position = this.offset;
      for (let axis = last, rest = index; rest > 0; rest = Math.floor(rest / shape[axis--])) {
        position += (rest % shape[axis]) * strides[axis];
      }
      const own = { data, start: position, rowStep, step };
      const plain = { data: run, start: at + done, rowStep: columns, step: 1 };
      copyGrid(info, reading ? plain : own, reading ? own : plain, rows, columns);
      done += rows * columns;
    }
  }
}
