import type { NDArray } from '../array/ndarray.ts';
import { writeScalar } from '../dtype/scalar.ts';
import { type DType, dtypeInfo, hasKind, type Scalar } from '../dtype/table.ts';
import { BlockReader } from '../engine/blocks.ts';
import { castBlock, warnIfComplexIsLost } from '../engine/cast.ts';
import { type BlockSource, deferral } from '../engine/deferral.ts';
import { heap, scratchSlot, withScratch } from '../engine/scratch.ts';
import { tileKernels } from '../generated/tile.ts';
import type { Tiling } from './tiling.ts';

/** Tile kernels start anywhere in a slot, so they may run this many elements past its end. */
export const SLACK = 64;

/** Gives the address of a tile of the current strip. */
export type Tiles = (row: number, rows: number) => number;

/** Reserves a slot that tile kernels may work in. */
export function tileSlot(count: number, dtype: DType): number {
  return scratchSlot(count + SLACK, dtypeInfo(dtype).itemsize);
}

/** The dtype in which kernels hold values of `dtype`: there are none for float16. */
export function heldAs(dtype: DType): DType {
  return dtype === 'float16' ? 'float32' : dtype;
}

/** What reads the tiles of `a`. Under `fuse`, it may compute them. */
function sourceOf(tiling: Tiling, a: NDArray): BlockSource {
  const capacity = tiling.maxRows * tiling.maxLines + SLACK;
  const fused = deferral?.open(a, tiling, capacity);
  return fused ?? new BlockReader(tiling.arrange(a), a.dtype, capacity);
}

/**
 * One call's way through the tiles of its input. It reads them, knows which elements count, and
 * gathers what is to be reported at the end. Make it in `withScratch`; its methods reserve slots.
 */
export class Sweep {
  readonly tiling: Tiling;
  /** The dtype of the input. */
  readonly dtype: DType;
  /** Whether NaN is left out. Never so for a dtype that has none. */
  readonly skipsNaN: boolean;
  /** Whether some elements may be left out. */
  readonly selects: boolean;
  /** Which elements of the last tile read count, if it `selects`. */
  mask = 0;
  flags = 0;
  /** The text of a `RuntimeWarning` that is due. */
  warning: string | undefined;
  private readonly values: BlockSource;
  private readonly where: BlockSource | undefined;

  constructor(tiling: Tiling, a: NDArray, where: NDArray | undefined, skipsNaN: boolean) {
    this.tiling = tiling;
    this.dtype = a.dtype;
    this.skipsNaN = skipsNaN && hasKind(a.dtype, 'fc');
    this.selects = this.skipsNaN || where !== undefined;
    this.values = sourceOf(tiling, a);
    this.where = where && sourceOf(tiling, where);
  }

  /** Reads a tile of the current strip. Given a `filler`, it stands in for what does not count. */
  read(row: number, rows: number, filler?: Scalar): number {
    const values = this.load(this.values, this.dtype, row, rows);
    if (!this.selects) return values;
    const count = rows * this.tiling.lines;
    this.mask = this.where ? this.load(this.where, 'bool', row, rows) : 0;
    if (this.skipsNaN) this.mask = this.markNumbers(this.dtype, count, values, this.mask);
    if (filler !== undefined) this.blank(this.dtype, count, values, filler);
    return values;
  }

  /** Like `read`, but the tiles are cast to `dtype`, and are as kernels hold that. */
  tilesAs(dtype: DType, filler?: Scalar): Tiles {
    if (this.dtype === dtype && heldAs(dtype) === dtype)
      return (row, rows) => this.read(row, rows, filler);
    warnIfComplexIsLost(this.dtype, dtype);
    return (row, rows) => {
      const count = rows * this.tiling.lines;
      const values = this.cast(this.dtype, dtype, count, this.read(row, rows, filler));
      return this.cast(dtype, heldAs(dtype), count, values);
    };
  }

  /** Visits the tiles of the current strip in order, until `visit` returns `true`. */
  eachTile(visit: (row: number, rows: number) => unknown): void {
    const { length, maxRows } = this.tiling;
    for (let row = 0; row < length; row += maxRows) {
      if (withScratch(() => visit(row, Math.min(maxRows, length - row))) === true) return;
    }
  }

  /** Sets those of `values` that did not count in the last tile read to `filler`. */
  blank(dtype: DType, count: number, values: number, filler: Scalar): void {
    const { itemsize } = dtypeInfo(dtype);
    tileKernels().blank(itemsize, count, values, this.mask, this.element(dtype, filler));
  }

  /** Tells whether the result of some line of the current strip is NaN. */
  anyNaN(dtype: DType, results: number): boolean {
    if (!hasKind(dtype, 'fc')) return false;
    const { lines } = this.tiling;
    const marks = this.markNumbers(dtype, lines, results, 0);
    return heap('bool')
      .subarray(marks, marks + lines)
      .includes(0);
  }

  /** Gives each line of the current strip `value`, in `slot`. */
  fill(dtype: DType, value: Scalar, slot = tileSlot(this.tiling.lines, dtype)): number {
    const { itemsize } = dtypeInfo(dtype);
    tileKernels().spread(itemsize, 1, this.tiling.lines, 1, slot, this.element(dtype, value));
    return slot;
  }

  /** Gives `values` in another dtype: in a new slot, unless it is the same. */
  cast(from: DType, to: DType, count: number, values: number): number {
    if (from === to) return values;
    const slot = tileSlot(count, to);
    this.flags |= castBlock(from, to, count, slot, values);
    return slot;
  }

  private element(dtype: DType, value: Scalar): number {
    const info = dtypeInfo(dtype);
    const slot = scratchSlot(1, info.itemsize);
    this.flags |= writeScalar(heap(dtype), info, slot / info.itemsize, value);
    return slot;
  }

  private markNumbers(dtype: DType, count: number, values: number, mask: number): number {
    const { code, lanes } = dtypeInfo(dtype);
    const marks = tileSlot(lanes * count, 'bool');
    tileKernels().markNumbers(code, count, marks, values, mask);
    return marks;
  }

  private load(reader: BlockSource, dtype: DType, row: number, rows: number): number {
    const { itemsize } = dtypeInfo(dtype);
    this.tiling.eachRun(reader, row, rows, (count, at) =>
      reader.read(count, reader.slot + at * itemsize),
    );
    return reader.slot;
  }
}
