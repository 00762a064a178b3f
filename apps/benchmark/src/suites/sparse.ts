import {
  add as addArrays,
  arange,
  floorDivide,
  type NDArray,
  remainder,
} from '@ndkit/ndarray-core';
import { add, csrMatrix, get, matmul, SparseMatrix } from '@ndkit/sparse';
import { benchmark, type Case } from '../case.ts';
import { integers, uniform } from '../inputs.ts';

interface Inputs {
  data: NDArray;
  row: NDArray;
  col: NDArray;
  x: NDArray;
}

/** A square matrix with `perRow` elements a row, and a dense operand `width` wide. */
function inputs(side: number, perRow: number, pattern: 'random' | 'banded', width?: number) {
  return (): Inputs => {
    const counter = arange(side * perRow, { dtype: 'int32' });
    const row = floorDivide(counter, perRow);
    const col =
      pattern === 'random'
        ? integers(row.size, 1, side).astype('int32')
        : remainder(addArrays(row, remainder(counter, perRow)), side);
    return { data: uniform(row.size, 2), row, col, x: uniform(width ? [side, width] : side, 3) };
  };
}

const SETUP = `
import scipy.sparse as sp
a = sp.csr_matrix((data, (row, col)), shape=(len(x), len(x)))
b = a.T.tocsr()
`;

type Work = (operands: Inputs & { a: SparseMatrix; b: SparseMatrix }) => SparseMatrix | NDArray;

const build = ({ data, row, col, x }: Inputs): SparseMatrix =>
  csrMatrix({ data, row, col }, { shape: [x.shape[0], x.shape[0]] });

function versusScipy(
  name: string,
  given: () => Inputs,
  work: Work,
  python: string,
  { size = 1e6, floor, memoryBound }: Pick<Case, 'size' | 'memoryBound'> & { floor?: number } = {},
): Case {
  const compare = 'result.sorted_indices().data if sp.issparse(result) else np.asarray(result)';
  return benchmark({
    name,
    size,
    memoryBound,
    inputs: given,
    ours(arrays) {
      const a = build(arrays);
      const operands = { ...arrays, a, b: a.T.tocsr() };
      return () => {
        const result = work(operands);
        return result instanceof SparseMatrix ? result.data : result;
      };
    },
    peers: [{ name: 'SciPy', setup: SETUP, python, compare, floor }],
    tolerance: { rtol: 1e-12 },
  });
}

const product: Work = ({ a, x }) => matmul(a, x);
const million = inputs(1e5, 10, 'random');

/** For each row: ten values with their indices, a pointer, and an element of each vector. */
const productBytes = (side: number): { bytes: number } => ({
  bytes: side * (10 * (8 + 4) + 4 + 2 * 8),
});
const LARGE_PRODUCT = { size: 1e7, floor: 0.6, memoryBound: productBytes(1e6) };

export const cases: Case[] = [
  versusScipy(
    'CSR × vector, 1e7 scattered',
    inputs(1e6, 10, 'random'),
    product,
    'a @ x',
    LARGE_PRODUCT,
  ),
  versusScipy(
    'CSR × vector, 1e7 banded',
    inputs(1e6, 10, 'banded'),
    product,
    'a @ x',
    LARGE_PRODUCT,
  ),
  versusScipy('CSC × vector, 1e6', million, ({ a, x }) => matmul(a.T, x), 'a.T @ x', {
    memoryBound: productBytes(1e5),
  }),
  versusScipy('CSR × 8 columns, 1e6', inputs(1e5, 10, 'random', 8), product, 'a @ x'),
  versusScipy('CSR × CSR, 1e5', inputs(1e4, 10, 'random'), ({ a, b }) => matmul(a, b), 'a @ b', {
    size: 1e5,
  }),
  versusScipy('add, 1e6', million, ({ a, b }) => add(a, b), 'a + b'),
  versusScipy('from triplets, 1e6', million, build, 'sp.csr_matrix((data, (row, col)), a.shape)'),
  versusScipy('tocsc, 1e6', million, ({ a }) => a.tocsc(), 'a.tocsc()'),
  versusScipy('row sums, 1e6', million, ({ a }) => a.sum({ axis: 1 }), 'a.sum(axis=1).A1'),
  versusScipy('every other row, 1e6', million, ({ a }) => get(a, '::2'), 'a[::2]'),
];
