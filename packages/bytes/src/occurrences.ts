import { allocate } from './memory.ts';
import { Needle } from './needle.ts';

/**
 * Visits the start of each match, without overlaps, up to `limit` of them unless that is negative.
 * Returns how many there were. An empty needle matches before each byte, and at the end.
 */
export function forEachMatch(
  text: Uint8Array,
  needle: Uint8Array,
  limit: number,
  visit?: (at: number) => void,
): number {
  const prepared = new Needle(needle);
  let count = 0;
  for (let start = 0; count !== limit; count++) {
    const at = prepared.find(text, start, text.length);
    if (at < 0) break;
    visit?.(at);
    start = at + Math.max(1, needle.length);
  }
  return count;
}

/** A copy with `replacement` for the first `limit` matches. It is sized before it is made. */
export function replace(
  text: Uint8Array,
  needle: Uint8Array,
  replacement: Uint8Array,
  limit: number,
): Uint8Array {
  const count = forEachMatch(text, needle, limit);
  const result = allocate(text.length + count * (replacement.length - needle.length));
  let [read, written] = [0, 0];
  const append = (from: Uint8Array, start: number, end: number): void => {
    // A short run is not worth a view and a call.
    if (end - start > 32) result.set(from.subarray(start, end), written);
    else for (let i = start; i < end; i++) result[written + i - start] = from[i];
    written += end - start;
  };
  forEachMatch(text, needle, count, (at) => {
    append(text, read, at);
    append(replacement, 0, replacement.length);
    read = at + needle.length;
  });
  append(text, read, text.length);
  return result;
}
