import type { NDArray } from '@ndkit/ndarray-core';
import { allocateArray, borrowData } from '@ndkit/ndarray-core/kernel';
import { type StringBuffers, sizeOf, wordsOf } from './buffers.ts';
import { textOf } from './move.ts';

/** Whether every byte of every row, even a missing one, is ASCII. */
export function isAscii(rows: StringBuffers): boolean {
  const text = textOf(rows);
  const words = wordsOf(text);
  let seen = 0;
  let at = 0;
  for (; at + 8 <= text.length; at += 8)
    seen |= words.getInt32(at, true) | words.getInt32(at + 4, true);
  for (; at < text.length; at++) seen |= text[at];
  return (seen & 0x80808080) === 0;
}

/** The code points of each row: its bytes, less those that continue a sequence. */
export function countCodePoints(rows: StringBuffers): NDArray<'int64'> {
  const { offsets, data } = rows;
  const ascii = isAscii(rows);
  const result = allocateArray('int64', [sizeOf(rows)]);
  const { buffer, byteOffset } = borrowData(result);
  const halves = new Int32Array(buffer, byteOffset, 2 * result.size);
  for (let row = 0; row < result.size; row++) {
    const end = offsets[row + 1];
    let count = end - offsets[row];
    if (!ascii) for (let at = offsets[row]; at < end; at++) count -= Number(data[at] >> 6 === 2);
    halves[2 * row] = count;
    halves[2 * row + 1] = 0;
  }
  return result;
}
