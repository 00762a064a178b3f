import { type DType, type NDArray, type ScalarOf, scope, zeros } from '@ndkit/ndarray-core';
import {
  checkInteger,
  checkOptions,
  createView,
  describe,
  type GivesArray,
  type GivesScalar,
  INSPECT,
  normalizeIndex,
} from '@ndkit/ndarray-core/kernel';
import { type Stored, storedDType } from './dtype.ts';
import { formatMatrix } from './format-matrix.ts';
import {
  type Compressed,
  type MatrixShape,
  type SparseFormat,
  transposed,
} from './structure/compressed.ts';
import { inFormat, toDense } from './structure/convert.ts';
import { elements, locate } from './structure/select.ts';
import { type Inexact, meanOf, type SparseReduction, sumOf, type Total } from './totals.ts';

const readOnly = (a: NDArray<'int32'>): NDArray<'int32'> => createView(a, a.shape, [1], 0, false);

/**
 * A matrix that stores only some elements, row by row (CSR) or column by column (CSC). Its
 * structure is fixed, with indices that are sorted and never repeat; its values may be written.
 *
 * @example
 * const a = csrMatrix([[1, 0], [0, 2]]);
 * a.nnz; // 2
 */
export class SparseMatrix<out D extends DType = DType> {
  /** Whether rows or columns are compressed. */
  readonly format: SparseFormat;
  /** Rows and columns. */
  readonly shape: MatrixShape;
  /** The stored values, not a copy. */
  readonly data: NDArray<D>;
  /** The column (CSR) or row (CSC) of each stored value; read-only. */
  readonly indices: NDArray<'int32'>;
  /** Where each row (CSR) or column (CSC) starts in `data`, and the last one ends; read-only. */
  readonly indptr: NDArray<'int32'>;

  /** @internal Matrices come from `csrMatrix` and `cscMatrix`. */
  constructor(parts: Compressed) {
    if (parts?.format === undefined) {
      throw new TypeError('make a SparseMatrix with csrMatrix() or cscMatrix(), not with new');
    }
    this.format = parts.format;
    this.shape = Object.freeze(parts.shape);
    this.data = parts.data.astype(storedDType(parts.data.dtype), { copy: false }) as NDArray<D>;
    this.indices = readOnly(parts.indices);
    this.indptr = readOnly(parts.indptr);
  }

  /** The type of the elements. */
  get dtype(): D {
    return this.data.dtype;
  }

  /** The number of axes. */
  get ndim(): 2 {
    return 2;
  }

  /** The number of stored elements, of which some may be zero. */
  get nnz(): number {
    return this.data.size;
  }

  /** Bytes in `data`, `indices` and `indptr`. */
  get nbytes(): number {
    return this.data.nbytes + this.indices.nbytes + this.indptr.nbytes;
  }

  /** The transpose, as a view in the other format. */
  get T(): SparseMatrix<D> {
    return new SparseMatrix(transposed(this));
  }

  /** The same view as {@link T}. */
  transpose(): SparseMatrix<D> {
    return this.T;
  }

  /** This matrix if it is CSR, and otherwise a copy that is. */
  tocsr(): SparseMatrix<D> {
    return this.format === 'csr' ? this : new SparseMatrix(scope(() => inFormat('csr', this)));
  }

  /** This matrix if it is CSC, and otherwise a copy that is. */
  tocsc(): SparseMatrix<D> {
    return this.format === 'csc' ? this : new SparseMatrix(scope(() => inFormat('csc', this)));
  }

  /**
   * A dense, row-major copy.
   *
   * @throws {ValueError} if an array cannot have so many elements.
   */
  toarray(): NDArray<D> {
    return scope(() => toDense(this)) as NDArray<D>;
  }

  /** A copy. */
  copy(): SparseMatrix<D> {
    return withValues(this, this.data.copy());
  }

  /** A copy in another dtype. Values that become zero stay stored. */
  astype<To extends DType>(dtype: To): SparseMatrix<Stored<To>> {
    return withValues(this, this.data.astype(dtype)) as SparseMatrix as SparseMatrix<Stored<To>>;
  }

  /**
   * Reads one element. Negative indices count from the end.
   *
   * @throws {IndexError} for an index out of range.
   * @throws {RangeError} for an integer beyond ±2^53: see {@link itemBigInt}.
   */
  item(row: number, column: number): ScalarOf<D> {
    return elementAt(this, row, column).item();
  }

  /** Like {@link item}, but reads an integer of any size, as a bigint. */
  itemBigInt(row: number, column: number): bigint {
    return elementAt(this, row, column).itemBigInt();
  }

  /** A dense copy of the elements `[i, i + k]`; by default `k` is 0. */
  diagonal(options?: { k?: number }): NDArray<D> {
    checkOptions('diagonal', options, ['k']);
    const k = checkInteger('k', options?.k ?? 0);
    const [row, column] = [Math.max(-k, 0), Math.max(k, 0)];
    const count = Math.max(0, Math.min(this.shape[0] - row, this.shape[1] - column));
    const storedAt = (i: number): number => locate(this, row + i, column + i);
    return scope(() => elements(this.data, count, storedAt)) as NDArray<D>;
  }

  /**
   * Adds up all elements, to a scalar, or those along `axis`, to a new dense vector.
   *
   * @throws {AxisError} for an axis that a matrix lacks.
   */
  sum<R extends DType = Total<D>>(options?: SparseReduction<R> & GivesScalar): ScalarOf<NoInfer<R>>;
  sum<R extends DType = Total<D>>(options: SparseReduction<R> & GivesArray): NDArray<NoInfer<R>>;
  sum<R extends DType = Total<D>>(
    options?: SparseReduction<R>,
  ): ScalarOf<NoInfer<R>> | NDArray<NoInfer<R>>;
  sum(options?: SparseReduction): unknown {
    return sumOf(this, options);
  }

  /** Like {@link sum}, but gives the mean, in which the zeros count. */
  mean<R extends DType = Inexact<D>>(
    options?: SparseReduction<R> & GivesScalar,
  ): ScalarOf<NoInfer<R>>;
  mean<R extends DType = Inexact<D>>(options: SparseReduction<R> & GivesArray): NDArray<NoInfer<R>>;
  mean<R extends DType = Inexact<D>>(
    options?: SparseReduction<R>,
  ): ScalarOf<NoInfer<R>> | NDArray<NoInfer<R>>;
  mean(options?: SparseReduction): unknown {
    return meanOf(this, options);
  }

  /** SciPy's `str`: a summary, and at most `maxprint` elements, by default 50, from both ends. */
  toString(options?: { maxprint?: number }): string {
    checkOptions('toString', options, ['maxprint']);
    const { maxprint = 50 } = options ?? {};
    return formatMatrix(
      this,
      maxprint === Infinity ? this.nnz : checkInteger('maxprint', maxprint, 0),
    );
  }

  /** @internal What `console.log` shows. */
  [INSPECT](): string {
    return this.toString();
  }
}

function elementAt<D extends DType>(a: SparseMatrix<D>, row: number, column: number): NDArray<D> {
  const k = locate(a, normalizeIndex(row, a.shape[0], 0), normalizeIndex(column, a.shape[1], 1));
  return k < 0 ? zeros([], { dtype: a.dtype }) : createView(a.data, [], [], k);
}

/** A matrix of these values, in a copy of the structure of `matrix`. */
export function withValues<D extends DType>(matrix: Compressed, data: NDArray<D>): SparseMatrix<D> {
  const { format, shape, indices, indptr } = matrix;
  return new SparseMatrix({ format, shape, indices: indices.copy(), indptr: indptr.copy(), data });
}

export function checkSparse<M extends SparseMatrix>(caller: string, matrix: M): M {
  if (matrix instanceof SparseMatrix) return matrix;
  throw new TypeError(`${caller} takes a sparse matrix; got ${describe(matrix)}`);
}
