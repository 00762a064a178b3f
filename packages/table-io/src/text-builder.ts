import { ValueError } from '@ndkit/ndarray-core';
import { Strings } from '@ndkit/strings';

const MAX_TEXT_BYTES = 2 ** 31 - 1;

/** Gathers rows of UTF-8 into `Strings`, in room for `bytes` bytes. */
export class TextBuilder {
  readonly data: Uint8Array;
  /** Where the next byte of the open row goes. */
  end = 0;
  private readonly offsets: Int32Array;
  private validity: Uint8Array | null = null;
  private row = 0;

  constructor(size: number, bytes: number) {
    if (bytes > MAX_TEXT_BYTES)
      throw new ValueError(`a column has ${bytes} bytes of text; the limit is 2^31 - 1`);
    this.data = new Uint8Array(bytes);
    this.offsets = new Int32Array(size + 1);
  }

  /** Adds `source[start:stop]` to the open row. */
  append(source: Uint8Array, start: number, stop: number): void {
    const { data } = this;
    let at = this.end;
    this.end = at + stop - start;
    if (stop - start > 64) data.set(source.subarray(start, stop), at);
    else for (let i = start; i < stop; i++) data[at++] = source[i];
  }

  endRow(): void {
    this.offsets[++this.row] = this.end;
  }

  missingRow(): void {
    this.validity ??= new Uint8Array((this.offsets.length + 6) >> 3).fill(0xff);
    this.validity[this.row >> 3] &= ~(1 << (this.row & 7));
    this.endRow();
  }

  /** @throws {ValueError} if a row is not UTF-8. */
  finish(): Strings {
    const { offsets, validity, end } = this;
    const data = 2 * end < this.data.length ? this.data.slice(0, end) : this.data;
    return Strings.fromBuffers({ offsets, data, validity });
  }
}

/** Copies rows of UTF-8, of which `null` is missing. */
export function stringsFromBytes(rows: readonly (Uint8Array | null)[]): Strings {
  const text = new TextBuilder(
    rows.length,
    rows.reduce((sum, row) => sum + (row?.length ?? 0), 0),
  );
  for (const row of rows) {
    if (row === null) {
      text.missingRow();
    } else {
      text.append(row, 0, row.length);
      text.endRow();
    }
  }
  return text.finish();
}
