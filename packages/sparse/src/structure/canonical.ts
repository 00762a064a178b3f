import { errstate } from '@ndkit/errstate';
import { addAt, flatnonzero, get, take } from '@ndkit/indexing';
import { arange, equal, type NDArray, subtract } from '@ndkit/ndarray-core';
import { allocateArray, borrowData, createView } from '@ndkit/ndarray-core/kernel';
import { type Lines, type Positions, positions } from './compressed.ts';
import { copyRuns, type Runs } from './copy-runs.ts';
import { sortLines } from './sort-lines.ts';

/** The elements whose index repeats the one before in their line. */
function findRepeats(indptr: Positions, indices: Positions): Positions {
  const starts = borrowData(indptr);
  const found = flatnonzero(equal(get(indices, ':-1'), get(indices, '1:'))).astype('int32');
  const places = borrowData(found);
  let count = 0;
  for (let i = 0, line = 0; i < places.length; i++) {
    const k = places[i] + 1;
    while (starts[line] < k) line++;
    if (starts[line] > k) places[count++] = k;
  }
  return createView(found, [count], [1]);
}

/** What is left of `size` elements without those at the ascending places `gaps`. */
function runsBetween(gaps: Int32Array, size: number): Runs {
  const [firsts, lengths, starts] = [1, 1, 2].map((more) => positions(gaps.length + more)[1]);
  starts[0] = 0;
  for (let i = 0; i <= gaps.length; i++) {
    firsts[i] = i > 0 ? gaps[i - 1] + 1 : 0;
    lengths[i] = (i < gaps.length ? gaps[i] : size) - firsts[i];
    starts[i + 1] = starts[i] + lengths[i];
  }
  return { firsts, lengths, starts };
}

function sumRepeats(lines: Lines, repeats: Positions): Lines {
  const old = borrowData(lines.indptr);
  const gaps = borrowData(repeats).subarray(0, repeats.size);
  const [indptr, starts] = positions(old.length);
  for (let line = 0, before = 0; line < old.length; line++) {
    while (before < gaps.length && gaps[before] < old[line]) before++;
    starts[line] = old[line] - before;
  }
  const runs = runsBetween(gaps, lines.data.size);
  const size = lines.data.size - gaps.length;
  const indices = copyRuns(positions(size)[0], lines.indices, runs);
  const data = copyRuns(allocateArray(lines.data.dtype, [size]), lines.data, runs);
  const targets = subtract(repeats, arange(1, gaps.length + 1, { dtype: 'int32' }));
  errstate({ all: 'ignore' }, () => addAt(data, [targets], take(lines.data, repeats)));
  return { indptr, indices, data };
}

/**
 * Sorts `indices` within each line, in place, and sums the elements that share a place. Element `k`
 * has the value `values[origins[k]]`, by default `values[k]`; the values are copied.
 */
export function canonical(
  indptr: Positions,
  indices: Positions,
  values: NDArray,
  origins: Positions = arange(indices.size, { dtype: 'int32' }),
): Lines {
  sortLines(borrowData(indptr), borrowData(indices), borrowData(origins));
  const lines = { indptr, indices, data: take(values, origins) };
  const repeats = findRepeats(indptr, indices);
  return repeats.size === 0 ? lines : sumRepeats(lines, repeats);
}
