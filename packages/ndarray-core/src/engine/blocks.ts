import { getbufsize } from '@ndkit/errstate';
import type { NDArray } from '../array/ndarray.ts';
import { type DType, dtypeInfo } from '../dtype/table.ts';
import { castBlock, warnIfComplexIsLost } from './cast.ts';
import { Cursor } from './cursor.ts';
import { heapOf, other, scratchSlot } from './scratch.ts';

/** How many elements to take at a time, out of `total`. */
export function blockSize(total: number): number {
  return Math.min(total, getbufsize());
}

/** Joins an array to a scratch slot of `capacity` elements of `dtype`. Make it in `withScratch`. */
abstract class BlockStream {
  /** The address of the block. */
  readonly slot: number;
  /** The floating-point flags of the casts so far. */
  flags = 0;
  protected readonly array: NDArray;
  protected readonly dtype: DType;
  protected readonly cursor: Cursor;
  /** Where a block waits in the array's own dtype; 0 if no cast is needed. */
  protected readonly uncast: number;

  constructor(array: NDArray, dtype: DType, capacity: number) {
    const casts = dtype !== array.dtype;
    this.array = array;
    this.dtype = dtype;
    this.cursor = new Cursor(array);
    this.slot = scratchSlot(capacity, (casts ? dtypeInfo(dtype) : array.info).itemsize);
    this.uncast = casts ? scratchSlot(capacity, array.itemsize) : 0;
  }

  /** Makes the element with this row-major index the next one. */
  seek(index: number): void {
    this.cursor.index = index;
  }
}

/** Brings an array into Wasm memory a block at a time, in row-major order, cast to one dtype. */
export class BlockReader extends BlockStream {
  constructor(array: NDArray, dtype: DType, capacity: number) {
    super(array, dtype, capacity);
    if (this.uncast) warnIfComplexIsLost(array.dtype, dtype);
  }

  /** Reads the next `count` elements into `slot`, and returns that address. */
  read(count: number, slot = this.slot): number {
    const { uncast } = this;
    this.cursor.readToSlot(uncast || slot, count);
    if (uncast) this.flags |= this.cast(count, slot);
    return slot;
  }

  /** Reads `count` elements from the one with this row-major index on, and returns their address. */
  readAt(index: number, count: number): number {
    this.seek(index);
    return this.read(count);
  }

  /** It cannot be put off for another thread, because the next read reuses `uncast`. */
  private cast(count: number, slot: number): number {
    const cast = (): number => castBlock(this.array.dtype, this.dtype, count, slot, this.uncast);
    return other ? other.atOnce(cast) : cast();
  }
}

/** Fills an array from Wasm memory a block at a time, in row-major order, cast from one dtype. */
export class BlockWriter extends BlockStream {
  constructor(array: NDArray, dtype: DType, capacity: number) {
    super(array, dtype, capacity);
    if (this.uncast) warnIfComplexIsLost(dtype, array.dtype);
  }

  /** Writes the next `count` elements from `slot`. */
  write(count: number, slot = this.slot): void {
    const { array, uncast } = this;
    if (uncast) this.flags |= castBlock(this.dtype, array.dtype, count, uncast, slot);
    this.cursor.write(heapOf(array.info), (uncast || slot) / array.itemsize, count);
  }
}
