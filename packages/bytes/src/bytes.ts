import { bound, choice, integer, isOptions, readOptions } from './arguments.ts';
import { ByteText } from './byte-text.ts';
import { encode } from './codec.ts';
import { dedent } from './dedent.ts';
import { IndexError, ValueError } from './errors.ts';
import {
  compare,
  fromNumbers,
  isMemory,
  join,
  type Memory,
  repeat,
  slice,
  transfer,
  viewOf,
} from './memory.ts';
import { Needle } from './needle.ts';
import { forEachMatch, replace } from './occurrences.ts';
import { splitAt, splitAtSpace, strip } from './split.ts';

/** What is taken wherever bytes are. A string stands for its UTF-8. */
export type BytesLike = Bytes | Memory | string;

/** The part to search, by the rules of a Python slice. */
export interface Region {
  start?: number;
  end?: number;
}

/** How `split` cuts. */
export interface SplitOptions {
  /** The most cuts to make; by default, or if negative, there is no limit. */
  maxsplit?: number;
  /** Leaves out empty parts, which then do not count as cuts. */
  ignoreEmpty?: boolean;
}

/**
 * An immutable string of bytes. Methods that read it as text read ASCII, but for `decode`. Slices
 * and parts are views, and every search takes linear time.
 *
 * @example
 * Bytes.from('a=1;b=2').split(';')[1].partition('=')[2].toInt(); // 2
 */
export class Bytes extends ByteText<Bytes> implements Iterable<number> {
  readonly #data: Uint8Array;
  readonly #borrowed: boolean;

  private constructor(data: Uint8Array, borrowed: boolean) {
    super();
    if (typeof borrowed !== 'boolean')
      throw new TypeError('make Bytes with Bytes.from(), not with new');
    this.#data = data;
    this.#borrowed = borrowed;
  }

  /**
   * Copies bytes, or their first `length`; a string as UTF-8. With `policy: 'escape'`, it undoes
   * {@link decode} with that policy.
   *
   * @throws {ValueError} for a number outside 0 to 255, or a lone surrogate.
   */
  static from(
    source: BytesLike | Iterable<number>,
    options?: { length?: number; policy?: 'strict' | 'escape' },
  ): Bytes {
    const { length, policy = 'strict' } = readOptions('Bytes.from', options, ['length', 'policy']);
    const rule = choice('policy', policy, ['strict', 'escape']);
    if (typeof source === 'string') return new Bytes(viewOf(encode(source, rule), length), false);
    const isList =
      !(source instanceof Bytes || isMemory(source)) && Symbol.iterator in Object(source);
    const data = isList ? fromNumbers(source) : Bytes.#read(source as BytesLike);
    return new Bytes(viewOf(data, length).slice(), false);
  }

  /** A view of `source`, or of its first `length` bytes, which shows later writes to it. */
  static borrow(source: Bytes | Memory, options?: { length?: number }): Bytes {
    const { length } = readOptions('Bytes.borrow', options, ['length']);
    if (source instanceof Bytes) return source.#view(viewOf(source.#data, length));
    return new Bytes(viewOf(source, length), true);
  }

  /**
   * Takes a buffer over without a copy: it is transferred, so `source` becomes empty.
   *
   * @throws {ValueError} for shared memory, or a view of only a part of its buffer.
   */
  static own(source: Memory, options?: { length?: number }): Bytes {
    return new Bytes(transfer(source, readOptions('Bytes.own', options, ['length']).length), false);
  }

  /** The number of bytes. */
  get size(): number {
    return this.#data.length;
  }

  /** Yields the indices, from 0 up to `size`. */
  get indices(): IterableIterator<number> {
    return this.#data.keys();
  }

  /** Whether there are no bytes. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Bytes that nothing can change: these, or a copy if they are borrowed. */
  localize(): Bytes {
    return this.#borrowed ? Bytes.from(this) : this;
  }

  /**
   * Reads one byte; a negative index counts from the end.
   *
   * @throws {IndexError} for an index out of range.
   */
  byte(index: number): number {
    const byte = this.#data.at(integer('an index', index));
    if (byte !== undefined) return byte;
    throw new IndexError(`index ${index} is out of bounds for size ${this.size}`);
  }

  /** Like {@link byte}, but as `Bytes` of size 1. */
  item(index: number): Bytes {
    return new Bytes(Uint8Array.of(this.byte(index)), false);
  }

  /**
   * Reads the only byte.
   *
   * @throws {ValueError} unless the size is 1.
   */
  toByte(): number {
    if (this.size === 1) return this.#data[0];
    throw new ValueError(`toByte needs exactly one byte; got ${this.size}`);
  }

  /** The bytes `start:stop:step`, by Python's rules: a view if the step is 1, otherwise a copy. */
  slice(start?: number | null, stop?: number | null, step?: number | null): Bytes {
    return this.#view(slice(this.#data, start ?? null, stop ?? null, step ?? 1));
  }

  /** Yields each byte as a number. */
  bytes(): IterableIterator<number> {
    return this.#data.values();
  }

  [Symbol.iterator](): IterableIterator<number> {
    return this.bytes();
  }

  /** Yields each byte as `Bytes` of size 1. */
  *items(): Generator<Bytes, void> {
    for (const index of this.indices) yield this.item(index);
  }

  /** Whether `other` has the same bytes. */
  equals(other: BytesLike): boolean {
    return this.compare(other) === 0;
  }

  /** -1 if these bytes sort before `other`, 1 if after, and 0 if they are equal. */
  compare(other: BytesLike): number {
    return Math.sign(compare(this.#data, Bytes.#read(other)));
  }

  /** Whether it starts with any of `needles`. */
  startsWith(...needles: BytesLike[]): boolean {
    return needles.map(Bytes.#read).some((needle) => this.slice(0, needle.length).equals(needle));
  }

  /** Whether it ends with any of `needles`. */
  endsWith(...needles: BytesLike[]): boolean {
    const tail = ({ length }: Uint8Array): Bytes => this.slice(Math.max(0, this.size - length));
    return needles.map(Bytes.#read).some((needle) => tail(needle).equals(needle));
  }

  /** Where the first `needle` starts, or -1. */
  find(needle: BytesLike, region?: Region): number {
    return new Needle(Bytes.#read(needle)).find(this.#data, ...this.#region('find', region));
  }

  /** Where the last `needle` starts, or -1. */
  rfind(needle: BytesLike, region?: Region): number {
    const backward = new Needle(Bytes.#read(needle), 'backward');
    return backward.find(this.#data, ...this.#region('rfind', region));
  }

  /** How often `needle` occurs, without overlaps. */
  count(needle: BytesLike, region?: Region): number {
    const [start, end] = this.#region('count', region);
    return start > end ? 0 : forEachMatch(this.#data.subarray(start, end), Bytes.#read(needle), -1);
  }

  /** A copy with `replacement` for each `needle`, or for the first `count` unless that is negative. */
  replace(needle: BytesLike, replacement: BytesLike, options?: { count?: number }): Bytes {
    const count = integer('count', readOptions('replace', options, ['count']).count ?? -1);
    return new Bytes(
      replace(this.#data, Bytes.#read(needle), Bytes.#read(replacement), count),
      false,
    );
  }

  /**
   * Views of the parts between each `sep`, or without it, between runs of white space.
   *
   * @throws {ValueError} if `sep` is empty.
   */
  split(options?: Pick<SplitOptions, 'maxsplit'>): Bytes[];
  split(sep: BytesLike | null, options?: SplitOptions): Bytes[];
  split(first?: BytesLike | SplitOptions | null, second?: SplitOptions): Bytes[] {
    const [sep, options] = (isOptions(first) ? [null, first] : [first, second]) as [
      BytesLike | null,
      SplitOptions,
    ];
    const { maxsplit = -1, ignoreEmpty = false } = readOptions('split', options, [
      'maxsplit',
      'ignoreEmpty',
    ]);
    const limit = integer('maxsplit', maxsplit);
    const parts =
      sep == null
        ? splitAtSpace(this.#data, limit)
        : splitAt(this.#data, Bytes.#read(sep), limit, ignoreEmpty);
    return parts.map((part) => this.#view(part));
  }

  /**
   * Views of what precedes the first `sep`, of `sep`, and of what follows; the last two are empty
   * if there is none.
   *
   * @throws {ValueError} if `sep` is empty.
   */
  partition(sep: BytesLike): [Bytes, Bytes, Bytes] {
    const [head, tail = this.slice(0, 0)] = this.split(Bytes.#read(sep), { maxsplit: 1 });
    return [head, this.slice(head.size, this.size - tail.size), tail];
  }

  /** Copies `parts`, given one by one or in one iterable, with these bytes between them. */
  join(...parts: BytesLike[] | [Iterable<BytesLike>]): Bytes {
    const [first] = parts;
    const isList =
      parts.length === 1 &&
      typeof first === 'object' &&
      !(first instanceof Bytes || isMemory(first));
    const list = (isList ? [...first] : parts) as BytesLike[];
    return new Bytes(join(list.map(Bytes.#read), this.#data), false);
  }

  /** A copy with `others` appended. */
  concat(...others: BytesLike[]): Bytes {
    return new Bytes(join([this, ...others].map(Bytes.#read)), false);
  }

  /** A copy repeated `count` times; empty unless that is positive. */
  repeat(count: number): Bytes {
    return new Bytes(repeat(this.#data, integer('count', count)), false);
  }

  /** A view without the bytes of `chars`, by default white space, at both ends or at one. */
  strip(options?: { chars?: BytesLike; leading?: boolean; trailing?: boolean }): Bytes {
    const given = readOptions('strip', options, ['chars', 'leading', 'trailing']);
    const { chars = ' \t\n\v\f\r', leading = true, trailing = true } = given;
    return this.#view(strip(this.#data, Bytes.#read(chars), leading, trailing));
  }

  /**
   * A copy without the tabs and spaces that all lines with text start with, and with blank lines
   * emptied; or without up to `columns` spaces a line. The first line stays as it is, unless
   * `ignoreFirst` is `false`.
   */
  dedent(options?: { columns?: number; ignoreFirst?: boolean }): Bytes {
    const { columns = 0, ignoreFirst = true } = readOptions('dedent', options, [
      'columns',
      'ignoreFirst',
    ]);
    if (integer('columns', columns) < 0)
      throw new ValueError(`columns must be at least 0; got ${columns}`);
    return new Bytes(dedent(this.#data, columns, ignoreFirst), false);
  }

  /** A copy that may be written to. */
  toUint8Array(): Uint8Array<ArrayBuffer> {
    return this.#data.slice();
  }

  /** A copy with a zero byte at its end, for C. */
  cStr(): Uint8Array {
    return join([this.#data, new Uint8Array(1)]);
  }

  /** The bytes as numbers, which `Bytes.from` reads back. */
  toJSON(): number[] {
    return Array.from(this.#data);
  }

  /** @internal */
  protected get data(): Uint8Array {
    return this.#data;
  }

  /** @internal */
  protected wrap(copy: Uint8Array): Bytes {
    return new Bytes(copy, false);
  }

  static #read(value: BytesLike): Uint8Array {
    if (value instanceof Bytes) return value.#data;
    return typeof value === 'string' ? encode(value, 'strict') : viewOf(value);
  }

  #view(data: Uint8Array): Bytes {
    return new Bytes(data, this.#borrowed);
  }

  /** As in Python, a start past the end stays there, so that not even an empty needle is found. */
  #region(caller: string, region: Region | undefined): [number, number] {
    const { size } = this;
    const { start = 0, end = size } = readOptions(caller, region, ['start', 'end']);
    return [bound('start', start, size, 0, size + 1), bound('end', end, size, 0, size)];
  }
}
