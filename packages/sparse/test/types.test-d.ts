import { type NDArray, zeros } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import {
  add,
  cscMatrix,
  csrMatrix,
  get,
  matmul,
  multiply,
  type SparseMatrix,
} from '../src/index.ts';

const floats = csrMatrix({ data: new Float32Array(1), row: [0], col: [0] });
const bytes = cscMatrix([[1]], { dtype: 'int8' });

expectTypeOf(floats).toEqualTypeOf<SparseMatrix<'float32'>>();
expectTypeOf(bytes).toEqualTypeOf<SparseMatrix<'int8'>>();
expectTypeOf(csrMatrix([[1]])).toEqualTypeOf<SparseMatrix<'float64'>>();
expectTypeOf(csrMatrix(bytes)).toEqualTypeOf<SparseMatrix<'int8'>>();
expectTypeOf(bytes.astype('float16')).toEqualTypeOf<SparseMatrix<'float32'>>();
expectTypeOf(get(bytes, 0)).toEqualTypeOf<SparseMatrix<'int8'>>();

expectTypeOf(matmul(floats, bytes)).toEqualTypeOf<SparseMatrix<'float32'>>();
expectTypeOf(matmul(floats, [1])).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(matmul(zeros(1, { dtype: 'float16' }), bytes)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(add(bytes, floats)).toEqualTypeOf<SparseMatrix<'float32'>>();
expectTypeOf(add(bytes, [[1]])).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(multiply(floats, 0.5)).toEqualTypeOf<SparseMatrix<'float32'>>();

expectTypeOf(bytes.sum()).toEqualTypeOf<number>();
expectTypeOf(bytes.sum({ axis: 0 })).toEqualTypeOf<NDArray<'int64'>>();
expectTypeOf(bytes.mean({ axis: 1, dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();
