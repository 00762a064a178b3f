const BASE = 86;
const ZERO = 40;

/**
 * Reads a module as `scripts/kernels` embeds it. Each byte is a digit in base 86, from `(` to `}`,
 * after `%` if 86 is to be added, or `&` if 172. Packages built for the first release embed base64.
 */
export function decodeWasm(text: string): Uint8Array<ArrayBuffer> {
  // A module begins with a zero byte, which is `A` only in base64.
  if (text[0] === 'A') return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0) bytes[length] = text[i] === '%' ? BASE : 2 * BASE;
    else bytes[length++] += digit;
  }
  return bytes.subarray(0, length);
}
