import type { DataOf } from '@ndkit/ndarray-core';
import { allocateArray } from '@ndkit/ndarray-core/kernel';

/** The buffers of an Arrow `Utf8` column. */
export interface StringBuffers {
  /** Row `i` is `data[offsets[i]:offsets[i + 1]]`. The first offset need not be 0. */
  readonly offsets: Int32Array;
  /** The text, in UTF-8. The bytes of a missing row, if it has any, mean nothing. */
  readonly data: Uint8Array;
  /** Bit `i % 8` of byte `i >> 3` is 0 if row `i` is missing. Without it, none is. */
  readonly validity: Uint8Array | null;
}

/** The buffers of an Arrow `Utf8` or `LargeUtf8` column: see {@link StringBuffers}. */
export interface ArrowBuffers {
  readonly offsets: Int32Array | BigInt64Array;
  readonly data: Uint8Array;
  readonly validity?: Uint8Array | null;
}

const MAX_BYTES = 2 ** 31 - 1;

/** Returns `bytes` if int32 offsets reach so far. */
export function checkBytes(bytes: number): number {
  if (bytes <= MAX_BYTES) return bytes;
  throw new RangeError(`this makes at least ${bytes} bytes of text; the limit is 2^31 - 1`);
}

/** A typed array from the core's allocator, which no `scope` takes back. It holds leftovers. */
export function allocate<D extends 'int32' | 'uint8'>(dtype: D, length: number): DataOf<D> {
  return allocateArray(dtype, [length]).data;
}

export function sizeOf({ offsets }: StringBuffers): number {
  return offsets.length - 1;
}

export function isValid(validity: Uint8Array | null, row: number): boolean {
  return validity === null || ((validity[row >> 3] >> (row & 7)) & 1) === 1;
}

/** For reading and writing four bytes at a time. */
export function wordsOf(data: Uint8Array): DataView {
  return new DataView(data.buffer, data.byteOffset, data.length);
}

/**
 * A run of 4 to 16 bytes is covered by its first and last word, and the two that lie this far inside
 * them (as in wyhash). That spares a loop whose length the processor cannot predict.
 */
export function innerWord(length: number): number {
  return (length >> 3) << 2;
}
