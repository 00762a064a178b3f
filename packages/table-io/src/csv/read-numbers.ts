import { readInteger } from '@ndkit/bytes/kernel';
import type { NDArray } from '@ndkit/ndarray-core';
import { allocateArray, dataOf, wordsOf } from '@ndkit/ndarray-core/kernel';
import { Column } from '@ndkit/series';
import { MissingRows, release } from '../buffers.ts';
import type { Cells } from './cells.ts';
import { EXACT_DIGITS, NumberScanner } from './number-scanner.ts';

export type Mark = '.' | ',';

/** A column read with one decimal mark. */
export interface Numbers {
  /** `undefined` if it holds integers that 64 bits cannot. */
  readonly column: Column | undefined;
  /** Whether some cell could not have been written with the other mark. */
  readonly provesMark: boolean;
  /** A row such as `1.234`, which has another value with the other mark, or -1. */
  readonly doubtful: number;
}

export interface NumberStyle {
  readonly mark: Mark;
  readonly thousands?: string;
  /** Whether `007` is a number rather than an id. */
  readonly allowZeros: boolean;
}

const DOUBTFUL = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;
const INFINITY = /^[-+]?inf(inity)?$/i;

/** Gives a function that rewrites a cell with groups of digits, or a true minus sign, plainly. */
function ungrouper({ mark, thousands }: NumberStyle): (text: string) => Uint8Array {
  const gap = `[${thousands ?? `${mark === '.' ? ',' : '.'} '’\u00a0\u202f\u2009`}]`;
  // Groups have three digits, but in India all but the last have two.
  const groups = String.raw`[1-9]\d{0,2}(${gap})(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}`;
  const grouped = new RegExp(String.raw`^[-+]?${groups}(?:[${mark}]\d*)?$`);
  const encoder = new TextEncoder();
  return (text) => {
    const signed = text.trim().replace(/^−/, '-');
    const found = grouped.exec(signed);
    return encoder.encode(found ? signed.replaceAll(found[1], '') : signed);
  };
}

/** Moves whole doubles to int64. NaN becomes 0. */
function toIntegers(floats: NDArray<'float64'>): NDArray<'int64'> {
  const integers = allocateArray('int64', floats.shape);
  const [values, words] = [dataOf(floats), wordsOf(integers)];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    words[2 * row] = value;
    words[2 * row + 1] = Math.floor(value / 2 ** 32);
  }
  release(floats);
  return integers;
}

/** Reads a column of integers again, because some have more digits than a double. */
function readLongIntegers(cells: Cells, ungroup: (text: string) => Uint8Array): Column | undefined {
  const integers = allocateArray('int64', [cells.size], true);
  const values = dataOf(integers);
  const missing = new MissingRows(cells.size);
  let [least, most] = [0n, 0n];
  for (let row = 0; row < cells.size; row++) {
    if (!cells.seek(row)) {
      missing.add(row);
      continue;
    }
    const value = BigInt(
      readInteger(cells.bytes, cells.start, cells.end) ??
        new TextDecoder().decode(ungroup(cells.text())),
    );
    if (value < least) least = value;
    if (value > most) most = value;
    values[row] = value;
  }
  const valid = missing.valid();
  if (least >= -(2n ** 63n) && most < 2n ** 63n) return Column.from(integers, { valid });
  return least === 0n && most < 2n ** 64n
    ? Column.from(integers.astype('uint64'), { valid })
    : undefined;
}

/** Reads a column as int64 or float64, or returns the first row that is no number. */
export function readNumbers(cells: Cells, style: NumberStyle): Numbers | number {
  const { size, bytes } = cells;
  const number = new NumberScanner(style.mark);
  const ungroup = ungrouper(style);
  const floats = allocateArray('float64', [size]);
  const values = dataOf(floats);
  const missing = new MissingRows(size);
  let isWhole = true;
  let digits = 0;
  let provesMark = false;
  let doubtful = -1;
  for (let row = 0; row < size; row++) {
    if (!cells.seek(row)) {
      values[row] = NaN;
      missing.add(row);
      continue;
    }
    if (!number.read(bytes, cells.start, cells.end, values, row)) {
      const text = cells.text();
      if (INFINITY.test(text) || /^[-+]?nan$/i.test(text)) {
        values[row] = INFINITY.test(text) ? Number(text.replace(/inf.*/i, 'Infinity')) : NaN;
        isWhole = false;
        continue;
      }
      const plain = ungroup(text);
      if (!number.read(plain, 0, plain.length, values, row)) {
        release(floats);
        return row;
      }
      if (!DOUBTFUL.test(text)) provesMark ||= /[.,]/.test(text);
      else if (doubtful < 0) doubtful = row;
    }
    const { wholeDigits, fractionDigits, startsWithZero, hasExponent } = number;
    if (startsWithZero && wholeDigits > 1 && fractionDigits < 0 && !style.allowZeros) {
      release(floats);
      return row;
    }
    if (wholeDigits > digits) digits = wholeDigits;
    if (fractionDigits >= 0 || hasExponent) isWhole = false;
    if (fractionDigits < 0 || provesMark) continue;
    provesMark =
      fractionDigits !== 3 || wholeDigits === 0 || wholeDigits > 3 || startsWithZero || hasExponent;
    if (doubtful < 0) doubtful = row;
  }
  if (!isWhole || digits === 0) return { column: Column.from(floats), provesMark, doubtful };
  const column =
    digits > EXACT_DIGITS
      ? readLongIntegers(cells, ungroup)
      : Column.from(toIntegers(floats), { valid: missing.valid() });
  return { column, provesMark, doubtful };
}
