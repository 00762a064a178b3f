import { EACH_BYTE } from './ascii.ts';

/** Up to this length, a needle allows skips so short that testing four places at once is quicker. */
const SHORT = 16;

/**
 * A byte string prepared for searches in linear time, in one direction. Horspool's rule skips over
 * text that cannot start a match, and Knuth, Morris and Pratt's never rereads a partial one.
 */
export class Needle {
  /** The needle in the order in which it is compared. */
  private readonly bytes: Uint8Array;
  private readonly step: number;
  /** For the first `k` bytes, the length of their longest proper prefix that is also a suffix. */
  private readonly borders: Int32Array;
  /** How far the window may move, by the byte under its far end. */
  private readonly skips: Uint8Array;
  /** The text last scanned, and a view of it that is kept for the next search. */
  private text?: Uint8Array;
  private words!: DataView;

  constructor(needle: Uint8Array, direction: 'forward' | 'backward' = 'forward') {
    this.step = direction === 'forward' ? 1 : -1;
    const bytes = direction === 'forward' ? needle : needle.toReversed();
    const { length } = bytes;
    this.bytes = bytes;
    this.borders = new Int32Array(length + 1);
    for (let k = 1, border = 0; k < length; k++) {
      while (border > 0 && bytes[k] !== bytes[border]) border = this.borders[border];
      if (bytes[k] === bytes[border]) border++;
      this.borders[k + 1] = border;
    }
    this.skips = new Uint8Array(256).fill(Math.min(length, 255));
    for (let k = Math.max(0, length - 255); k < length; k++) this.skips[bytes[k]] = length - 1 - k;
  }

  /** Where the first match within `text[start:end]` starts, or the last if backward; else -1. */
  find(text: Uint8Array, start: number, end: number): number {
    const { bytes, borders, step } = this;
    const { length } = bytes;
    const size = end - start;
    if (size < length) return -1;
    if (length === 0) return step > 0 ? start : end;
    const origin = step > 0 ? start : end - 1;
    const lastStart = size - length;
    for (let read = 0; ; ) {
      read =
        length <= SHORT && step > 0
          ? this.scan(text, start + read, start + lastStart) - start
          : this.skip(text, origin, read, lastStart);
      if (read > lastStart) return -1;
      let matched = 0;
      do {
        const byte = text[origin + step * read++];
        while (matched > 0 && byte !== bytes[matched]) matched = borders[matched];
        if (byte === bytes[matched]) matched++;
        if (matched === length) return step > 0 ? start + read - length : end - read;
      } while (matched > 0 && read < size);
    }
  }

  /** The first place from `from` to `to` where both ends of the needle fit; else one past `to`. */
  private scan(text: Uint8Array, from: number, to: number): number {
    const { bytes } = this;
    const far = bytes.length - 1;
    if (text !== this.text) {
      this.text = text;
      this.words = new DataView(text.buffer, text.byteOffset, text.length);
    }
    const { words } = this;
    const firsts = Math.imul(bytes[0], EACH_BYTE);
    const lasts = Math.imul(bytes[far], EACH_BYTE);
    let at = from;
    for (; at + 3 <= to; at += 4) {
      const misfit = (words.getInt32(at, true) ^ firsts) | (words.getInt32(at + far, true) ^ lasts);
      if (((misfit - EACH_BYTE) & ~misfit & 0x80808080) !== 0) break; // one of its bytes is zero
    }
    while (at <= to && (text[at] !== bytes[0] || text[at + far] !== bytes[far])) at++;
    return at;
  }

  /** Moves the window on from `from` until its far end fits, or it is past `to`. */
  private skip(text: Uint8Array, origin: number, from: number, to: number): number {
    const { skips, step } = this;
    const farEnd = origin + step * (this.bytes.length - 1);
    let read = from;
    for (let skip = 1; skip > 0 && read <= to; read += skip)
      skip = skips[text[farEnd + step * read]];
    return read;
  }
}
