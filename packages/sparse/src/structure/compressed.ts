// CSR and CSC are one structure: a list of lines, which are rows or columns. The algorithms work out
// positions on int32 arrays, and leave the values, whatever their dtype, to `take`, `put` and `addAt`.
import { flatnonzero, take } from '@ndkit/indexing';
import { all, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { allocateArray, borrowData, MAX_ELEMENTS } from '@ndkit/ndarray-core/kernel';

/** Whether the lines are rows (compressed sparse row) or columns. */
export type SparseFormat = 'csr' | 'csc';

/** Rows and columns. */
export type MatrixShape = readonly [rows: number, columns: number];

/** A contiguous int32 vector that starts where its storage does. */
export type Positions = NDArray<'int32'>;

/** Line `i` has the elements `indptr[i]` up to `indptr[i + 1]` of `indices` and `data`. */
export interface Lines {
  readonly indptr: Positions;
  readonly indices: Positions;
  /** Contiguous from the start of its storage, as the other two are. */
  readonly data: NDArray;
}

/** A matrix whose indices ascend strictly within each line. */
export interface Compressed extends Lines {
  readonly format: SparseFormat;
  readonly shape: MatrixShape;
}

/** Turns a pair for (row, column) into one for (line, index), or back. */
export function orient<T>(format: SparseFormat, [a, b]: readonly [T, T]): [T, T] {
  return format === 'csr' ? [a, b] : [b, a];
}

export function transposed({ format, shape, indptr, indices, data }: Compressed): Compressed {
  const other = format === 'csr' ? 'csc' : 'csr';
  return { format: other, shape: [shape[1], shape[0]], indptr, indices, data };
}

/** Makes an int32 vector, and gives it with its typed array. */
export function positions(count: number, zeroed = false): [Positions, Int32Array] {
  if (count > MAX_ELEMENTS) {
    throw new ValueError(`a sparse matrix may store ${MAX_ELEMENTS} elements; this needs more`);
  }
  const array = allocateArray('int32', [count], zeroed);
  return [array, borrowData(array)];
}

/** The first place from `low` up to `high` whose value is at least `value`, or else `high`. */
export function lowerBound(sorted: Int32Array, value: number, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Where a block of whole lines from `line` on ends, if it has at most `size` lines and as many
 * elements. That is `line` itself if its own elements are too many.
 */
export function endOfBlock(starts: Int32Array, line: number, size: number): number {
  const furthest = Math.min(line + size + 1, starts.length);
  return lowerBound(starts, starts[line] + size + 1, line, furthest) - 1;
}

/** The line of each stored element. */
export function lineNumbers({ indptr, indices }: Lines): Positions {
  const starts = borrowData(indptr);
  const [result, lines] = positions(indices.size);
  for (let line = 0, k = 0; k < lines.length; line++) {
    for (const end = starts[line + 1]; k < end; k++) lines[k] = line;
  }
  return result;
}

/** Keeps the stored elements at the ascending positions `kept`. */
function keepOnly({ indptr, indices, data }: Lines, kept: Positions): Lines {
  const [old, at] = [borrowData(indptr), borrowData(kept)];
  const [result, starts] = positions(old.length);
  for (let line = 0, k = 0; line < old.length; line++) {
    while (k < at.length && at[k] < old[line]) k++;
    starts[line] = k;
  }
  return { indptr: result, indices: take(indices, kept), data: take(data, kept) };
}

export function withoutZeros(lines: Lines): Lines {
  return all(lines.data) ? lines : keepOnly(lines, flatnonzero(lines.data).astype('int32'));
}
