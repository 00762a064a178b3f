import { add, asarray, type NDArray } from '@ndkit/ndarray-core';
import { argsort, isin, median, searchsorted, sort, unique } from '@ndkit/sorting';
import { benchmark, type Case, type JsPeer } from '../case.ts';
import { integers, uniform } from '../inputs.ts';
import { numpyTs } from '../numpy-ts-peer.ts';

type Sample = { a: NDArray };

/** A sum of four uniform numbers: bell-shaped about zero, so both signs and many exponents occur. */
function bell(size: number): NDArray<'float64'> {
  return [1, 2, 3, 4].map((seed) => uniform(size, seed, -1, 1)).reduce((a, b) => add(a, b));
}

const typedArraySort: JsPeer<Sample> = {
  name: 'Float64Array.sort',
  floor: 6,
  prepare({ a }) {
    const copy = new Float64Array(a.size);
    const run = (): Float64Array => {
      copy.set(a.data as Float64Array);
      return copy.sort();
    };
    return { run, result: () => asarray(run()) };
  },
};

function onSample(
  name: string,
  sample: () => NDArray,
  work: (a: NDArray) => unknown,
  ...peers: Case<Sample>['peers']
): Case {
  return benchmark<Sample>({
    name,
    inputs: () => ({ a: sample() }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        work(a),
    peers,
  });
}

const sorts = [{ name: 'NumPy', python: 'np.sort(a)' }, numpyTs((np, { a }) => np.sort(a))];
const numpyArgsort = { name: 'NumPy stable', python: 'np.argsort(a, stable=True)', floor: 3 };

export const cases: Case[] = [
  onSample('sort', () => uniform(1e6, 1), sort, ...sorts, typedArraySort),
  onSample('sort, bell-shaped', () => bell(1e6), sort, ...sorts, typedArraySort),
  onSample('sort, int32', () => integers(1e6, 1, 2 ** 31).astype('int32'), sort, ...sorts),
  onSample('sort, 10,000 rows of 100', () => uniform([1e4, 100], 1), sort, ...sorts),
  onSample(
    'argsort',
    () => uniform(1e6, 1),
    argsort,
    numpyArgsort,
    { name: 'NumPy', python: 'np.argsort(a)' },
    numpyTs((np, { a }) => np.argsort(a), { dtype: 'int64' }),
  ),
  onSample(
    'median',
    () => bell(1e6),
    median,
    { name: 'NumPy', python: 'np.median(a)' },
    numpyTs((np, { a }) => np.median(a)),
  ),
  onSample(
    'unique, 1,000 distinct int64',
    () => integers(1e6, 1, 1000),
    unique,
    { name: 'NumPy', python: 'np.unique(a)' },
    numpyTs((np, { a }) => np.unique(a)),
  ),
  benchmark({
    name: 'searchsorted, in 1,000',
    inputs: () => ({ table: sort(uniform(1000, 1)), v: uniform(1e6, 2) }),
    vary: 'v',
    ours:
      ({ table, v }) =>
      () =>
        searchsorted(table, v),
    peers: [
      { name: 'NumPy', python: 'np.searchsorted(table, v)' },
      numpyTs((np, { table, v }) => np.searchsorted(table, v), { dtype: 'int64' }),
    ],
  }),
  benchmark({
    name: 'isin, int64 among 1,000',
    inputs: () => ({ a: integers(1e6, 1, 1e4), members: integers(1000, 2, 1e4) }),
    vary: 'a',
    ours:
      ({ a, members }) =>
      () =>
        isin(a, members),
    peers: [
      { name: 'NumPy', python: 'np.isin(a, members)' },
      numpyTs((np, { a, members }) => np.isin(a, members)),
    ],
  }),
];
