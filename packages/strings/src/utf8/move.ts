import { allocate, checkBytes, isValid, type StringBuffers, sizeOf, wordsOf } from './buffers.ts';
import { withMissing } from './validity.ts';
import { RowWriter } from './writer.ts';

/** Copies rows that exist; -1 gives a missing value. */
export function takeRows(
  { offsets, data, validity }: StringBuffers,
  rows: Int32Array,
): StringBuffers {
  let bytes = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (row >= 0 && isValid(validity, row)) bytes += offsets[row + 1] - offsets[row];
  }
  const writer = new RowWriter(rows.length, bytes);
  const words = wordsOf(data);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (row >= 0 && isValid(validity, row)) {
      writer.append(words, offsets[row], offsets[row + 1] - offsets[row]);
      writer.endRow();
    } else writer.missingRow();
  }
  return writer.finish();
}

/** A view of adjacent rows. Only the bitmap is copied, since it must start at a whole byte. */
export function sliceRows(rows: StringBuffers, start: number, count: number): StringBuffers {
  let validity: Uint8Array | null = null;
  for (let i = 0; rows.validity !== null && i < count; i++) {
    if (!isValid(rows.validity, start + i)) validity = withMissing(validity, count, i);
  }
  return { offsets: rows.offsets.subarray(start, start + count + 1), data: rows.data, validity };
}

/** The bytes from the first row to the last. */
export function textOf({ offsets, data }: StringBuffers): Uint8Array {
  return data.subarray(offsets[0], offsets[offsets.length - 1]);
}

/** Copies the rows of `parts` into new buffers, with offsets from 0. */
export function concatRows(parts: readonly StringBuffers[]): StringBuffers {
  const size = parts.reduce((sum, part) => sum + sizeOf(part), 0);
  const data = allocate(
    'uint8',
    checkBytes(parts.reduce((sum, part) => sum + textOf(part).length, 0)),
  );
  const offsets = allocate('int32', size + 1);
  let validity: Uint8Array | null = null;
  let row = 0;
  offsets[0] = 0;
  for (const part of parts) {
    const from = part.offsets;
    const shift = offsets[row] - from[0];
    data.set(textOf(part), offsets[row]);
    for (let i = 1; i < from.length; i++) offsets[row + i] = from[i] + shift;
    for (let i = 0; part.validity !== null && i < sizeOf(part); i++) {
      if (!isValid(part.validity, i)) validity = withMissing(validity, size, row + i);
    }
    row += sizeOf(part);
  }
  return { offsets, data, validity };
}
