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
    const { bytes, borders, skips, step } = this;
    const { length } = bytes;
    const size = end - start;
    if (size < length) return -1;
    if (length === 0) return step > 0 ? start : end;
    const origin = step > 0 ? start : end - 1;
    const farEnd = origin + step * (length - 1);
    for (let read = 0; read <= size - length; ) {
      const skip = skips[text[farEnd + step * read]];
      read += skip;
      if (skip > 0) continue;
      let matched = 0;
      do {
        const byte = text[origin + step * read++];
        while (matched > 0 && byte !== bytes[matched]) matched = borders[matched];
        if (byte === bytes[matched]) matched++;
        if (matched === length) return step > 0 ? start + read - length : end - read;
      } while (matched > 0 && read < size);
    }
    return -1;
  }
}
