import type { NDArray } from '@ndkit/ndarray-core';
import { allocateArray, borrowData } from '@ndkit/ndarray-core/kernel';
import { innerWord, isValid, type StringBuffers, sizeOf, wordsOf } from './buffers.ts';

// The outcomes of a comparison are bits, so that an operator is a set of them.
export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;

export function outcomeOf(difference: number): number {
  return 1 << (Number(difference >= 0) + Number(difference > 0));
}

/** Whether two runs of `length` bytes are equal. */
export function sameBytes(a: DataView, i: number, b: DataView, j: number, length: number): boolean {
  if (length < 4 || length > 16) return sameByLoop(a, i, b, j, length);
  const last = length - 4;
  const inner = innerWord(length);
  return (
    a.getInt32(i, true) === b.getInt32(j, true) &&
    a.getInt32(i + last, true) === b.getInt32(j + last, true) &&
    a.getInt32(i + inner, true) === b.getInt32(j + inner, true) &&
    a.getInt32(i + last - inner, true) === b.getInt32(j + last - inner, true)
  );
}

function sameByLoop(a: DataView, i: number, b: DataView, j: number, length: number): boolean {
  let k = 0;
  for (; k + 4 <= length; k += 4)
    if (a.getInt32(i + k, true) !== b.getInt32(j + k, true)) return false;
  for (; k < length; k++) if (a.getUint8(i + k) !== b.getUint8(j + k)) return false;
  return true;
}

/** Negative if row `i` of `a` sorts first, from byte `depth` on. In UTF-8 that is code point order. */
export function orderOfRows(
  a: StringBuffers,
  i: number,
  b: StringBuffers,
  j: number,
  depth = 0,
): number {
  const x = a.offsets[i];
  const y = b.offsets[j];
  const lengthA = a.offsets[i + 1] - x;
  const lengthB = b.offsets[j + 1] - y;
  for (let k = depth; k < lengthA && k < lengthB; k++) {
    const difference = a.data[x + k] - b.data[y + k];
    if (difference !== 0) return difference;
  }
  return lengthA - lengthB;
}

/** Marks where row `i` of `a` against row `i * step` of `b` has one of `outcomes`. */
export function compareRows(
  a: StringBuffers,
  b: StringBuffers,
  step: number,
  outcomes: number,
): NDArray<'bool'> {
  const result = allocateArray('bool', [sizeOf(a)]);
  const marks = borrowData(result);
  if (outcomes === EQUAL) markEqual(marks, a, b, step);
  else {
    for (let i = 0; i < marks.length; i++) {
      marks[i] = Number((outcomeOf(orderOfRows(a, i, b, i * step)) & outcomes) !== 0);
    }
  }
  for (let i = 0; (a.validity ?? b.validity) !== null && i < marks.length; i++) {
    if (!isValid(a.validity, i) || !isValid(b.validity, i * step)) marks[i] = 0;
  }
  return result;
}

function markEqual(marks: Uint8Array, a: StringBuffers, b: StringBuffers, step: number): void {
  const [wordsA, wordsB] = [wordsOf(a.data), wordsOf(b.data)];
  const [offsetsA, offsetsB] = [a.offsets, b.offsets];
  for (let i = 0, j = 0; i < marks.length; i++, j += step) {
    const length = offsetsA[i + 1] - offsetsA[i];
    const sameLength = length === offsetsB[j + 1] - offsetsB[j];
    marks[i] = Number(sameLength && sameBytes(wordsA, offsetsA[i], wordsB, offsetsB[j], length));
  }
}

/** The first row that has `outcome` against all that differ from it; -1 if all are missing. */
export function extremeRow(rows: StringBuffers, outcome: number): number {
  let best = -1;
  for (let row = 0; row < sizeOf(rows); row++) {
    if (!isValid(rows.validity, row)) continue;
    if (best < 0 || outcomeOf(orderOfRows(rows, row, rows, best)) === outcome) best = row;
  }
  return best;
}
