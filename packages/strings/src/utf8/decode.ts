import { decodeUtf8 } from '@ndkit/bytes/kernel';
import { isValid, type StringBuffers, sizeOf } from './buffers.ts';

/** One call decodes about this many bytes. A substring keeps no more than these alive. */
const CHUNK_BYTES = 4096;

export function decodeRow({ offsets, data, validity }: StringBuffers, row: number): string | null {
  return isValid(validity, row) ? decodeUtf8(data, offsets[row], offsets[row + 1]) : null;
}

export function decodeRows(rows: StringBuffers): (string | null)[] {
  const { offsets, data, validity } = rows;
  const size = sizeOf(rows);
  const list = new Array<string | null>(size);
  for (let row = 0; row < size; ) {
    const start = offsets[row];
    let stop = row + 1;
    while (stop < size && offsets[stop + 1] - start <= CHUNK_BYTES) stop++;
    const text = decodeUtf8(data, start, offsets[stop]);
    const oneUnitAByte = text.length === offsets[stop] - start;
    for (; row < stop; row++) {
      list[row] =
        oneUnitAByte && isValid(validity, row)
          ? text.slice(offsets[row] - start, offsets[row + 1] - start)
          : decodeRow(rows, row);
    }
  }
  return list;
}
