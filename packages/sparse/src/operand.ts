import type { ArrayLike, DTypeOf, NDArray } from '@ndkit/ndarray-core';
import type { SparseMatrix } from './sparse-matrix.ts';

/** A sparse matrix, or anything that can be an array. */
export type MatrixLike = SparseMatrix | ArrayLike;

/** The dtype of a sparse or dense operand. */
export type MatrixDType<T> = T extends SparseMatrix<infer D> ? D : DTypeOf<T>;

/** An operand as the core's types know it. */
export type AsDense<T> = T extends SparseMatrix<infer D> ? NDArray<D> : T;
