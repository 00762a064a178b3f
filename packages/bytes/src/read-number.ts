import { isDigit, isSpace } from './ascii.ts';
import { decodeUtf8 } from './utf8.ts';

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** So many digits make an exact double, and so does ten to this power. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

/**
 * Reads a short, plain decimal, and gives NaN for anything else. One division of exact values
 * rounds correctly (Clinger, "How to read floating point numbers accurately").
 */
function readShort(bytes: Uint8Array, start: number, end: number, allowPoint: boolean): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let value = 0;
  let point = -1;
  for (let i = first; i < end; i++) {
    if (isDigit(bytes[i])) value = value * 10 + (bytes[i] - ZERO);
    else if (bytes[i] === POINT && allowPoint && point < 0) point = i;
    else return NaN;
  }
  const digits = end - first - (point < 0 ? 0 : 1);
  if (digits < 1 || digits > EXACT_DIGITS) return NaN;
  if (point >= 0) value /= POWERS_OF_TEN[end - point - 1];
  return first > start ? -value : value;
}

/** The text without the white space around it, or the underscores between its digits. */
function bareText(bytes: Uint8Array, from: number, to: number): string {
  let [start, end] = [from, to];
  while (start < end && isSpace(bytes[start])) start++;
  while (start < end && isSpace(bytes[end - 1])) end--;
  const text = decodeUtf8(bytes, start, end);
  return text.includes('_') ? text.replace(/(?<=\d)_(?=\d)/g, '') : text;
}

/** Reads `bytes[start:end]` as Python's `int` does, exactly; `undefined` if it is no integer. */
export function readInteger(
  bytes: Uint8Array,
  start: number,
  end: number,
): number | bigint | undefined {
  const short = readShort(bytes, start, end, false);
  if (!Number.isNaN(short)) return short + 0; // turns -0 into 0
  const text = bareText(bytes, start, end);
  return /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
}

/** Reads `bytes[start:end]` as Python's `float` does; `undefined` if it is no number. */
export function readFloat(bytes: Uint8Array, start: number, end: number): number | undefined {
  const short = readShort(bytes, start, end, true);
  if (!Number.isNaN(short)) return short;
  const text = bareText(bytes, start, end);
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  if (/^[+-]?inf(inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return /^[+-]?nan$/i.test(text) ? NaN : undefined;
}
