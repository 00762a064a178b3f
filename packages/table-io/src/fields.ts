// Columns out of fixed-width records, as .npy and HDF5 files both store them.
import { type DType, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { allocateArray, dataOf, dtypeInfo } from '@ndkit/ndarray-core/kernel';
import { normalizeBooleans, swapBytes } from '@ndkit/npy/kernel';
import type { Strings } from '@ndkit/strings';
import { bytesOf } from './buffers.ts';
import { TextBuilder } from './text-builder.ts';

/** One field of `count` records, which lie `stride` bytes apart. */
export interface Field {
  /** Starts at the field in the first record. */
  readonly bytes: Uint8Array;
  readonly stride: number;
  readonly count: number;
  readonly bigEndian: boolean;
}

export function readNumberField({ bytes, stride, count, bigEndian }: Field, dtype: DType): NDArray {
  const { itemsize, lanes } = dtypeInfo(dtype);
  const values = allocateArray(dtype, [count]);
  const out = bytesOf(dataOf(values));
  if (stride === itemsize) {
    out.set(bytes.subarray(0, out.length));
  } else {
    for (let at = 0, from = 0; at < out.length; from += stride) {
      for (let k = 0; k < itemsize; k++) out[at++] = bytes[from + k];
    }
  }
  if (bigEndian) swapBytes(out, itemsize / lanes);
  if (dtype === 'bool') normalizeBooleans(out);
  return values;
}

/** Reads UTF-8 of `width` bytes, without the `padding` at its end. */
export function readBytesField(
  { bytes, stride, count }: Field,
  width: number,
  padding = 0,
): Strings {
  const text = new TextBuilder(count, count * width);
  for (let row = 0, start = 0; row < count; row++, start += stride) {
    let end = start + width;
    while (end > start && (bytes[end - 1] === padding || bytes[end - 1] === 0)) end--;
    text.append(bytes, start, end);
    text.endRow();
  }
  return text.finish();
}

/** Reads UTF-32 of `width` code points, without the zeros at its end. */
export function readUnicodeField(
  { bytes, stride, count, bigEndian }: Field,
  width: number,
): Strings {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = new TextBuilder(count, 4 * count * width);
  const encoder = new TextEncoder();
  for (let row = 0, start = 0; row < count; row++, start += stride) {
    let end = start + 4 * width;
    while (end > start && view.getUint32(end - 4) === 0) end -= 4;
    for (let at = start; at < end; at += 4) {
      const point = view.getUint32(at, !bigEndian);
      if (point < 0x80) {
        text.data[text.end++] = point;
      } else if (point > 0x10ffff || (point >= 0xd800 && point < 0xe000)) {
        throw new ValueError(`row ${row} has 0x${point.toString(16)}, which is no character`);
      } else {
        text.end += encoder.encodeInto(
          String.fromCodePoint(point),
          text.data.subarray(text.end),
        ).written;
      }
    }
    text.endRow();
  }
  return text.finish();
}
