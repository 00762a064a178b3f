import { cholesky, dot, eigh, inv, lstsq, matmul, norm, qr, solve, svdvals } from '@ndkit/linalg';
import { add, asarray, eye, multiply, type NDArray } from '@ndkit/ndarray-core';
import { Matrix } from 'ml-matrix';
import { benchmark, type Case, type JsPeer } from '../case.ts';
import { uniform } from '../inputs.ts';

interface Operands {
  a: NDArray;
  b: NDArray;
}

const mlMatrixProduct: JsPeer<Operands> = {
  name: 'ml-matrix',
  floor: 3,
  prepare({ a, b }) {
    const [left, right] = [a, b].map((operand) => new Matrix(operand.tolist() as number[][]));
    return { run: () => left.mmul(right), result: () => asarray(left.mmul(right).to2DArray()) };
  },
};

function versusNumpy(
  name: string,
  inputs: () => Operands,
  run: (operands: Operands) => unknown,
  python: string,
  ...others: JsPeer<Operands>[]
): Case {
  return benchmark({
    name,
    inputs,
    ours: (operands) => () => run(operands),
    peers: [{ name: 'NumPy', python }, ...others],
    tolerance: { rtol: 1e-8, atol: 1e-8 },
  });
}

const random =
  (left: number[], right = left) =>
  (): Operands => ({ a: uniform(left, 1, -1, 1), b: uniform(right, 2, -1, 1) });

function positiveDefinite(): Operands {
  const { a, b } = random([256, 256], [256])();
  return { a: add(add(a, a.T), multiply(eye(256), 256)), b };
}

const product = ({ a, b }: Operands): NDArray => matmul(a, b);

export const cases: Case[] = [
  versusNumpy('matmul, 512²', random([512, 512]), product, 'a @ b', mlMatrixProduct),
  versusNumpy('matmul, 1000² by a vector', random([1000, 1000], [1000]), product, 'a @ b'),
  versusNumpy('matmul, 1e5 pairs of 3 × 3', random([1e5, 3, 3]), product, 'a @ b'),
  versusNumpy('matmul, (333333, 3) by 3 × 3', random([333_333, 3], [3, 3]), product, 'a @ b'),
  versusNumpy('dot', random([1e6]), ({ a, b }) => dot(a, b), 'np.dot(a, b)'),
  versusNumpy('norm', random([1e6]), ({ a }) => norm(a), 'np.linalg.norm(a)'),
  versusNumpy('solve, 256²', positiveDefinite, ({ a, b }) => solve(a, b), 'np.linalg.solve(a, b)'),
  versusNumpy('inv, 1e4 of 4 × 4', random([1e4, 4, 4]), ({ a }) => inv(a), 'np.linalg.inv(a)'),
  versusNumpy('cholesky, 256²', positiveDefinite, ({ a }) => cholesky(a), 'np.linalg.cholesky(a)'),
  versusNumpy('qr, 256²', random([256, 256]), ({ a }) => qr(a).q, 'np.linalg.qr(a).Q'),
  versusNumpy('svdvals, 256²', random([256, 256]), ({ a }) => svdvals(a), 'np.linalg.svdvals(a)'),
  versusNumpy(
    'eigh, 256²',
    positiveDefinite,
    ({ a }) => eigh(a).eigenvalues,
    'np.linalg.eigh(a).eigenvalues',
  ),
  versusNumpy(
    'lstsq, 1e4 × 20',
    random([1e4, 20], [1e4]),
    ({ a, b }) => lstsq(a, b).x,
    'np.linalg.lstsq(a, b)[0]',
  ),
];
