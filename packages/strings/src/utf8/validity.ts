import type { NDArray } from '@ndkit/ndarray-core';
import { allocateArray, borrowData } from '@ndkit/ndarray-core/kernel';
import { isValid, type StringBuffers, sizeOf } from './buffers.ts';

/** Marks a row as missing, in a bitmap for `size` rows that is made on first need. */
export function withMissing(validity: Uint8Array | null, size: number, row: number): Uint8Array {
  const bits = validity ?? new Uint8Array(Math.ceil(size / 8)).fill(0xff);
  bits[row >> 3] &= ~(1 << (row & 7));
  return bits;
}

export function countMissing(rows: StringBuffers): number {
  const { validity } = rows;
  const size = validity === null ? 0 : sizeOf(rows);
  let count = 0;
  for (let row = 0; row < size; row++) count += Number(!isValid(validity, row));
  return count;
}

export function missingMask(rows: StringBuffers): NDArray<'bool'> {
  const { validity } = rows;
  const mask = allocateArray('bool', [sizeOf(rows)], validity === null);
  if (validity === null) return mask;
  const marks = borrowData(mask);
  for (let row = 0; row < marks.length; row++) marks[row] = Number(!isValid(validity, row));
  return mask;
}
