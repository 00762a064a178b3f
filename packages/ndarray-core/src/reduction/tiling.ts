import { getbufsize } from '@ndkit/errstate';
import { stretch } from '../array/broadcast.ts';
import { type NDArray, selectAxes } from '../array/ndarray.ts';
import { axesByStride } from '../array/order.ts';

/** A fold has one slot in use where an element-wise loop has three, so the cache has room for more. */
const TILE_BLOCKS = 2;

/** Whatever `setbufsize` says, for a variance holds a dozen slots of this many elements. */
const MAX_TILE = 2 ** 20;

/** A tile is cut in width rather than hold fewer rows than this. */
const LEAST_ROWS = 8;

/** The most elements in a tile. */
export function tileCapacity(): number {
  return Math.min(TILE_BLOCKS * getbufsize(), MAX_TILE);
}

/** Something that moves runs of an arranged array: a `BlockReader` or a `BlockWriter`. */
interface Seekable {
  seek(index: number): void;
}

/**
 * Cuts an array into tiles for a reduction, in the order of its memory.
 *
 * The axes are arranged as `outer × length × inner`, where `length` takes in all reduced axes and
 * `inner` the kept ones with shorter strides. A *line* is the `length` elements behind one result.
 * A *strip* is `groups × width` neighbouring lines, and a *tile* as many rows of a strip as
 * fit a slot. So the first axis, the last and a short one all reach the kernels as long runs.
 */
export class Tiling {
  /** The shape of the input. */
  readonly shape: readonly number[];
  /** The elements in a line. */
  readonly length: number;
  /** The most rows in a tile. */
  readonly maxRows: number;
  /** The most lines in a strip. */
  readonly maxLines: number;
  /** The kept axes that are longer than 1, in the order in which strips visit them. */
  readonly kept: readonly number[];
  /** The size of the current strip. */
  groups = 0;
  width = 0;
  private group = 0;
  private column = 0;
  private readonly axes: readonly number[];
  private readonly outer: number;
  private readonly inner: number;
  private readonly maxGroups: number;
  private readonly maxWidth: number;

  /** With `ordered`, lines run in row-major order, whatever the layout. */
  constructor(a: NDArray, reduced: readonly number[], ordered: boolean) {
    const { shape } = a;
    const [outer, along, inner]: number[][] = [[], [], []];
    for (const axis of a.contiguous ? shape.keys() : axesByStride(a)) {
      if (shape[axis] === 1) continue;
      if (reduced.includes(axis)) {
        along.push(axis);
        outer.push(...inner.splice(0));
      } else inner.push(axis);
    }
    if (ordered) along.sort((i, j) => i - j);
    const sizeOf = (axes: number[]): number => axes.reduce((size, axis) => size * shape[axis], 1);
    this.shape = shape;
    this.axes = [...outer, ...along, ...inner];
    this.kept = [...outer, ...inner];
    this.outer = sizeOf(outer);
    this.length = sizeOf(along);
    this.inner = sizeOf(inner);

    const capacity = tileCapacity();
    const rows = Math.max(1, this.length);
    const width = Math.max(1, this.inner);
    const widest = Math.floor(capacity / Math.min(rows, LEAST_ROWS));
    this.maxWidth = Math.ceil(width / Math.ceil(width / widest));
    this.maxRows = Math.min(rows, Math.floor(capacity / this.maxWidth));
    this.maxGroups = Math.max(1, Math.min(this.outer, Math.floor(capacity / (rows * width))));
    this.maxLines = this.maxGroups * this.maxWidth;
  }

  /** The lines in the current strip. */
  get lines(): number {
    return this.groups * this.width;
  }

  /** A view of `a`, which broadcasts to the input, whose row-major order is that of the tiles. */
  arrange(a: NDArray): NDArray {
    const full = stretch(a, this.shape);
    return this.axes.every((axis, i) => i === 0 || this.axes[i - 1] < axis)
      ? full
      : selectAxes(full, this.axes);
  }

  /** Moves on to the next strip, and tells whether there is one. */
  nextStrip(): boolean {
    this.column += this.width;
    if (this.column === this.inner) {
      this.column = 0;
      this.group += this.groups;
    }
    this.groups = Math.min(this.maxGroups, this.outer - this.group);
    this.width = Math.min(this.maxWidth, this.inner - this.column);
    return this.lines > 0;
  }

  /**
   * Points `stream`, which is over an arranged array, at each run of a tile in turn. `move` is told
   * the length of the run, and how many elements of the tile come before it.
   */
  eachRun(
    stream: Seekable,
    row: number,
    rows: number,
    move: (count: number, at: number) => void,
  ): void {
    const { inner, width } = this;
    const start = (this.group * this.length + row) * inner + this.column;
    const runs = width === inner ? 1 : rows;
    for (let run = 0; run < runs; run++) {
      stream.seek(start + run * inner);
      move((rows / runs) * this.lines, run * width);
    }
  }
}
