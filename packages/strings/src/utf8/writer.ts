import { findLoneSurrogate } from '@ndkit/bytes/kernel';
import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import { allocate, checkBytes, innerWord, type StringBuffers, wordsOf } from './buffers.ts';
import { withMissing } from './validity.ts';

/** From this length on, a call into the runtime is quicker than a loop. */
const LONG = 64;

let encoder: TextEncoder | undefined;

/** Builds the buffers of a known number of rows, one row after another. */
export class RowWriter {
  private readonly offsets: Int32Array;
  private data: Uint8Array;
  private words: DataView;
  private validity: Uint8Array | null = null;
  private row = 0;
  private end = 0;

  /** `bytes` is the size of the text, or a first guess where {@link appendText} will be used. */
  constructor(size: number, bytes: number) {
    this.data = allocate('uint8', checkBytes(bytes));
    this.words = wordsOf(this.data);
    this.offsets = allocate('int32', size + 1);
    this.offsets[0] = 0;
  }

  /** Appends bytes, for which there must be room, to the open row. */
  append(from: DataView, start: number, length: number): void {
    const { words, end } = this;
    this.end = end + length;
    if (length < 4) {
      for (let k = 0; k < length; k++) words.setUint8(end + k, from.getUint8(start + k));
    } else if (length <= 16) {
      const last = length - 4;
      const inner = innerWord(length);
      words.setInt32(end, from.getInt32(start, true), true);
      words.setInt32(end + inner, from.getInt32(start + inner, true), true);
      words.setInt32(end + last - inner, from.getInt32(start + last - inner, true), true);
      words.setInt32(end + last, from.getInt32(start + last, true), true);
    } else if (length < 2 * LONG) {
      const last = length - 4;
      for (let k = 0; k < last; k += 4)
        words.setInt32(end + k, from.getInt32(start + k, true), true);
      words.setInt32(end + last, from.getInt32(start + last, true), true);
    } else {
      this.data.set(new Uint8Array(from.buffer, from.byteOffset + start, length), end);
    }
  }

  /** Appends a JS string to the open row, and makes room for it. */
  appendText(text: string): void {
    const { length } = text;
    this.reserve(length);
    const { data, end } = this;
    let seen = length < LONG ? 0 : 0x80;
    for (let k = 0; k < length && seen < 0x80; k++) {
      const unit = text.charCodeAt(k);
      seen |= unit;
      data[end + k] = unit;
    }
    if (seen < 0x80) this.end = end + length;
    else this.encode(text);
  }

  endRow(): void {
    this.offsets[++this.row] = this.end;
  }

  missingRow(): void {
    this.validity = withMissing(this.validity, this.offsets.length - 1, this.row);
    this.endRow();
  }

  finish(): StringBuffers {
    const { offsets, data, validity, end } = this;
    return { offsets, data: end < data.length ? data.slice(0, end) : data, validity };
  }

  private encode(text: string): void {
    if (findLoneSurrogate(text) >= 0) {
      throw new ValueError(`${describe(text)} has a lone surrogate, which UTF-8 cannot hold`);
    }
    encoder ??= new TextEncoder();
    for (let rest = text; ; this.reserve(Math.max(rest.length, this.data.length - this.end + 1))) {
      const { read, written } = encoder.encodeInto(rest, this.data.subarray(this.end));
      this.end += written;
      if (read === rest.length) return;
      rest = rest.slice(read);
    }
  }

  private reserve(bytes: number): void {
    const needed = this.end + bytes;
    if (needed <= this.data.length) return;
    const data = allocate('uint8', Math.min(2 * checkBytes(needed), 2 ** 31 - 1));
    data.set(this.data.subarray(0, this.end));
    this.data = data;
    this.words = wordsOf(data);
  }
}
