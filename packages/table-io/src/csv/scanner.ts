import { CR, LF, SPACE, TAB } from './ascii.ts';
import { type ReadCsvOptions, WHITE_SPACE } from './options.ts';

/** Splits text into rows and cells by RFC 4180, with any of the three line endings. */
export class Scanner {
  readonly bytes: Uint8Array;
  readonly sep: string;
  /** The byte that quotes, or -1. */
  readonly quote: number;
  /** The byte that starts a line of comment, or -1. */
  readonly comment: number;
  /** The start of the next row. */
  position: number;
  /** Where a quote opened that never closed, or -1. */
  unclosed = -1;
  /** The end of the last row, before its line ending. */
  rowEnd = 0;
  private readonly byRuns: boolean;
  /** 1 for the bytes that end a cell. */
  private readonly stops = new Uint8Array(256);

  constructor(
    bytes: Uint8Array,
    position: number,
    sep: string,
    { quotechar = '"', comment }: ReadCsvOptions,
  ) {
    this.bytes = bytes;
    this.sep = sep;
    this.position = position;
    this.quote = quotechar?.charCodeAt(0) ?? -1;
    this.comment = comment?.charCodeAt(0) ?? -1;
    this.byRuns = sep === WHITE_SPACE;
    for (const byte of [LF, CR, ...(this.byRuns ? [SPACE, TAB] : [sep.charCodeAt(0)])])
      this.stops[byte] = 1;
  }

  /** Passes any comments, and tells whether a row follows. */
  hasRow(): boolean {
    const { bytes } = this;
    while (this.position < bytes.length && bytes[this.position] === this.comment) this.skipLine();
    return this.position < bytes.length;
  }

  skipLine(): void {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.endLine(at);
  }

  /**
   * Reads a row, and returns its number of cells. Cell `k` runs from `bounds[base + k]` up to the
   * byte before `bounds[base + k + 1]`, for `k < width`. Those that the row lacks are empty.
   */
  readRow(bounds: Int32Array, base: number, width: number): number {
    const { bytes, stops, quote, byRuns } = this;
    const { length } = bytes;
    let at = byRuns ? this.afterBlanks(this.position) : this.position;
    let count = 0;
    bounds[base] = at;
    for (;;) {
      if (at < length) {
        const first = bytes[at];
        if (first === quote || first === SPACE) at = this.afterQuotes(at);
        while (at < length && stops[bytes[at]] === 0) at++;
      }
      if (byRuns) at = this.lastBlank(at);
      if (++count <= width) bounds[base + count] = at + 1;
      if (at >= length || bytes[at] === LF || bytes[at] === CR) break;
      at++;
    }
    for (let k = count + 1; k <= width; k++) bounds[base + k] = at + 1;
    this.endLine(at);
    return count;
  }

  /** Tells whether the last row has only separators and white space from `start` on. */
  isBlankFrom(start: number): boolean {
    const { bytes, stops, rowEnd } = this;
    for (let at = start; at < rowEnd; at++) {
      if (stops[bytes[at]] === 0 && bytes[at] !== SPACE && bytes[at] !== TAB) return false;
    }
    return true;
  }

  private endLine(at: number): void {
    const { bytes } = this;
    this.rowEnd = at;
    this.position =
      at + (at + 1 < bytes.length && bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
  }

  private afterBlanks(start: number): number {
    let at = start;
    while (this.bytes[at] === SPACE || this.bytes[at] === TAB) at++;
    return at;
  }

  /** The last byte of a run of white space, or the end of the line if the run reaches it. */
  private lastBlank(start: number): number {
    const at = this.afterBlanks(start);
    return at >= this.bytes.length || this.stops[this.bytes[at]] === 1 ? at : at - 1;
  }

  /** Passes the quoted part of a cell, which may follow spaces. */
  private afterQuotes(start: number): number {
    const { bytes, quote } = this;
    const { length } = bytes;
    let open = start;
    if (this.stops[SPACE] === 0) while (open < length && bytes[open] === SPACE) open++;
    if (open === length || bytes[open] !== quote) return start;
    for (let at = open + 1; at < length; at++) {
      if (bytes[at] === quote && (++at === length || bytes[at] !== quote)) return at;
    }
    this.unclosed = open;
    return length;
  }
}
