import { errstate } from '@ndkit/errstate';
import { addAt, take } from '@ndkit/indexing';
import type { NDArray } from '@ndkit/ndarray-core';
import { borrowData } from '@ndkit/ndarray-core/kernel';
import { keepOnly, type Lines, type Positions, positions } from './compressed.ts';

/** Up to this length, insertion beats a call to the engine's sort. */
const SHORT_LINE = 48;

function insertionSort(keys: Int32Array, order: Int32Array, start: number, end: number): void {
  for (let k = start + 1; k < end; k++) {
    const key = keys[k];
    const origin = order[k];
    let to = k;
    for (; to > start && keys[to - 1] > key; to--) {
      keys[to] = keys[to - 1];
      order[to] = order[to - 1];
    }
    keys[to] = key;
    order[to] = origin;
  }
}

/** Sorts (key, origin) pairs as 64-bit integers, with the key in the high half. */
function pairSort(
  keys: Int32Array,
  order: Int32Array,
  start: number,
  end: number,
  halves: Int32Array,
): void {
  for (let k = start, i = 0; k < end; k++) {
    halves[i++] = order[k];
    halves[i++] = keys[k];
  }
  new BigUint64Array(halves.buffer, 0, end - start).sort();
  for (let k = start, i = 0; k < end; k++) {
    order[k] = halves[i++];
    keys[k] = halves[i++];
  }
}

/** Sorts each line and `order` along with it, and counts the indices that repeat the one before. */
function sortLines(starts: Int32Array, keys: Int32Array, order: Int32Array): number {
  let repeats = 0;
  let room = new Int32Array(0);
  for (let line = 1; line < starts.length; line++) {
    const start = starts[line - 1];
    const end = starts[line];
    let k = start + 1;
    while (k < end && keys[k - 1] < keys[k]) k++;
    if (k >= end) continue;
    if (end - start <= SHORT_LINE) insertionSort(keys, order, start, end);
    else {
      if (room.length < 2 * (end - start)) room = new Int32Array(2 * (end - start));
      pairSort(keys, order, start, end, room);
    }
    for (k = start + 1; k < end; k++) if (keys[k - 1] === keys[k]) repeats++;
  }
  return repeats;
}

function sumRepeats(lines: Lines, repeats: number): Lines {
  const [starts, keys] = [borrowData(lines.indptr), borrowData(lines.indices)];
  const [firsts, first] = positions(keys.length - repeats);
  const [sources, source] = positions(repeats);
  const [targets, target] = positions(repeats);
  for (let line = 1, k = 0, kept = 0; line < starts.length; line++) {
    for (let previous = -1; k < starts[line]; previous = keys[k++]) {
      if (keys[k] !== previous) first[kept++] = k;
      else {
        source[k - kept] = k;
        target[k - kept] = kept - 1;
      }
    }
  }
  const result = keepOnly(lines, firsts);
  errstate({ all: 'ignore' }, () => addAt(result.data, [targets], take(lines.data, sources)));
  return result;
}

/**
 * Sorts `indices` within each line, in place, and sums the elements that share a place. Element `k`
 * has the value `values[origins[k]]`, by default `values[k]`; the values are copied.
 */
export function canonical(
  indptr: Positions,
  indices: Positions,
  values: NDArray,
  origins: Positions = identity(indices.size),
): Lines {
  const repeats = sortLines(borrowData(indptr), borrowData(indices), borrowData(origins));
  const lines = { indptr, indices, data: take(values, origins) };
  return repeats === 0 ? lines : sumRepeats(lines, repeats);
}

function identity(count: number): Positions {
  const [result, order] = positions(count);
  for (let k = 0; k < count; k++) order[k] = k;
  return result;
}
