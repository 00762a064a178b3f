// A spreadsheet runs a cell that starts with = + - or @, and shows it as text after an apostrophe
// (OWASP, "CSV Injection"). Text that already has apostrophes there gets one more, so that reading
// can always take one off.
import { APOSTROPHE, AT, EQUALS, MINUS, PLUS, POINT, SPACE, ZERO } from './ascii.ts';

function isPlainNumber(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    if (bytes[at] !== POINT && (bytes[at] - ZERO) >>> 0 > 9) return false;
  }
  return true;
}

/** Tells whether `bytes[start:end]` is a formula, after any apostrophes and white space. */
export function isFormula(bytes: Uint8Array, start: number, end: number): boolean {
  let at = start;
  while (at < end && (bytes[at] === APOSTROPHE || bytes[at] <= SPACE)) at++;
  if (at === end) return false;
  const first = bytes[at];
  if (first === PLUS || first === MINUS) return !isPlainNumber(bytes, at + 1, end);
  return first === EQUALS || first === AT;
}
