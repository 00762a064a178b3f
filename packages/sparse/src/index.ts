export { add, multiply, negative, type SparseSum, subtract } from './arithmetic.ts';
export {
  type CompressedArrays,
  cscMatrix,
  csrMatrix,
  type SparseConstructor,
  type SparseOptions,
  type SparseSource,
  type Triplets,
} from './create.ts';
export { find } from './find.ts';
export { get } from './get.ts';
export { matmul } from './matmul.ts';
export { loadNpz } from './npz/load-npz.ts';
export { saveNpz } from './npz/save-npz.ts';
export type { MatrixLike } from './operand.ts';
export { SparseMatrix } from './sparse-matrix.ts';
export type { MatrixShape, SparseFormat } from './structure/compressed.ts';
export type { SparseReduction } from './totals.ts';
