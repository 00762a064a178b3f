import { findInvalidUtf8 } from '@ndkit/bytes/kernel';
import { ValueError } from '@ndkit/ndarray-core';
import { checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import { type ArrowBuffers, checkBytes, isValid, type StringBuffers, sizeOf } from './buffers.ts';

/** Checks by tag, which holds for the arrays of another realm too. */
function checkType(name: string, value: unknown, ...types: string[]): void {
  if (ArrayBuffer.isView(value) && types.includes((value as Uint8Array)[Symbol.toStringTag]))
    return;
  throw new TypeError(`${name} must be of type ${types.join(' or ')}; got ${describe(value)}`);
}

function checkOffsets(offsets: Int32Array | BigInt64Array, bytes: number): void {
  for (let i = 1; i < offsets.length; i++) {
    if (offsets[i] < offsets[i - 1]) {
      throw new ValueError(
        `offsets must not descend; row ${i - 1} runs from ${offsets[i - 1]} to ${offsets[i]}`,
      );
    }
  }
  const last = offsets[offsets.length - 1];
  if (offsets[0] < 0 || last > bytes) {
    throw new ValueError(`offsets run from ${offsets[0]} to ${last}, but data has ${bytes} bytes`);
  }
}

function checkText(rows: StringBuffers): void {
  const { offsets, data, validity } = rows;
  for (let row = 0; row < sizeOf(rows); row++) {
    const at = isValid(validity, row) ? findInvalidUtf8(data, offsets[row], offsets[row + 1]) : -1;
    if (at >= 0) {
      throw new ValueError(
        `row ${row} is not UTF-8: its byte ${at - offsets[row]} is 0x${data[at].toString(16)}`,
      );
    }
  }
}

/** A plain `Uint8Array` on the same memory: a `Buffer` slices differently. */
function plain(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}

/** Checks all that the other routines take for granted. */
export function validateBuffers(buffers: ArrowBuffers): StringBuffers {
  checkOptions('fromBuffers', buffers ?? null, ['offsets', 'data', 'validity']);
  const { data, validity } = buffers;
  checkType('offsets', buffers.offsets, 'Int32Array', 'BigInt64Array');
  checkType('data', data, 'Uint8Array');
  if (validity != null) checkType('validity', validity, 'Uint8Array');
  // Arrow lets a column without rows have no offsets, and one without nulls an empty bitmap.
  const offsets = buffers.offsets.length > 0 ? buffers.offsets : new Int32Array(1);
  checkOffsets(offsets, data.length);
  const size = offsets.length - 1;
  const bitmapBytes = Math.ceil(size / 8);
  if (validity?.length && validity.length < bitmapBytes) {
    throw new ValueError(
      `validity needs ${bitmapBytes} bytes for ${size} rows; got ${validity.length}`,
    );
  }
  const isWide = typeof offsets[0] === 'bigint';
  const start = isWide ? Number(offsets[0]) : 0;
  const end = start + checkBytes(Number(offsets[size]) - start);
  const rows = {
    offsets: isWide
      ? Int32Array.from(offsets as BigInt64Array, (at) => Number(at) - start)
      : (offsets as Int32Array),
    data: plain(data, start, end),
    validity: validity?.length ? plain(validity, 0, bitmapBytes) : null,
  };
  checkText(rows);
  return rows;
}
