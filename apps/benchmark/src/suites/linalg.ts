import { cholesky, dot, eigh, inv, lstsq, matmul, norm, qr, solve, svdvals } from '@ndkit/linalg';
import { abs, add, asarray, eye, multiply, type NDArray } from '@ndkit/ndarray-core';
import { Matrix } from 'ml-matrix';
import { benchmark, type Case, type JsPeer } from '../case.ts';
import { uniform } from '../inputs.ts';
import { numpyTs } from '../numpy-ts-peer.ts';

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

/** One function of ours, of NumPy's and of numpy-ts's. */
type Routine = [ours: (operands: Operands) => unknown, python: string, theirs?: JsPeer<object>];

/** Operands, and the number of elements in the first. */
interface Given {
  size: number;
  inputs(): Operands;
}

function versusNumpy(
  name: string,
  given: Given,
  [run, python, theirs]: Routine,
  { memoryBound = false, others = [] as JsPeer<Operands>[] } = {},
): Case {
  return benchmark({
    name,
    ...given,
    memoryBound,
    ours: (operands) => () => run(operands),
    peers: [{ name: 'NumPy', python }, ...(theirs ? [theirs] : []), ...others],
    tolerance: { rtol: 1e-8, atol: 1e-8 },
  });
}

function random(left: number[], right = left): Given {
  return {
    size: left.reduce((product, length) => product * length),
    inputs: () => ({ a: uniform(left, 1, -1, 1), b: uniform(right, 2, -1, 1) }),
  };
}

const positiveDefinite: Given = {
  size: 256 ** 2,
  inputs() {
    const { a, b } = random([256, 256], [256]).inputs();
    return { a: add(add(a, a.T), multiply(eye(256), 256)), b };
  },
};

const product: Routine = [
  ({ a, b }) => matmul(a, b),
  'a @ b',
  numpyTs((np, { a, b }) => np.matmul(a, b)),
];
const memoryBound = true;

export const cases: Case[] = [
  versusNumpy('matmul, 512²', random([512, 512]), product, { others: [mlMatrixProduct] }),
  versusNumpy('matmul, 1000² by a vector', random([1000, 1000], [1000]), product, { memoryBound }),
  versusNumpy('matmul, 1e5 pairs of 3 × 3', random([1e5, 3, 3]), product),
  versusNumpy('matmul, (333333, 3) by 3 × 3', random([333_333, 3], [3, 3]), product),
  versusNumpy(
    'dot',
    random([1e6]),
    [
      ({ a, b }) => dot(a, b),
      'np.dot(a, b)',
      numpyTs((np, { a, b }) => np.dot(a, b), { digest: Number }),
    ],
    { memoryBound },
  ),
  versusNumpy(
    'norm',
    random([1e6], [0]),
    [({ a }) => norm(a), 'np.linalg.norm(a)', numpyTs((np, { a }) => np.linalg.norm(a))],
    { memoryBound },
  ),
  versusNumpy('solve, 256²', positiveDefinite, [
    ({ a, b }) => solve(a, b),
    'np.linalg.solve(a, b)',
    numpyTs((np, { a, b }) => np.linalg.solve(a, b)),
  ]),
  versusNumpy('inv, 1e4 of 4 × 4', random([1e4, 4, 4]), [
    ({ a }) => inv(a),
    'np.linalg.inv(a)',
    numpyTs((np, { a }) => np.linalg.inv(a)),
  ]),
  versusNumpy('cholesky, 256²', positiveDefinite, [
    ({ a }) => cholesky(a),
    'np.linalg.cholesky(a)',
    numpyTs((np, { a }) => np.linalg.cholesky(a)),
  ]),
  versusNumpy('qr, 256²', random([256, 256]), [
    ({ a }) => qr(a).q,
    'np.linalg.qr(a).Q',
    // Its last column has the other sign.
    numpyTs((np, { a }) => Reflect.get(np.linalg.qr(a), 'q'), { digest: (q) => abs(q as NDArray) }),
  ]),
  versusNumpy('svdvals, 256²', random([256, 256]), [
    ({ a }) => svdvals(a),
    'np.linalg.svdvals(a)',
    numpyTs((np, { a }) => np.linalg.svdvals(a)),
  ]),
  // numpy-ts is left out of these two, in which one call takes it many seconds.
  versusNumpy('eigh, 256²', positiveDefinite, [
    ({ a }) => eigh(a).eigenvalues,
    'np.linalg.eigh(a).eigenvalues',
  ]),
  versusNumpy('lstsq, 1e4 × 20', random([1e4, 20], [1e4]), [
    ({ a, b }) => lstsq(a, b).x,
    'np.linalg.lstsq(a, b)[0]',
  ]),
];
