import * as nd from '@ndkit/ndarray-core';
import { benchmark, type Case } from '../case.ts';
import { uniform } from '../inputs.ts';
import { numpyTs } from '../numpy-ts-peer.ts';
import { scijs } from '../scijs-peer.ts';

type Inputs = { a: nd.NDArray };
type Name = 'sum' | 'max' | 'argmax' | 'std' | 'nanmean' | 'cumsum';

const vector = (size: number) => (): nd.NDArray => uniform(size, 1);
const square = (): nd.NDArray => uniform([1000, 1000], 1);
const points = (): nd.NDArray => uniform([333_333, 3], 1);

/** One reduction of one array, beside NumPy's and any `others`. */
function reduction(
  name: Name,
  detail: string,
  input: () => nd.NDArray,
  {
    axis,
    floor,
    size = 1e6,
    others = [],
  }: { axis?: number; floor?: number; size?: number; others?: Case<Inputs>['peers'] } = {},
): Case {
  const reduce: (a: nd.NDArray, options: { axis?: number }) => unknown = nd[name];
  // The methods are NumPy's fastest way in; the `nan` forms have none.
  const call = name.startsWith('nan') ? `np.${name}(a, ` : `a.${name}(`;
  return benchmark<Inputs>({
    name: detail === '' ? name : `${name}, ${detail}`,
    size,
    memoryBound: size >= 1e4,
    inputs: () => ({ a: input() }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        reduce(a, { axis }),
    tolerance: { rtol: 1e-12 },
    peers: [
      { name: 'NumPy', python: `${call}axis=${axis ?? 'None'})`, floor },
      numpyTs((np, { a }) => np[name](a, axis), {
        dtype: name === 'argmax' ? 'int64' : undefined,
        tolerance: { rtol: detail === 'float32' ? 1e-5 : 1e-12 },
      }),
      ...others,
    ],
  });
}

export const cases: Case[] = [
  reduction('sum', '', vector(1e6), { floor: 0.6, others: [scijs((ops, { a }) => ops.sum(a))] }),
  reduction('sum', '10 elements', vector(10), { size: 10 }),
  reduction('sum', '1e4', vector(1e4), { size: 1e4 }),
  reduction('sum', '1e7', vector(1e7), { size: 1e7 }),
  reduction('sum', 'float32', () => uniform(1e6, 1).astype('float32')),
  reduction('sum', 'int32', () => uniform(1e6, 1, 0, 1000).astype('int32')),
  reduction('sum', 'axis 0', square, { axis: 0 }),
  reduction('sum', 'axis 1', square, { axis: 1 }),
  reduction('sum', 'transposed, axis 0', () => square().T, { axis: 0 }),
  reduction('sum', '(N, 3), axis 0', points, { axis: 0 }),
  reduction('sum', '(N, 3), axis 1', points, { axis: 1 }),
  reduction('max', '', vector(1e6), { others: [scijs((ops, { a }) => ops.sup(a))] }),
  reduction('argmax', '', vector(1e6)),
  reduction('argmax', 'axis 0', square, { axis: 0 }),
  reduction('argmax', '(N, 3), axis 1', points, { axis: 1 }),
  reduction('std', '', vector(1e6)),
  reduction('std', 'axis 0', square, { axis: 0 }),
  reduction('nanmean', '10 % NaN', () =>
    nd.where(nd.less(uniform(1e6, 2), 0.1), NaN, uniform(1e6, 1)),
  ),
  reduction('cumsum', '', vector(1e6)),
  reduction('cumsum', 'axis 0', square, { axis: 0 }),
  benchmark({
    name: 'countNonzero, bool',
    memoryBound: true,
    inputs: () => ({ a: nd.less(uniform(1e6, 1), 0.5) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        nd.countNonzero(a),
    peers: [
      { name: 'NumPy', python: 'np.count_nonzero(a)' },
      numpyTs((np, { a }) => np.count_nonzero(a)),
    ],
  }),
  benchmark({
    name: 'diff',
    memoryBound: true,
    inputs: () => ({ a: uniform(1e6, 1) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        nd.diff(a),
    peers: [{ name: 'NumPy', python: 'np.diff(a)' }, numpyTs((np, { a }) => np.diff(a))],
  }),
];
