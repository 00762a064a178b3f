import { flatnonzero, type Index, indexExp, Slice, slice } from '@ndkit/indexing';
import {
  type ArrayLike,
  atleast2d,
  broadcastArrays,
  type DType,
  IndexError,
  max,
  min,
  type NDArray,
  scope,
} from '@ndkit/ndarray-core';
import {
  asarrayPreferIntegers,
  borrowData,
  describeShape,
  hasKind,
  outOfBounds,
} from '@ndkit/ndarray-core/kernel';
import { checkSparse, SparseMatrix } from './sparse-matrix.ts';
import type { Compressed } from './structure/compressed.ts';
import { fromDense } from './structure/convert.ts';
import { type Choice, elements, locate, submatrix } from './structure/select.ts';

type Listed = NDArray<'int32'>;

/** One entry for the rows and one for the columns. */
function entriesOf(index: Index[]): (Slice | ArrayLike)[] {
  const entries: Index[] = [...indexExp(...index)];
  const given = entries.filter((entry) => entry !== '...');
  if (given.length > 2 || entries.length > given.length + 1 || given.includes(null)) {
    throw new IndexError(
      "a sparse matrix takes an index for its rows and one for its columns, one '...' at most, and no newaxis",
    );
  }
  const gap = entries.includes('...') ? entries.indexOf('...') : given.length;
  const whole = new Array<Slice>(2 - given.length).fill(slice());
  return given.toSpliced(gap, 0, ...whole) as (Slice | ArrayLike)[];
}

/** Checks integers or a mask, and copies them as indices from 0 up to `length`. */
function listed(entry: ArrayLike, length: number, axis: number): Listed {
  const array = asarrayPreferIntegers(entry);
  if (array.dtype === 'bool') {
    if (array.ndim === 1 && array.size === length) return flatnonzero(array).astype('int32');
    throw new IndexError(
      `a mask for axis ${axis} must have shape (${length},); got ${describeShape(array.shape)}`,
    );
  }
  if (array.ndim > 2 || (array.size > 0 && !hasKind(array.dtype, 'iu'))) {
    throw new IndexError(
      `an index must hold integers or booleans on at most two axes; got ${array.dtype} of shape ${describeShape(array.shape)}`,
    );
  }
  for (const end of array.size > 0 ? [min, max] : []) {
    const index = end(array, { keepdims: true }).itemBigInt();
    if (index < -length || index >= length) throw outOfBounds(index, length, axis);
  }
  const result = array.astype('int32');
  const indices = borrowData(result);
  for (let i = 0; i < indices.length; i++) if (indices[i] < 0) indices[i] += length;
  return result;
}

function pairwise(matrix: Compressed, rows: Listed, columns: Listed): Compressed {
  const sides = (a: NDArray): number[] => atleast2d(a).shape as number[];
  const others = sides(columns);
  if (sides(rows).some((side, i) => side !== others[i] && side !== 1 && others[i] !== 1)) {
    throw new IndexError(
      `index arrays of shapes ${describeShape(rows.shape)} and ${describeShape(columns.shape)} cannot be paired; for a block, use ix_`,
    );
  }
  const pair = broadcastArrays(rows, columns);
  const [row, column] = pair.map((a) => borrowData(a.flatten()));
  const values = elements(matrix.data, row.length, (i) => locate(matrix, row[i], column[i]));
  return fromDense(matrix.format, values.reshape(sides(pair[0])));
}

function select(matrix: Compressed, index: Index[]): Compressed {
  const { shape } = matrix;
  const [rows, columns] = entriesOf(index).map((entry, axis) =>
    entry instanceof Slice ? entry : listed(entry, shape[axis], axis),
  );
  if (!(rows instanceof Slice || columns instanceof Slice)) {
    const isBlock =
      (columns.ndim === 0 && rows.ndim < 2) ||
      (atleast2d(rows).shape[1] === 1 && atleast2d(columns).shape[0] === 1);
    if (!isBlock) return pairwise(matrix, rows, columns);
  }
  const choice = (entry: Slice | Listed, axis: number): Choice => {
    if (entry instanceof Slice) return entry.resolve(shape[axis]);
    if (entry.ndim < 2 || entry.shape.includes(1)) return borrowData(entry);
    throw new IndexError(
      `an index of shape ${describeShape(entry.shape)} beside a slice would give three axes`,
    );
  };
  return submatrix(matrix, choice(rows, 0), choice(columns, 1));
}

/**
 * Copies rows and columns, chosen by integers, slices, index arrays or masks, into a matrix of the
 * same format. As with SciPy's `csr_matrix`, an integer keeps its axis, and two index arrays are
 * paired, giving one row; `ix_` makes them select a block.
 *
 * @throws {IndexError} for an index out of range.
 * @example
 * get(a, [2, 0]); // two rows
 * get(a, ':', 1); // one column
 * get(a, '1:3, ::2');
 */
export function get<D extends DType>(matrix: SparseMatrix<D>, ...index: Index[]): SparseMatrix<D> {
  checkSparse('get', matrix);
  return new SparseMatrix(scope(() => select(matrix, index)));
}
