import type { StringBuffers } from '@ndkit/strings';
import { APOSTROPHE, COMMA, CR, LF, POINT, QUOTE, SEMICOLON, SPACE, TAB } from './ascii.ts';
import { isFormula } from './formulas.ts';

/** The cells of a column, already as text. */
export interface TextColumn extends StringBuffers {
  /** Whether they are the user's own text, rather than numbers or times. */
  readonly isText: boolean;
  readonly isFloat: boolean;
}

interface Dialect {
  readonly sep: string;
  readonly decimal: string;
  readonly naRep: string;
  readonly lineterminator: string;
  readonly escapeFormulas: boolean;
}

/** Joins cells into lines, through one buffer. */
export class RowWriter {
  private out = new Uint8Array(0);
  private readonly dialect: Dialect;
  private readonly naRep: Uint8Array;
  /** 1 for the bytes that need quotes: also those at which another reader might split a cell. */
  private readonly special = new Uint8Array(256);

  constructor(dialect: Dialect) {
    this.dialect = dialect;
    this.naRep = new TextEncoder().encode(dialect.naRep);
    for (const byte of [
      QUOTE,
      LF,
      CR,
      TAB,
      COMMA,
      SEMICOLON,
      ...new TextEncoder().encode(`|${dialect.sep}`),
    ]) {
      this.special[byte] = 1;
    }
  }

  /** The rows from `first` up to `stop`, in a view that the next call overwrites. */
  write(columns: readonly TextColumn[], first: number, stop: number): Uint8Array {
    const { naRep, dialect } = this;
    const out = this.reserve(columns, first, stop);
    const sep = dialect.sep.charCodeAt(0);
    const hasCommas = dialect.decimal === ',';
    let at = 0;
    for (let row = first; row < stop; row++) {
      const lineStart = at;
      for (let k = 0; k < columns.length; k++) {
        const { offsets, data, validity, isText, isFloat } = columns[k];
        if (k > 0) out[at++] = sep;
        if (validity !== null && ((validity[row >> 3] >> (row & 7)) & 1) === 0) {
          at = this.cell(at, naRep, 0, naRep.length, true);
        } else if (isFloat && hasCommas) {
          at = this.floatWithComma(at, data, offsets[row], offsets[row + 1]);
        } else {
          at = this.cell(at, data, offsets[row], offsets[row + 1], isText);
        }
      }
      if (at - lineStart === columns.length - 1) {
        // Quotes keep a row of empty cells from being taken for a blank line.
        out.fill(sep, at, at + 2).fill(QUOTE, lineStart, lineStart + 2);
        at += 2;
      }
      if (dialect.lineterminator.length === 2) out[at++] = CR;
      out[at++] = LF;
    }
    return out.subarray(0, at);
  }

  /** Makes room for the worst case, in which every byte is a quote. */
  private reserve(columns: readonly TextColumn[], first: number, stop: number): Uint8Array {
    let room = (stop - first) * (4 + columns.length * (4 + 2 * this.naRep.length));
    for (const { offsets } of columns) room += 2 * (offsets[stop] - offsets[first]);
    if (room > this.out.length) this.out = new Uint8Array(room + (room >>> 3));
    return this.out;
  }

  private cell(
    position: number,
    data: Uint8Array,
    start: number,
    end: number,
    isText: boolean,
  ): number {
    if (start === end) return position;
    const { out, special } = this;
    const isEscaped = isText && this.dialect.escapeFormulas && isFormula(data, start, end);
    let at = position;
    if (isEscaped) out[at++] = APOSTROPHE;
    // Quotes also keep the spaces, and no-break spaces, at either end.
    const hasMargin = data[start] === SPACE || data[start] === 0xc2 || data[end - 1] === SPACE;
    let needsQuotes = hasMargin || (data[end - 1] === 0xa0 && data[end - 2] === 0xc2) ? 1 : 0;
    for (let i = start; i < end; i++) {
      needsQuotes |= special[data[i]];
      out[at++] = data[i];
    }
    if (needsQuotes === 0) return at;
    at = position;
    out[at++] = QUOTE;
    if (isEscaped) out[at++] = APOSTROPHE;
    for (let i = start; i < end; i++) {
      if (data[i] === QUOTE) out[at++] = QUOTE;
      out[at++] = data[i];
    }
    out[at++] = QUOTE;
    return at;
  }

  private floatWithComma(position: number, data: Uint8Array, start: number, end: number): number {
    const { out } = this;
    const needsQuotes = /[-+,\w]/.test(this.dialect.sep);
    let at = position;
    if (needsQuotes) out[at++] = QUOTE;
    for (let i = start; i < end; i++) out[at++] = data[i] === POINT ? COMMA : data[i];
    if (needsQuotes) out[at++] = QUOTE;
    return at;
  }
}
