/** The bit in which the two cases of an ASCII letter differ. */
const CASE_BIT = 0x20;

export const isUpper = (byte: number): boolean => (byte - 0x41) >>> 0 < 26;
export const isLower = (byte: number): boolean => (byte - 0x61) >>> 0 < 26;
export const isAlpha = (byte: number): boolean => isLower(byte | CASE_BIT);
export const isDigit = (byte: number): boolean => (byte - 0x30) >>> 0 < 10;
export const isAlnum = (byte: number): boolean => isAlpha(byte) || isDigit(byte);
export const isSpace = (byte: number): boolean => byte === 0x20 || (byte - 0x09) >>> 0 < 5;
export const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

/** Puts the ASCII letters of `bytes[start:end]` in lower case, in place. */
export function lowerAscii(bytes: Uint8Array, start: number, end: number): void {
  for (let i = start; i < end; i++) bytes[i] ^= Number(isUpper(bytes[i])) * CASE_BIT;
}

/** Puts the ASCII letters of `bytes[start:end]` in upper case, in place. */
export function upperAscii(bytes: Uint8Array, start: number, end: number): void {
  for (let i = start; i < end; i++) bytes[i] ^= Number(isLower(bytes[i])) * CASE_BIT;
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
