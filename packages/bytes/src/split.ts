import { isSpace } from './ascii.ts';
import { ValueError } from './errors.ts';
import { Needle } from './needle.ts';

/** Views of the parts between separators. Parts that are left out do not count towards `limit`. */
export function splitAt(
  text: Uint8Array,
  separator: Uint8Array,
  limit: number,
  ignoreEmpty: boolean,
): Uint8Array[] {
  if (separator.length === 0) throw new ValueError('the separator cannot be empty');
  const needle = new Needle(separator);
  const parts: Uint8Array[] = [];
  let start = 0;
  for (;;) {
    const at = needle.find(text, start, text.length);
    const isKept = at > start || !ignoreEmpty;
    if (at < 0 || (isKept && parts.length === limit)) break;
    if (isKept) parts.push(text.subarray(start, at));
    start = at + separator.length;
  }
  if (start < text.length || !ignoreEmpty) parts.push(text.subarray(start));
  return parts;
}

/** Views of the parts between runs of white space. */
export function splitAtSpace(text: Uint8Array, limit: number): Uint8Array[] {
  const parts: Uint8Array[] = [];
  for (let start = 0; start < text.length; start++) {
    if (isSpace(text[start])) continue;
    let end = parts.length === limit ? text.length : start;
    while (end < text.length && !isSpace(text[end])) end++;
    parts.push(text.subarray(start, end));
    start = end;
  }
  return parts;
}

/** A view without the bytes of `chars` at its ends. */
export function strip(
  text: Uint8Array,
  chars: Uint8Array,
  leading: boolean,
  trailing: boolean,
): Uint8Array {
  const unwanted = new Set(chars);
  let [start, end] = [0, text.length];
  while (leading && start < end && unwanted.has(text[start])) start++;
  while (trailing && start < end && unwanted.has(text[end - 1])) end--;
  return text.subarray(start, end);
}
