import { errstate } from '@ndkit/errstate';
import type { ArrayLike } from '@ndkit/ndarray-core';
import {
  asarray,
  type DType,
  type DTypeOf,
  type NDArray,
  type Promote,
  promoteTypes,
  scope,
  ValueError,
} from '@ndkit/ndarray-core';
import { describeShape } from '@ndkit/ndarray-core/kernel';
import { type Storable, storedDType } from './dtype.ts';
import type { MatrixLike } from './operand.ts';
import { multiplyByDense } from './products/by-dense.ts';
import { multiplyBySparse } from './products/by-sparse.ts';
import { SparseMatrix } from './sparse-matrix.ts';
import { type Compressed, orient, transposed } from './structure/compressed.ts';
import { inFormat } from './structure/convert.ts';

function sparseProduct(a: Compressed, b: Compressed, dtype: DType): SparseMatrix {
  const { format } = a;
  const shape = [a.shape[0], b.shape[1]] as const;
  // (A B)ᵀ = Bᵀ Aᵀ, and the columns of a matrix are the rows of its transpose.
  const [left, right] = orient(format, [a, inFormat(format, b)]);
  const lines = multiplyBySparse(left, right, orient(format, shape)[1], dtype);
  return new SparseMatrix({ format, shape, ...lines });
}

function denseProduct(matrix: Compressed, dense: NDArray, dtype: DType): NDArray {
  if (dense.ndim === 2) return multiplyByDense(matrix, dense, dtype);
  return multiplyByDense(matrix, dense.reshape([dense.size, 1]), dtype).ravel();
}

/**
 * The matrix product, as a new object: sparse, in the format of `a`, if both operands are, and
 * otherwise dense. A dense operand is a vector or a matrix.
 *
 * @throws {ValueError} if the shapes do not fit.
 * @throws {TypeError} if neither operand is sparse.
 * @example
 * matmul(csrMatrix([[1, 0], [0, 2]]), [3, 4]); // [3, 8]
 */
export function matmul<A extends DType, B extends DType, D extends DType = Promote<A, B>>(
  a: SparseMatrix<A>,
  b: SparseMatrix<B>,
): SparseMatrix<NoInfer<D>>;
export function matmul<
  A extends DType,
  B extends ArrayLike,
  D extends DType = Promote<A, DTypeOf<B>, Storable>,
>(a: SparseMatrix<A>, b: B): NDArray<NoInfer<D>>;
export function matmul<
  A extends ArrayLike,
  B extends DType,
  D extends DType = Promote<DTypeOf<A>, B, Storable>,
>(a: A, b: SparseMatrix<B>): NDArray<NoInfer<D>>;
export function matmul(left: MatrixLike, right: MatrixLike): SparseMatrix | NDArray {
  const [a, b] = [left, right].map((x) => (x instanceof SparseMatrix ? x : asarray(x)));
  if (
    ![a.ndim, b.ndim].every((ndim) => ndim === 1 || ndim === 2) ||
    a.shape.at(-1) !== b.shape[0]
  ) {
    throw new ValueError(
      `matmul takes shapes (n, k) or (k,) and (k, m) or (k,); got ${describeShape(a.shape)} and ${describeShape(b.shape)}`,
    );
  }
  const dtype = storedDType(promoteTypes(a.dtype, b.dtype));
  if (a instanceof SparseMatrix) {
    if (!(b instanceof SparseMatrix)) return denseProduct(a, b, dtype);
    return errstate({ all: 'ignore' }, () => scope(() => sparseProduct(a, b, dtype)));
  }
  if (b instanceof SparseMatrix) return denseProduct(transposed(b), a.T, dtype).T;
  throw new TypeError(
    "matmul needs a sparse operand; for two arrays, import it from '@ndkit/linalg'",
  );
}
