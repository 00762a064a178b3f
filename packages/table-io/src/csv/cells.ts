import { decodeUtf8 } from '@ndkit/bytes/kernel';
import { describe } from '@ndkit/ndarray-core/kernel';
import { SPACE, TAB } from './ascii.ts';
import { lineAt } from './decode.ts';
import { WHITE_SPACE } from './options.ts';
import type { Scanner } from './scanner.ts';
import type { WordSet } from './word-set.ts';

/** Where the cells of some rows lie: `width + 1` bounds a row, as the scanner wrote them. */
export interface Grid {
  readonly scanner: Scanner;
  readonly bounds: Int32Array;
  readonly width: number;
  readonly size: number;
}

/** A cursor on one column of a grid. After `seek`, the cell is `bytes[start:end]`. */
export class Cells {
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly quote: number;
  start = 0;
  end = 0;
  /** Whether the cell stood between quotes, so that any inside it are doubled. */
  quoted = false;
  private readonly bounds: Int32Array;
  private readonly stride: number;
  private readonly column: number;
  private readonly trim: boolean;
  private readonly missing: WordSet | null;

  constructor(
    { scanner, bounds, width, size }: Grid,
    column: number,
    trim = true,
    missing: WordSet | null = null,
  ) {
    this.bytes = scanner.bytes;
    this.quote = scanner.quote;
    this.size = size;
    this.bounds = bounds;
    this.stride = width + 1;
    this.column = column;
    this.trim = trim || scanner.sep === WHITE_SPACE;
    this.missing = missing;
  }

  /** Moves to a row, and tells whether its cell holds a value. */
  seek(row: number): boolean {
    const { bytes, bounds } = this;
    const at = row * this.stride + this.column;
    const start = bounds[at];
    const end = bounds[at + 1] - 1;
    this.start = start;
    this.end = end;
    this.quoted = false;
    if (end <= start) return false;
    const first = bytes[start];
    const last = bytes[end - 1];
    if (
      first <= SPACE ||
      last <= SPACE ||
      first === this.quote ||
      first === 0xc2 ||
      last === 0xa0
    ) {
      this.unwrap();
      if (this.end <= this.start) return false;
    }
    return this.missing === null || !this.missing.has(bytes, this.start, this.end);
  }

  /** The cell as it is written, with quotes inside it still doubled. */
  text(): string {
    return decodeUtf8(this.bytes, this.start, Math.max(this.start, this.end));
  }

  /** A cell and its place, for a message. */
  describe(row: number): string {
    this.seek(row);
    return `${describe(this.text())} on line ${lineAt(this.bytes, this.start)}`;
  }

  /** Drops the quotes, and the spaces, tabs and no-break spaces outside them. */
  private unwrap(): void {
    const { bytes, quote } = this;
    let { start, end } = this;
    while (start < end) {
      if (bytes[start] === SPACE || bytes[start] === TAB) start++;
      else if (bytes[end - 1] === SPACE || bytes[end - 1] === TAB) end--;
      else if (bytes[start] === 0xc2 && bytes[start + 1] === 0xa0) start += 2;
      else if (bytes[end - 1] === 0xa0 && bytes[end - 2] === 0xc2) end -= 2;
      else break;
    }
    this.quoted = end - start >= 2 && bytes[start] === quote && bytes[end - 1] === quote;
    if (!this.quoted && !this.trim) return;
    this.start = this.quoted ? start + 1 : start;
    this.end = this.quoted ? end - 1 : end;
  }
}
