import type { NDArray } from '@ndkit/ndarray-core';
import { allocateArray, borrowData } from '@ndkit/ndarray-core/kernel';
import { allocate } from './utf8/buffers.ts';
import { outcomeOf } from './utf8/compare.ts';

/** Rows as numbers below `count`, equal where their values are. A missing value is -1. */
export interface Coding {
  codes: Int32Array;
  count: number;
  /** The first row that has each code. */
  firstRows?: Int32Array;
  /** Set if every code occurs, and `codes` is a new array: the order in which they were given. */
  dense?: 'appearance' | 'sorted';
}

/** Looks each code up in `table`; -1 stays. */
export function translate(
  codes: Int32Array,
  table: Int32Array,
  out: Int32Array = allocate('int32', codes.length),
): Int32Array {
  for (let i = 0; i < codes.length; i++) out[i] = codes[i] < 0 ? -1 : table[codes[i]];
  return out;
}

/** Entry `code + 1` counts the rows with that code, so entry 0 counts the missing values. */
export function countCodes({ codes, count }: Coding): Int32Array {
  const counts = new Int32Array(count + 1);
  for (let i = 0; i < codes.length; i++) counts[codes[i] + 1]++;
  return counts;
}

/** `start`, `start + step` and so on, `count` times. */
export function ramp(count: number, start = 0, step = 1): Int32Array {
  const values = allocate('int32', count);
  for (let i = 0; i < count; i++) values[i] = start + i * step;
  return values;
}

/**
 * Numbers anew the codes that occur, in their own order if `sorted`, else in order of appearance.
 * `used` has the old code for each new one.
 */
export function renumber(
  coding: Coding,
  sorted: boolean,
  codeMissing: boolean,
): { codes: Int32Array; used: Int32Array } {
  const { codes, count, dense } = coding;
  if (dense === (sorted ? 'sorted' : 'appearance') && !(codeMissing && codes.includes(-1))) {
    return { codes, used: ramp(count) };
  }
  const renumbered = new Int32Array(count + 1).fill(-1);
  const used = new Int32Array(count + 1);
  let next = 0;
  const admit = (code: number): void => {
    if (renumbered[code + 1] >= 0 || (code < 0 && !codeMissing)) return;
    renumbered[code + 1] = next;
    used[next++] = code;
  };
  if (sorted) {
    const counts = countCodes(coding);
    for (let code = 0; code < count; code++) if (counts[code + 1] > 0) admit(code);
    if (counts[0] > 0) admit(-1);
  }
  const out = allocate('int32', codes.length);
  for (let i = 0; i < codes.length; i++) {
    admit(codes[i]);
    out[i] = renumbered[codes[i] + 1];
  }
  return { codes: out, used: used.slice(0, next) };
}

/** The rows in the order of their codes: a counting sort, which is stable. */
export function groupRows(coding: Coding, ascending: boolean, missingFirst: boolean): Int32Array {
  const { codes, count } = coding;
  const places = countCodes(coding);
  const missing = places[0];
  places[0] = missingFirst ? 0 : codes.length - missing;
  for (let k = 0, place = missingFirst ? missing : 0; k < count; k++) {
    const slot = ascending ? k + 1 : count - k;
    const size = places[slot];
    places[slot] = place;
    place += size;
  }
  const rows = allocate('int32', codes.length);
  for (let row = 0; row < codes.length; row++) rows[places[codes[row] + 1]++] = row;
  return rows;
}

/** The codes that `valueCounts` lists, stably sorted by `direction` times their counts. */
export function orderByCount(
  { codes, count, firstRows }: Coding,
  counts: Int32Array,
  direction: number,
  withMissing: boolean,
): Int32Array {
  let order = ramp(count);
  if (withMissing && counts[0] > 0) {
    const firstMissing = codes.indexOf(-1);
    const place = firstRows?.filter((row) => row < firstMissing).length ?? count;
    order = ramp(count + 1).map((k) => (k < place ? k : k === place ? -1 : k - 1));
  }
  return direction === 0
    ? order
    : order.sort((a, b) => direction * (counts[a + 1] - counts[b + 1]));
}

/** Marks where the order of `a[i]` against `b[i * step]` is among `outcomes`, and neither is -1. */
export function compareCodes(
  a: Int32Array,
  b: Int32Array,
  step: number,
  outcomes: number,
): NDArray<'bool'> {
  const result = allocateArray('bool', [a.length]);
  const marks = borrowData(result);
  for (let i = 0; i < a.length; i++) {
    const x = a[i];
    const y = b[i * step];
    marks[i] = Number((x | y) >= 0) & Number((outcomeOf(x - y) & outcomes) !== 0);
  }
  return result;
}
