import { put, take } from '@ndkit/indexing';
import { type NDArray, zeros } from '@ndkit/ndarray-core';
import { allocateArray, borrowData, createView } from '@ndkit/ndarray-core/kernel';
import { canonical } from './canonical.ts';
import { type Compressed, type Lines, lowerBound, orient, positions } from './compressed.ts';
import { copyRuns } from './copy-runs.ts';

/** Checked indices along one axis: evenly spaced, or listed. */
export type Choice = { start: number; step: number; count: number } | Int32Array;

/** Calls `found` with each chosen element from `k` up to `end`, and its new index. */
type Scan = (k: number, end: number, found: (k: number, index: number) => void) => void;

const countOf = (choice: Choice): number => ('count' in choice ? choice.count : choice.length);

function scanner(indices: Int32Array, choice: Choice): Scan {
  if ('count' in choice) {
    const { start, step, count } = choice;
    if (count === 0) return () => undefined;
    const last = start + (count - 1) * step;
    const [least, most] = step > 0 ? [start, last] : [last, start];
    return (from, end, found) => {
      for (let k = lowerBound(indices, least, from, end); k < end && indices[k] <= most; k++) {
        const index = (indices[k] - start) / step;
        if (index === (index | 0)) found(k, index | 0);
      }
    };
  }
  const order = choice.map((_, i) => i).sort((i, j) => choice[i] - choice[j]);
  const sorted = order.map((i) => choice[i]);
  return (from, end, found) => {
    for (let k = from, i = 0; k < end; k++) {
      i = lowerBound(sorted, indices[k], i, sorted.length);
      for (; i < sorted.length && sorted[i] === indices[k]; i++) found(k, order[i]);
    }
  };
}

const nth = (choice: Choice, i: number): number =>
  'count' in choice ? choice.start + i * choice.step : choice[i];

/** Copies whole lines, which need neither searching nor sorting. */
function wholeLines(matrix: Lines, lines: Choice): Lines {
  const old = borrowData(matrix.indptr);
  const [indptr, starts] = positions(countOf(lines) + 1, true);
  const [, firsts] = positions(starts.length - 1);
  const [, lengths] = positions(starts.length - 1);
  let count = 0;
  for (let i = 0; i < firsts.length; i++) {
    const line = nth(lines, i);
    const first = old[line];
    const length = old[line + 1] - first;
    count += length;
    firsts[i] = first;
    lengths[i] = length;
    starts[i + 1] = count;
  }
  const runs = { firsts, lengths, starts };
  const indices = copyRuns(positions(count)[0], matrix.indices, runs);
  const data = copyRuns(allocateArray(matrix.data.dtype, [count]), matrix.data, runs);
  return { indptr, indices, data };
}

/** Copies the elements that lie in both a chosen row and a chosen column. */
export function submatrix(matrix: Compressed, rows: Choice, columns: Choice): Compressed {
  const { format } = matrix;
  const [lines, within] = orient(format, [rows, columns]);
  const shape = [countOf(rows), countOf(columns)] as const;
  if ('count' in within && within.step === 1 && within.count === orient(format, matrix.shape)[1]) {
    return { format, shape, ...wholeLines(matrix, lines) };
  }
  const old = borrowData(matrix.indptr);
  const scan = scanner(borrowData(matrix.indices), within);
  const [indptr, starts] = positions(countOf(lines) + 1, true);
  let count = 0;
  const visit = (found: Parameters<Scan>[2]): void => {
    count = 0;
    for (let i = 0; i + 1 < starts.length; i++) {
      const line = nth(lines, i);
      scan(old[line], old[line + 1], found);
      starts[i + 1] = count;
    }
  };
  visit(() => count++);
  const [indices, index] = positions(count);
  const [origins, origin] = positions(count);
  visit((k, newIndex) => {
    origin[count] = k;
    index[count++] = newIndex;
  });
  return { format, shape, ...canonical(indptr, indices, matrix.data, origins) };
}

/** Where the element at a checked row and column is stored, or -1. */
export function locate(matrix: Compressed, row: number, column: number): number {
  const [line, index] = orient(matrix.format, [row, column]);
  const [starts, indices] = [borrowData(matrix.indptr), borrowData(matrix.indices)];
  const k = lowerBound(indices, index, starts[line], starts[line + 1]);
  return k < starts[line + 1] && indices[k] === index ? k : -1;
}

/** A dense vector of `count` elements, of which `storedAt` gives the positions, or -1 for a zero. */
export function elements(data: NDArray, count: number, storedAt: (i: number) => number): NDArray {
  const [sources, source] = positions(count);
  const [targets, target] = positions(count);
  let found = 0;
  for (let i = 0; i < count; i++) {
    source[found] = storedAt(i);
    if (source[found] >= 0) target[found++] = i;
  }
  const result = zeros([count], { dtype: data.dtype });
  put(result, createView(targets, [found], [1]), take(data, createView(sources, [found], [1])));
  return result;
}
