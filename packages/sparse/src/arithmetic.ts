import { errstate } from '@ndkit/errstate';
import { get } from '@ndkit/indexing';
import {
  type ArrayLike,
  add as addArrays,
  asarray,
  broadcastTo,
  type DType,
  multiply as multiplyArrays,
  type NDArray,
  negative as negateArray,
  type Promote,
  type ResultType,
  scope,
  subtract as subtractArrays,
  ValueError,
} from '@ndkit/ndarray-core';
import { describe, describeShape, isScalar, sameShape } from '@ndkit/ndarray-core/kernel';
import type { Storable } from './dtype.ts';
import type { AsDense, MatrixLike } from './operand.ts';
import { checkSparse, SparseMatrix, withValues } from './sparse-matrix.ts';
import { coordinatesOf, inFormat } from './structure/convert.ts';
import { merge } from './structure/merge.ts';

type Ufunc = (a: ArrayLike, b: ArrayLike) => NDArray;

/** The signature of `add` and `subtract`: sparse operands give a sparse result, others a dense one. */
export interface SparseSum {
  <A extends DType, B extends DType>(
    a: SparseMatrix<A>,
    b: SparseMatrix<B>,
  ): SparseMatrix<Promote<A, B>>;
  <A extends MatrixLike, B extends MatrixLike>(
    a: A,
    b: B,
  ): NDArray<ResultType<AsDense<A>, AsDense<B>>>;
}

function combineSparse(name: string, ufunc: Ufunc, a: SparseMatrix, b: SparseMatrix): SparseMatrix {
  const { format, shape } = a;
  if (!sameShape(shape, b.shape)) {
    throw new ValueError(
      `${name} takes sparse matrices of one shape; got ${describeShape(shape)} and ${describeShape(b.shape)}`,
    );
  }
  const lines = errstate({ all: 'ignore' }, () =>
    scope(() => merge(a, inFormat(format, b), ufunc)),
  );
  return new SparseMatrix({ format, shape, ...lines });
}

/** Tells the sparse operand from the dense one. */
function mixedOperands(name: string, a: MatrixLike, b: MatrixLike): [SparseMatrix, ArrayLike] {
  if (a instanceof SparseMatrix) return [a, b as ArrayLike];
  if (b instanceof SparseMatrix) return [b, a];
  throw new TypeError(
    `${name} needs a sparse operand; for two arrays, import it from '@ndkit/ndarray-core'`,
  );
}

function sumOf(name: string, ufunc: Ufunc): SparseSum {
  const combine: unknown = (a: MatrixLike, b: MatrixLike) => {
    if (a instanceof SparseMatrix && b instanceof SparseMatrix) {
      return combineSparse(name, ufunc, a, b);
    }
    const [matrix, other] = mixedOperands(name, a, b);
    if (isScalar(other) || asarray(other).ndim === 0) {
      throw new TypeError(
        `${name} with the scalar ${describe(other)} would fill a sparse matrix; call toarray() first`,
      );
    }
    const dense = broadcastTo(other, matrix.shape);
    return scope(() =>
      matrix === a ? ufunc(matrix.toarray(), dense) : ufunc(dense, matrix.toarray()),
    );
  };
  return combine as SparseSum;
}

/**
 * Adds element by element, into a new object. Two sparse matrices give one in the format of the
 * first, without stored zeros. A dense operand is broadcast, and gives a dense result.
 *
 * @throws {ValueError} if the shapes differ.
 * @throws {TypeError} for a scalar, or if neither operand is sparse.
 * @example
 * const symmetric = add(a, a.T);
 */
export const add = /* @__PURE__ */ sumOf('add', addArrays);

/**
 * Like {@link add}, but subtracts.
 *
 * @example
 * subtract(a, a).nnz; // 0
 */
export const subtract = /* @__PURE__ */ sumOf('subtract', subtractArrays);

/**
 * Multiplies element by element, into a new sparse matrix. A scalar, or a dense operand, which is
 * broadcast, scales only the stored elements.
 *
 * @throws {ValueError} if the shapes differ.
 * @throws {TypeError} if neither operand is sparse.
 * @example
 * multiply(a, 0.5);
 * multiply(a, [[1], [10]]); // scales the rows
 */
export function multiply<
  A extends MatrixLike,
  B extends MatrixLike,
  D extends DType = ResultType<AsDense<A>, AsDense<B>, Storable>,
>(a: A, b: B): SparseMatrix<NoInfer<D>>;
export function multiply(a: MatrixLike, b: MatrixLike): SparseMatrix {
  if (a instanceof SparseMatrix && b instanceof SparseMatrix) {
    return combineSparse('multiply', multiplyArrays, a, b);
  }
  const [matrix, other] = mixedOperands('multiply', a, b);
  return scope(() => {
    const factors = isScalar(other)
      ? other
      : get(broadcastTo(other, matrix.shape), ...coordinatesOf(matrix));
    return withValues(matrix, multiplyArrays(matrix.data, factors));
  });
}

/**
 * Copies a sparse matrix with every sign changed.
 *
 * @throws {TypeError} for a bool matrix, or a dense array.
 * @example
 * negative(csrMatrix([[0, 2]])).item(0, 1); // -2
 */
export function negative<D extends DType>(matrix: SparseMatrix<D>): SparseMatrix<D> {
  return withValues(
    checkSparse('negative', matrix),
    negateArray(matrix.data as NDArray),
  ) as SparseMatrix<D>;
}
