import { choice, describe, readOptions } from './arguments.ts';
import * as ascii from './ascii.ts';
import { type DecodePolicy, decode, literal } from './codec.ts';
import { ValueError } from './errors.ts';
import { compare } from './memory.ts';
import { readFloat, readInteger } from './read-number.ts';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The console and error messages show at most so many bytes. */
const SHOWN_BYTES = 200;

/** The methods of `Bytes` that read it as text. */
export abstract class ByteText<Self> {
  /** @internal */
  protected abstract get data(): Uint8Array;
  /** @internal */
  protected abstract wrap(copy: Uint8Array): Self;

  /**
   * Reads the bytes as UTF-8. A byte order mark stays.
   *
   * @throws {DecodeError} if they are malformed and `policy` is `'strict'`, the default.
   */
  decode(options?: { policy?: DecodePolicy }): string {
    const { policy = 'strict' } = readOptions('decode', options, ['policy']);
    return decode(this.data, choice('policy', policy, ['strict', 'replace', 'drop', 'escape']));
  }

  /** Whether it has a capital, and no small letter. */
  isUpper(): boolean {
    return this.data.some(ascii.isUpper) && !this.data.some(ascii.isLower);
  }

  /** Whether it has a small letter, and no capital. */
  isLower(): boolean {
    return this.data.some(ascii.isLower) && !this.data.some(ascii.isUpper);
  }

  /** Whether it has a letter, and {@link toTitle} would change nothing. */
  isTitle(): boolean {
    return (
      this.data.some(ascii.isUpper) && compare(this.changed(ascii.titleAscii), this.data) === 0
    );
  }

  /** Whether it is white space, and not empty. */
  isSpace(): boolean {
    return this.data.length > 0 && this.data.every(ascii.isSpace);
  }

  /** Whether it is letters, and not empty. */
  isAlpha(): boolean {
    return this.data.length > 0 && this.data.every(ascii.isAlpha);
  }

  /** Whether it is digits, and not empty. */
  isDigit(): boolean {
    return this.data.length > 0 && this.data.every(ascii.isDigit);
  }

  /** Whether it is letters and digits, and not empty. */
  isAlnum(): boolean {
    return this.data.length > 0 && this.data.every(ascii.isAlnum);
  }

  /** Whether it has only bytes from space to tilde. */
  isPrintable(): boolean {
    return this.data.every(ascii.isPrintable);
  }

  /** A copy in lower case. */
  toLower(): Self {
    return this.wrap(this.changed(ascii.lowerAscii));
  }

  /** A copy in upper case. */
  toUpper(): Self {
    return this.wrap(this.changed(ascii.upperAscii));
  }

  /** A copy in which each run of letters has a capital first, and then lower case. */
  toTitle(): Self {
    return this.wrap(this.changed(ascii.titleAscii));
  }

  /**
   * Reads an integer, as Python's `int` does.
   *
   * @throws {ValueError} for other text.
   * @throws {RangeError} for one beyond ±2^53: see {@link toBigInt}.
   */
  toInt(): number {
    const value = this.number('an integer', readInteger);
    if (value >= -(2 ** 53) && value <= 2 ** 53) return Number(value);
    throw new RangeError(`${describe(this.decode())} is beyond ±2^53; use toBigInt()`);
  }

  /** Like {@link toInt}, for an integer of any size. */
  toBigInt(): bigint {
    return BigInt(this.number('an integer', readInteger));
  }

  /**
   * Reads a number, as Python's `float` does.
   *
   * @throws {ValueError} for other text.
   */
  toFloat(): number {
    return this.number('a number', readFloat);
  }

  /** The bytes as a Python literal, like `b'a\xff'`. For their text, see {@link decode}. */
  toString(): string {
    return literal(this.data);
  }

  /** @internal */
  [INSPECT](): string {
    const { data } = this;
    const shown = literal(data.subarray(0, SHOWN_BYTES));
    return data.length > SHOWN_BYTES ? `${shown}... (${data.length} bytes)` : shown;
  }

  private changed(change: typeof ascii.lowerAscii): Uint8Array {
    const copy = this.data.slice();
    change(copy, 0, copy.length);
    return copy;
  }

  private number<N>(
    kind: string,
    read: (bytes: Uint8Array, start: number, end: number) => N | undefined,
  ): N {
    const value = read(this.data, 0, this.data.length);
    if (value !== undefined) return value;
    throw new ValueError(`cannot read ${this[INSPECT]()} as ${kind}`);
  }
}
