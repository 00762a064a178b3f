import { Needle } from '@ndkit/bytes/kernel';
import { type NDArray, ValueError } from '@ndkit/ndarray-core';
import { allocateArray, borrowData, describe } from '@ndkit/ndarray-core/kernel';
import { RE2JS } from 're2js';
import { type StringBuffers, sizeOf, wordsOf } from './buffers.ts';
import { sameBytes } from './compare.ts';
import { decodeRows } from './decode.ts';
import { encodeOne } from './encode.ts';
import { sliceRows } from './move.ts';

export type Anchor = 'contains' | 'startswith' | 'endswith';

const METACHARACTER = /[\\^$.|?*+()[\]{}]/;

/** So many rows are JS strings at a time. */
const REGEX_ROWS = 4096;

/** Searches all the text as one, and drops a match that crosses the end of its row. */
function markContaining(
  marks: Uint8Array,
  { offsets, data }: StringBuffers,
  bytes: Uint8Array,
): void {
  const needle = new Needle(bytes);
  const end = offsets[marks.length];
  for (let row = 0; row < marks.length; row++) {
    // A search may reread as many bytes as the needle has, so none starts in a shorter row.
    if (offsets[row + 1] - offsets[row] < bytes.length) continue;
    const at = needle.find(data, offsets[row], end);
    if (at < 0) return;
    while (offsets[row + 1] <= at) row++;
    if (at + bytes.length <= offsets[row + 1]) marks[row] = 1;
  }
}

function markAffix(
  marks: Uint8Array,
  { offsets, data }: StringBuffers,
  bytes: Uint8Array,
  atEnd: boolean,
): void {
  const [words, affix] = [wordsOf(data), wordsOf(bytes)];
  const { length } = bytes;
  for (let row = 0; row < marks.length; row++) {
    const first = offsets[row];
    const last = offsets[row + 1] - length;
    if (first <= last && sameBytes(words, atEnd ? last : first, affix, 0, length)) marks[row] = 1;
  }
}

function compile(source: string, anchor: Anchor, matchCase: boolean): RE2JS {
  const flags = matchCase ? 0 : RE2JS.CASE_INSENSITIVE;
  try {
    // On its own first, or a pattern like `a)(b` would pass inside the group.
    const regex = RE2JS.compile(source, flags);
    if (anchor === 'contains') return regex;
    return RE2JS.compile(anchor === 'startswith' ? `\\A(?:${source})` : `(?:${source})\\z`, flags);
  } catch (cause) {
    const reason = `${describe(source)} is not an RE2 pattern: ${(cause as Error).message}`;
    throw new ValueError(`${reason}. For plain text, pass { regex: false }`, { cause });
  }
}

function markMatching(marks: Uint8Array, rows: StringBuffers, regex: RE2JS): void {
  for (let start = 0; start < marks.length; start += REGEX_ROWS) {
    const texts = decodeRows(sliceRows(rows, start, Math.min(REGEX_ROWS, marks.length - start)));
    texts.forEach((text, i) => {
      if (text !== null && regex.test(text)) marks[start + i] = 1;
    });
  }
}

/** Marks the rows that match any of `patterns`. The mark of a missing row means nothing. */
export function search(
  rows: StringBuffers,
  patterns: readonly string[],
  anchor: Anchor,
  regex: boolean,
  matchCase: boolean,
): NDArray<'bool'> {
  const result = allocateArray('bool', [sizeOf(rows)], true);
  const marks = borrowData(result);
  for (const pattern of patterns) {
    const { data } = encodeOne('pattern', pattern);
    if (!matchCase || (regex && METACHARACTER.test(pattern))) {
      markMatching(marks, rows, compile(regex ? pattern : RE2JS.quote(pattern), anchor, matchCase));
    } else if (data.length === 0) marks.fill(1);
    else if (anchor === 'contains') markContaining(marks, rows, data);
    else markAffix(marks, rows, data, anchor === 'endswith');
  }
  return result;
}
