import {
  type ArrayLike,
  asarray,
  type DType,
  type FloatDType,
  greaterEqual,
  type IntegerDType,
  type NDArray,
  type Scalar,
} from '@ndkit/ndarray-core';
import { borrowData, checkOptions, describe, writeScalar } from '@ndkit/ndarray-core/kernel';
import { type Coding, translate } from './coding.ts';
import type { AstypeOptions, StringsLike } from './options.ts';
import { StringArray } from './string-array.ts';
import { type ArrowBuffers, isValid, type StringBuffers, sizeOf } from './utf8/buffers.ts';
import { compareRows, extremeRow, GREATER, LESS } from './utf8/compare.ts';
import { decodeRow, decodeRows } from './utf8/decode.ts';
import { encodeOne, encodeRows } from './utf8/encode.ts';
import { joinRows } from './utf8/join.ts';
import { concatRows, sliceRows, takeRows } from './utf8/move.ts';
import { formatNumbers, parseNumbers } from './utf8/numbers.ts';
import { RowTable } from './utf8/row-table.ts';
import { sortRows } from './utf8/sort.ts';
import { validateBuffers } from './utf8/validate.ts';
import { countMissing, missingMask } from './utf8/validity.ts';

/** Keeps the constructor, which checks nothing, for this module. */
const TRUSTED = /* @__PURE__ */ Symbol('trusted');

/**
 * An immutable 1-D array of strings and missing values, held as Arrow holds a `Utf8` column: one
 * buffer of UTF-8, int32 offsets into it, and a validity bitmap.
 *
 * @example
 * const names = Strings.from(['Ada', null, 'Émile']);
 * names.upper().tolist(); // ['ADA', null, 'ÉMILE']
 */
export class Strings extends StringArray<Strings> {
  /** The Arrow buffers themselves, not copies: do not write to them. */
  readonly buffers: StringBuffers;

  private constructor(key: symbol, buffers: StringBuffers) {
    super();
    if (key !== TRUSTED) throw new TypeError('make Strings with Strings.from(), not with new');
    this.buffers = Object.freeze(buffers);
  }

  /** @internal Takes buffers that are known to be sound. */
  static wrap(buffers: StringBuffers): Strings {
    return new Strings(TRUSTED, buffers);
  }

  /**
   * Encodes JS strings; `null` and `undefined` are missing values. `Strings` are returned as is.
   *
   * @throws {TypeError} for a value that is not a string.
   * @throws {ValueError} for a lone surrogate, which UTF-8 cannot hold.
   * @throws {RangeError} for more than 2^31 - 1 bytes of text.
   */
  static from(values: StringsLike): Strings {
    return values instanceof StringArray ? values.toStrings() : Strings.wrap(encodeRows(values));
  }

  /**
   * A view of Arrow buffers, which are checked once and must not change afterwards. Only 64-bit
   * offsets are copied.
   *
   * @throws {ValueError} for offsets that descend or leave `data`, a short bitmap, or invalid UTF-8.
   * @example
   * Strings.fromBuffers({ offsets: Int32Array.of(0, 1, 3), data: Uint8Array.of(97, 98, 99) });
   */
  static fromBuffers(buffers: ArrowBuffers): Strings {
    return Strings.wrap(validateBuffers(buffers));
  }

  /**
   * Writes each element of a 1-D array as NumPy's `str` does, but NaN as a missing value. JS
   * numbers are written as integers if all are whole.
   *
   * @throws {ValueError} unless `values` has one axis.
   */
  static fromNumbers(values: ArrayLike): Strings {
    return Strings.wrap(formatNumbers(values));
  }

  /**
   * Copies the rows of `parts`, one part after another.
   *
   * @throws {RangeError} for more than 2^31 - 1 bytes of text.
   */
  static concat(parts: readonly StringsLike[]): Strings {
    if (!Array.isArray(parts)) throw new TypeError(`concat takes an array; got ${describe(parts)}`);
    return Strings.wrap(concatRows(parts.map((part) => Strings.from(part).buffers)));
  }

  get size(): number {
    return sizeOf(this.buffers);
  }

  get nbytes(): number {
    const { offsets, validity } = this.buffers;
    return offsets.byteLength + offsets[this.size] - offsets[0] + (validity?.length ?? 0);
  }

  /** The number of missing values. */
  get nullCount(): number {
    return countMissing(this.buffers);
  }

  isna(): NDArray<'bool'> {
    return missingMask(this.buffers);
  }

  tolist(): (string | null)[] {
    return decodeRows(this.buffers);
  }

  toStrings(): Strings {
    return this;
  }

  /**
   * For each of `values`, the first row here that equals it, or -1. A missing value matches a
   * missing value.
   *
   * @example
   * Strings.from(['a', 'b']).getIndexer(['b', 'x']); // [1, -1]
   */
  getIndexer(values: StringsLike): NDArray<'int32'> {
    const table = new RowTable(this.buffers);
    table.addAll();
    return asarray(table.findAll(Strings.from(values).buffers));
  }

  isin(values: StringsLike): NDArray<'bool'> {
    return greaterEqual(Strings.from(values).getIndexer(this), 0);
  }

  fillna(value: string): Strings {
    const standIn = encodeOne('value', value);
    return Strings.wrap(joinRows(this.size, [{ rows: this.buffers, step: 1, standIn }]));
  }

  cat(other: string | StringsLike, options?: { sep?: string; naRep?: string }): Strings {
    checkOptions('cat', options, ['sep', 'naRep']);
    const { sep = '', naRep } = options ?? {};
    const standIn = naRep === undefined ? undefined : encodeOne('naRep', naRep);
    const { buffers, step } = this.operand(other);
    const pieces = [
      { rows: this.buffers, step: 1, standIn },
      { rows: encodeOne('sep', sep), step: 0 },
      { rows: buffers, step, standIn },
    ];
    return Strings.wrap(joinRows(this.size, pieces));
  }

  astype<D extends IntegerDType | FloatDType>(dtype: D, options?: AstypeOptions): NDArray<D> {
    return parseNumbers(this.buffers, dtype, options);
  }

  /** The first value in code point order, or `null` if all are missing. */
  min(): string | null {
    return this.extreme(LESS);
  }

  /** The last value in code point order, or `null` if all are missing. */
  max(): string | null {
    return this.extreme(GREATER);
  }

  /** @internal */
  protected get labels(): StringBuffers {
    return this.buffers;
  }

  /** @internal */
  protected read(row: number): string | null {
    return decodeRow(this.buffers, row);
  }

  /** @internal */
  protected pick(rows: Int32Array): Strings {
    return Strings.wrap(takeRows(this.buffers, rows));
  }

  /** @internal */
  protected range(start: number, count: number): Strings {
    return Strings.wrap(sliceRows(this.buffers, start, count));
  }

  /** @internal */
  protected coding(sorted: boolean): Coding {
    const table = new RowTable(this.buffers);
    const codes = table.addAll();
    const firstRows = table.firstRows();
    const count = firstRows.length;
    if (!sorted) return { codes, count, firstRows, dense: 'appearance' };
    const order = sortRows(takeRows(this.buffers, firstRows));
    const ranks = new Int32Array(count);
    for (let rank = 0; rank < count; rank++) ranks[order[rank]] = rank;
    translate(codes, ranks, codes);
    return { codes, count, firstRows: order.map((code) => firstRows[code]), dense: 'sorted' };
  }

  /** @internal */
  protected decode({ firstRows }: Required<Coding>, codes: Int32Array): Strings {
    return this.pick(translate(codes, firstRows));
  }

  /** @internal */
  protected spread<D extends DType>(answers: NDArray<D>, na: Scalar): NDArray<D> {
    const { validity } = this.buffers;
    if (validity === null) return answers;
    const data = borrowData(answers);
    for (let row = 0; row < answers.size; row++) {
      if (!isValid(validity, row)) writeScalar(data, answers.info, row, na);
    }
    return answers;
  }

  /** @internal */
  protected relabel(labels: StringBuffers): Strings {
    return Strings.wrap(labels);
  }

  /** @internal */
  protected compare(other: string | null | StringsLike, outcomes: number): NDArray<'bool'> {
    const { buffers, step } = this.operand(other);
    return compareRows(this.buffers, buffers, step, outcomes);
  }

  /** @internal */
  protected describe(rows: string): string {
    return `Strings(${rows})`;
  }

  private extreme(outcome: number): string | null {
    const row = extremeRow(this.buffers, outcome);
    return row < 0 ? null : this.read(row);
  }

  /** Row `i` here goes with row `i * step` of the operand. */
  private operand(other: string | null | StringsLike): { buffers: StringBuffers; step: number } {
    if (typeof other === 'string' || other === null)
      return { buffers: encodeRows([other]), step: 0 };
    const strings = Strings.from(other);
    this.checkSameSize(strings);
    return { buffers: strings.buffers, step: 1 };
  }
}
