import { addAt } from '@ndkit/indexing';
import {
  type DType,
  divide,
  type NDArray,
  promoteTypes,
  scope,
  sum,
  zeros,
} from '@ndkit/ndarray-core';
import {
  type AsDType,
  allocateArray,
  borrowData,
  checkOptions,
  type DTypeOfKind,
  hasKind,
  normalizeAxis,
  scalarOrArray,
} from '@ndkit/ndarray-core/kernel';
import { type Compressed, lineNumbers, orient, type Positions } from './structure/compressed.ts';

/** The options of a sparse matrix's `sum` and `mean`. */
export interface SparseReduction<D extends DType = DType> {
  /** 0 gives one value a column, and 1 one a row. By default, or with `null`, all are reduced. */
  axis?: number | null;
  /** The result's dtype; by default as for a dense array. */
  dtype?: D;
  /** Leaves each reduced axis in the result, with length 1. */
  keepdims?: boolean;
}

export type Total<D> = AsDType<
  D extends DTypeOfKind<'b' | 'i'> ? 'int64' : D extends DTypeOfKind<'u'> ? 'uint64' : D
>;

export type Inexact<D> = AsDType<D extends DTypeOfKind<'f' | 'c'> ? D : 'float64'>;

function sumsAt(places: Positions, values: NDArray, count: number, dtype: DType): NDArray {
  const sums = zeros([count], { dtype });
  addAt(sums, [places], values);
  return sums;
}

/** Tells whether all the sums are finite. */
function addUpLines(sums: Float64Array, starts: Int32Array, terms: Float64Array): boolean {
  for (let line = 0, k = 0; line < sums.length; line++) {
    let total = 0;
    for (const end = starts[line + 1]; k < end; k++) total += terms[k];
    if (!Number.isFinite(total)) return false;
    sums[line] = total;
  }
  return true;
}

/** Real sums are taken directly, unless there may be a floating-point error for `addAt` to report. */
function lineSums(matrix: Compressed, values: NDArray, dtype: DType): NDArray {
  const count = matrix.indptr.size - 1;
  if (dtype === 'float64') {
    const sums = allocateArray(dtype, [count]);
    const terms = borrowData(values.astype(dtype, { copy: false }));
    if (addUpLines(borrowData(sums), borrowData(matrix.indptr), terms)) return sums;
  }
  return sumsAt(lineNumbers(matrix), values, count, dtype);
}

/** The sums, in the shape of the result, and how many elements went into each. */
function totals(matrix: Compressed, dtype: DType, options: SparseReduction): [NDArray, number] {
  const { shape, format } = matrix;
  const values = matrix.data.astype(dtype, { copy: false });
  if (options.axis === undefined || options.axis === null) {
    const total = sum(values, { dtype, axis: 0 });
    return [total.reshape(options.keepdims ? [1, 1] : []), shape[0] * shape[1]];
  }
  const axis = normalizeAxis(options.axis, 2);
  // Terms are added one after another, which in single precision would lose the small ones.
  const wide = hasKind(dtype, 'fc') ? promoteTypes(dtype, 'float64') : dtype;
  const sums =
    axis === orient(format, [1, 0])[0]
      ? lineSums(matrix, values, wide)
      : sumsAt(matrix.indices, values, shape[1 - axis], wide);
  return [options.keepdims ? sums.reshape(shape.with(axis, 1)) : sums, shape[axis]];
}

function finish(
  name: string,
  options: SparseReduction,
  dtype: DType,
  reduce: () => NDArray,
): unknown {
  checkOptions(name, options, ['axis', 'dtype', 'keepdims']);
  const result = scope(() => reduce().astype(options.dtype ?? dtype, { copy: false }));
  return scalarOrArray(name, result, options);
}

export function sumOf(matrix: Compressed, options: SparseReduction = {}): unknown {
  const own = matrix.data.dtype;
  const dtype = hasKind(own, 'fc') ? own : hasKind(own, 'u') ? 'uint64' : 'int64';
  return finish('sum', options, dtype, () => totals(matrix, options.dtype ?? dtype, options)[0]);
}

export function meanOf(matrix: Compressed, options: SparseReduction = {}): unknown {
  const dtype = hasKind(matrix.data.dtype, 'fc') ? matrix.data.dtype : 'float64';
  return finish('mean', options, dtype, () => divide(...totals(matrix, dtype, options)));
}
