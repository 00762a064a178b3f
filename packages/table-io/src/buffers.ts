import { type DType, logicalNot, type NDArray } from '@ndkit/ndarray-core';
import { allocateArray, DISPOSE, dataOf } from '@ndkit/ndarray-core/kernel';

export type Mask = NDArray<'bool'>;

/** A view of the memory of a typed array. */
export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** Copies little-endian elements, however they are aligned, into a new array. */
export function arrayFromBytes<D extends DType>(
  dtype: D,
  size: number,
  bytes: Uint8Array,
): NDArray<D> {
  const a = allocateArray(dtype, [size]);
  if (bytes.length < a.nbytes)
    throw new RangeError(`${size} values are cut off at ${bytes.length} bytes`);
  bytesOf(dataOf(a)).set(bytes.subarray(0, a.nbytes));
  return a;
}

/** Collects the missing rows of a column, and allocates nothing until there is one. */
export class MissingRows {
  private mask: Mask | null = null;
  private flags: Uint8Array | null = null;
  private readonly size: number;

  constructor(size: number) {
    this.size = size;
  }

  add(row: number): void {
    this.mask ??= allocateArray('bool', [this.size], true);
    this.flags ??= dataOf(this.mask);
    this.flags[row] = 1;
  }

  valid(): Mask | null {
    return this.mask && logicalNot(this.mask);
  }
}

/** Hands the memory of a working array back at once, as the end of a `using` block would. */
export function release(a: NDArray): void {
  a[DISPOSE]();
}
