import { isValid, type StringBuffers, wordsOf } from './buffers.ts';
import { RowWriter } from './writer.ts';

/** One piece of each joined row: row `i * step` of `rows`, or `standIn` if that is missing. */
export interface Piece {
  rows: StringBuffers;
  step: number;
  standIn?: StringBuffers;
}

/** Joins the pieces row by row. A piece that is missing, with no stand-in, makes the row so. */
export function joinRows(size: number, pieces: readonly Piece[]): StringBuffers {
  const sources = pieces.map(({ rows, step, standIn }) => ({
    offsets: rows.offsets,
    validity: rows.validity,
    words: wordsOf(rows.data),
    step,
    standIn: standIn && wordsOf(standIn.data),
  }));
  const lengthOf = (i: number): number => {
    let length = 0;
    for (const { offsets, validity, step, standIn } of sources) {
      if (isValid(validity, i * step)) length += offsets[i * step + 1] - offsets[i * step];
      else if (standIn) length += standIn.byteLength;
      else return -1;
    }
    return length;
  };
  let bytes = 0;
  for (let i = 0; i < size; i++) bytes += Math.max(0, lengthOf(i));
  const writer = new RowWriter(size, bytes);
  const mayMiss = sources.some(({ validity, standIn }) => validity && !standIn);
  for (let i = 0; i < size; i++) {
    if (mayMiss && lengthOf(i) < 0) {
      writer.missingRow();
      continue;
    }
    for (const { offsets, validity, words, step, standIn } of sources) {
      const row = i * step;
      if (standIn && !isValid(validity, row)) writer.append(standIn, 0, standIn.byteLength);
      else writer.append(words, offsets[row], offsets[row + 1] - offsets[row]);
    }
    writer.endRow();
  }
  return writer.finish();
}
