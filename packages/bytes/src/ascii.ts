/** The bit in which the two cases of an ASCII letter differ. */
const CASE_BIT = 0x20;

export const isUpper = (byte: number): boolean => (byte - 0x41) >>> 0 < 26;
export const isLower = (byte: number): boolean => (byte - 0x61) >>> 0 < 26;
export const isAlpha = (byte: number): boolean => isLower(byte | CASE_BIT);
export const isDigit = (byte: number): boolean => (byte - 0x30) >>> 0 < 10;
export const isAlnum = (byte: number): boolean => isAlpha(byte) || isDigit(byte);
export const isSpace = (byte: number): boolean => byte === 0x20 || (byte - 0x09) >>> 0 < 5;
export const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

/** Times a byte, gives a word with four of it. */
export const EACH_BYTE = 0x01010101;

/** Changes the case of the 26 letters from `first` on, four bytes at a time. */
function flipCase(bytes: Uint8Array, start: number, end: number, first: number): void {
  const words = new DataView(bytes.buffer, bytes.byteOffset, end);
  // Added to seven bits, these carry into the eighth from the first letter on, and after the last.
  const fromFirst = (0x80 - first) * EACH_BYTE;
  const afterLast = (0x80 - first - 26) * EACH_BYTE;
  let i = start;
  for (; i + 4 <= end; i += 4) {
    const word = words.getInt32(i, true);
    const low = word & 0x7f7f7f7f;
    const letters = (low + fromFirst) & ~(low + afterLast) & ~word & 0x80808080;
    words.setInt32(i, word ^ (letters >>> 2), true);
  }
  for (; i < end; i++) if ((bytes[i] - first) >>> 0 < 26) bytes[i] ^= CASE_BIT;
}

/** Puts the ASCII letters of `bytes[start:end]` in lower case, in place. */
export function lowerAscii(bytes: Uint8Array, start: number, end: number): void {
  flipCase(bytes, start, end, 0x41);
}

/** Puts the ASCII letters of `bytes[start:end]` in upper case, in place. */
export function upperAscii(bytes: Uint8Array, start: number, end: number): void {
  flipCase(bytes, start, end, 0x61);
}

/** Gives each run of ASCII letters in `bytes[start:end]` one capital, at its start, in place. */
export function titleAscii(bytes: Uint8Array, start: number, end: number): void {
  let inWord = false;
  for (let i = start; i < end; i++) {
    const byte = bytes[i];
    if (inWord ? isUpper(byte) : isLower(byte)) bytes[i] ^= CASE_BIT;
    inWord = isAlpha(byte);
  }
}
