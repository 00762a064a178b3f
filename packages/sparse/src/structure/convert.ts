import { addAt, flatnonzero, put, take } from '@ndkit/indexing';
import { type DType, type NDArray, zeros } from '@ndkit/ndarray-core';
import { allocateArray, borrowData } from '@ndkit/ndarray-core/kernel';
import { canonical } from './canonical.ts';
import {
  type Compressed,
  lineNumbers,
  type MatrixShape,
  orient,
  type Positions,
  positions,
  type SparseFormat,
} from './compressed.ts';

/** Where each of `count` lines will end, given the line of each element. The last entry is the total. */
function lineEnds(lines: Positions, count: number): [Positions, Int32Array] {
  const [indptr, ends] = positions(count + 1, true);
  addAt(indptr, [lines], 1);
  for (let line = 0; line < count; line++) ends[line + 1] += ends[line];
  return [indptr, ends];
}

/** Groups checked triplets into lines by a counting sort, and sums those that share a place. */
export function fromTriplets(
  format: SparseFormat,
  shape: MatrixShape,
  coordinates: readonly [row: Positions, col: Positions],
  values: NDArray,
): Compressed {
  const [lines, within] = orient(format, coordinates);
  const [lineOf, indexOf] = [lines, within].map(borrowData);
  const [indptr, starts] = lineEnds(lines, orient(format, shape)[0]);
  const [indices, index] = positions(values.size);
  const [origins, origin] = positions(values.size);
  // Each line fills from its end, so that its pointer comes to rest at its start.
  for (let k = lineOf.length - 1; k >= 0; k--) {
    const to = --starts[lineOf[k]];
    index[to] = indexOf[k];
    origin[to] = k;
  }
  return { format, shape, ...canonical(indptr, indices, values, origins) };
}

/** The row and the column of each stored element. */
export function coordinatesOf(matrix: Compressed): [row: Positions, col: Positions] {
  return orient(matrix.format, [lineNumbers(matrix), matrix.indices]);
}

function movedTo<D extends DType>(places: Positions, values: NDArray<D>): NDArray<D> {
  const result = allocateArray(values.dtype, [values.size]);
  put(result, places, values);
  return result;
}

/** The matrix itself if it has this format, and otherwise a copy that does. */
export function inFormat(format: SparseFormat, matrix: Compressed): Compressed {
  if (matrix.format === format) return matrix;
  // As in `fromTriplets`; but the old lines ascend, so the indices that they become need no sorting.
  const { shape } = matrix;
  const lineOf = borrowData(matrix.indices);
  const [indptr, starts] = lineEnds(matrix.indices, orient(format, shape)[0]);
  const [places, place] = positions(lineOf.length);
  for (let k = lineOf.length - 1; k >= 0; k--) place[k] = --starts[lineOf[k]];
  const indices = movedTo(places, lineNumbers(matrix));
  return { format, shape, indptr, indices, data: movedTo(places, matrix.data) };
}

export function fromDense(format: SparseFormat, dense: NDArray): Compressed {
  const byLine = format === 'csr' ? dense : dense.T;
  const [count, length] = byLine.shape;
  const indices = flatnonzero(byLine).astype('int32');
  const data = take(byLine, indices);
  const index = borrowData(indices);
  const [indptr, starts] = positions(count + 1, true);
  for (let line = 0, k = 0; line < count; line++) {
    const first = line * length;
    while (k < index.length && index[k] < first + length) index[k++] -= first;
    starts[line + 1] = k;
  }
  return { format, shape: [dense.shape[0], dense.shape[1]], indptr, indices, data };
}

export function toDense(matrix: Compressed): NDArray {
  const dense = zeros(matrix.shape, { dtype: matrix.data.dtype });
  const [row, col] = coordinatesOf(matrix).map(borrowData);
  const [places, place] = positions(row.length);
  for (let k = 0; k < row.length; k++) place[k] = row[k] * matrix.shape[1] + col[k];
  put(dense, places, matrix.data);
  return dense;
}
