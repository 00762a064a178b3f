import {
  type ArrayLike,
  asarray,
  atleast2d,
  type DType,
  type DTypeOf,
  type NDArray,
  scope,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  type AsDType,
  checkOptions,
  describe,
  describeShape,
  isComplexScalar,
  isPlainObject,
  sameShape,
} from '@ndkit/ndarray-core/kernel';
import { type Stored, storedDType } from './dtype.ts';
import type { MatrixDType, MatrixLike } from './operand.ts';
import { SparseMatrix, withValues } from './sparse-matrix.ts';
import type { Compressed, MatrixShape, SparseFormat } from './structure/compressed.ts';
import { fromDense, inFormat } from './structure/convert.ts';
import { checkedLines, checkedTriplets, checkShape } from './structure/validate.ts';

/** The value `data[k]` lies at `[row[k], col[k]]`. Values that share a place are summed. */
export interface Triplets<T extends ArrayLike = ArrayLike> {
  data: T;
  row: ArrayLike;
  col: ArrayLike;
}

/** The three arrays of a CSR or CSC matrix. Indices may be unsorted, and repeats are summed. */
export interface CompressedArrays<T extends ArrayLike = ArrayLike> {
  data: T;
  indices: ArrayLike;
  indptr: ArrayLike;
}

/** What a sparse matrix can be made from. */
export type SparseSource = MatrixLike | Triplets | CompressedArrays;

/** The options of `csrMatrix` and `cscMatrix`. */
export interface SparseOptions<D extends DType = DType> {
  /** By default the smallest that holds every index. */
  shape?: readonly number[];
  /** By default that of the values. */
  dtype?: D;
}

type SourceDType<S> = AsDType<
  S extends Triplets<infer T> | CompressedArrays<infer T> ? DTypeOf<T> : MatrixDType<S>
>;

/** The signature of `csrMatrix` and `cscMatrix`. */
export type SparseConstructor = <S extends SparseSource, D extends DType = SourceDType<S>>(
  source: S,
  options?: SparseOptions<D>,
) => SparseMatrix<Stored<NoInfer<D>>>;

function valuesOf(data: ArrayLike, dtype: DType | undefined): NDArray {
  const values: NDArray = asarray(data, { dtype });
  return values.astype(storedDType(values.dtype), { copy: false });
}

function fromParts(
  format: SparseFormat,
  parts: Triplets | CompressedArrays,
  dtype?: DType,
  shape?: MatrixShape,
): Compressed {
  const keys = Object.keys(parts).sort().join();
  if (keys !== 'col,data,row' && keys !== 'data,indices,indptr') {
    throw new TypeError(
      `${format}Matrix takes { data, row, col } or { data, indices, indptr }, and then its options; got the keys ${describe(Object.keys(parts))}`,
    );
  }
  const data = valuesOf(parts.data, dtype);
  return 'row' in parts
    ? checkedTriplets(format, parts, data, shape)
    : checkedLines(format, parts, data, shape);
}

function fromMatrix(format: SparseFormat, source: MatrixLike, dtype?: DType): Compressed {
  if (source instanceof SparseMatrix) {
    return inFormat(format, withValues(source, source.data.astype(dtype ?? source.dtype)));
  }
  const dense = atleast2d(valuesOf(source, dtype));
  if (dense.ndim === 2) return fromDense(format, dense);
  throw new ValueError(`a sparse matrix has two axes; got shape ${describeShape(dense.shape)}`);
}

function constructorOf(format: SparseFormat): SparseConstructor {
  const construct: unknown = (source: SparseSource, options?: SparseOptions) => {
    checkOptions(`${format}Matrix`, options, ['shape', 'dtype']);
    const shape = options?.shape === undefined ? undefined : checkShape(options.shape);
    const matrix = scope(() =>
      isPlainObject(source) && !isComplexScalar(source)
        ? fromParts(format, source as Triplets, options?.dtype, shape)
        : fromMatrix(format, source as MatrixLike, options?.dtype),
    );
    if (shape === undefined || sameShape(shape, matrix.shape)) return new SparseMatrix(matrix);
    throw new ValueError(
      `shape is ${describeShape(shape)}, but the matrix has ${describeShape(matrix.shape)}`,
    );
  };
  return construct as SparseConstructor;
}

/**
 * Copies a dense array, a sparse matrix, triplets or compressed arrays into a CSR matrix, whose
 * rows are quick to select.
 *
 * @throws {ValueError} for an index outside the shape, unequal lengths, or an invalid `indptr`.
 * @example
 * csrMatrix([[1, 0], [0, 2]]);
 * csrMatrix({ data: [1, 2], row: [0, 1], col: [0, 1] }, { shape: [2, 5] });
 * csrMatrix({ data: [1, 2], indices: [0, 1], indptr: [0, 1, 2] });
 */
export const csrMatrix = /* @__PURE__ */ constructorOf('csr');

/**
 * Like {@link csrMatrix}, but makes a CSC matrix, whose columns are quick to select.
 *
 * @example
 * cscMatrix({ data: [1, 2], row: [0, 1], col: [0, 1] });
 */
export const cscMatrix = /* @__PURE__ */ constructorOf('csc');
