import { readFloat } from '@ndkit/bytes/kernel';
import { MINUS, PLUS, POINT, ZERO } from './ascii.ts';

/** So many digits make an exact double. */
export const EXACT_DIGITS = 15;

// biome-ignore format: a table
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** `a * b - product`, exactly, where `product` is `a * b` rounded (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const splitA = a * 134_217_729;
  const splitB = b * 134_217_729;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}

/**
 * `(head * shift + tail) / divisor`, correctly rounded, through twice the precision of a double.
 * It is NaN in the rare case that this is too near the middle between two doubles to tell.
 */
function divideLong(head: number, shift: number, tail: number, divisor: number): number {
  const high = head * shift;
  const low = productError(head, shift, high) + tail;
  const quotient = high / divisor;
  const back = quotient * divisor;
  const rest = (high - back - productError(quotient, divisor, back) + low) / divisor;
  const result = quotient + rest * (1 + 1e-12);
  return result === quotient + rest * (1 - 1e-12) ? result : NaN;
}

/** Reads decimal numbers from bytes, correctly rounded, and notes how each was written. */
export class NumberScanner {
  /** The digits before the mark. */
  wholeDigits = 0;
  /** The digits after the mark, or -1 without one. */
  fractionDigits = 0;
  hasExponent = false;
  startsWithZero = false;
  private readonly mark: number;

  constructor(mark: string) {
    this.mark = mark.charCodeAt(0);
  }

  /** Writes the number in `bytes[start:end]` to `values[row]`, and tells whether it is one. */
  read(bytes: Uint8Array, start: number, end: number, values: Float64Array, row: number): boolean {
    const negative = bytes[start] === MINUS;
    const first = negative || bytes[start] === PLUS ? start + 1 : start;
    let short = 0;
    let tail = 0;
    let tailDigits = 0;
    let point = -1;
    let at = first;
    // Nine digits fit 32 bits, whose arithmetic is quicker.
    for (const stop = Math.min(end, first + 9); at < stop; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 <= 9) short = (Math.imul(short, 10) + digit) | 0;
      else if (bytes[at] === this.mark && point < 0) point = at;
      else break;
    }
    let head = short;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 > 9) {
        if (bytes[at] !== this.mark || point >= 0) break;
        point = at;
      } else if (head < 1e14) {
        head = head * 10 + digit;
      } else {
        tail = tail * 10 + digit;
        tailDigits++;
      }
    }
    const fractionDigits = point < 0 ? 0 : at - point - 1;
    this.wholeDigits = (point < 0 ? at : point) - first;
    if (this.wholeDigits + fractionDigits === 0) return false;
    this.fractionDigits = point < 0 ? -1 : fractionDigits;
    this.startsWithZero = bytes[first] === ZERO;
    this.hasExponent = at < end;
    const places = at < end ? fractionDigits - readExponent(bytes, at, end) : fractionDigits;
    if (Number.isNaN(places)) return false;

    // One operation on exact values rounds correctly (Clinger, 1990).
    let value = NaN;
    if (places >= 0 && places <= 22) {
      if (tailDigits === 0) value = head / POWERS_OF_TEN[places];
      else if (tailDigits <= 5)
        value = divideLong(head, POWERS_OF_TEN[tailDigits], tail, POWERS_OF_TEN[places]);
    } else if (tailDigits === 0 && places < 0 && places >= -22) {
      value = head * POWERS_OF_TEN[-places];
    }
    if (Number.isNaN(value)) value = readSlowly(bytes.slice(first, end), point - first);
    values[row] = negative ? -value : value;
    return true;
  }
}

function readSlowly(copy: Uint8Array, point: number): number {
  if (point >= 0) copy[point] = POINT;
  return readFloat(copy, 0, copy.length) ?? NaN;
}

/** Reads such as `e-7`, and gives NaN for anything else. */
function readExponent(bytes: Uint8Array, start: number, end: number): number {
  const sign = bytes[start + 1];
  const first = sign === MINUS || sign === PLUS ? start + 2 : start + 1;
  // With more digits it is no double, but a code such as 12E4567.
  if ((bytes[start] | 0x20) !== 0x65 || first >= end || end - first > 3) return NaN;
  let exponent = 0;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) return NaN;
    exponent = exponent * 10 + digit;
  }
  return sign === MINUS ? -exponent : exponent;
}
