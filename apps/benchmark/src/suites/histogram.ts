import { bincount, histogram, histogram2d } from '@ndkit/histogram';
import { asarray, type NDArray } from '@ndkit/ndarray-core';
import { sort } from '@ndkit/sorting';
import { bin } from 'd3-array';
import { benchmark, type Case, type JsPeer, type PythonPeer } from '../case.ts';
import { integers, uniform } from '../inputs.ts';
import { numpyTs, preparedNumpyTs } from '../numpy-ts-peer.ts';

type Sample = { a: NDArray<'float64'> };

const UNIT: [number, number] = [0, 1];
const UNIT_SQUARE: [typeof UNIT, typeof UNIT] = [UNIT, UNIT];
const AS_COUNTS = 'result.astype(np.int64)';

/** A number of thresholds, unlike a list of them, lets d3 compute each bin rather than search. */
const d3: JsPeer<Sample> = {
  name: 'd3-array',
  floor: 10,
  prepare({ a }) {
    const binner = bin().domain([0, 1]).thresholds(100);
    const run = (): number[] => binner(a.data).map((members) => members.length);
    // d3 adds a bin for values at the upper end, and there are none.
    return { run, result: () => asarray(run().slice(0, 100), { dtype: 'int64' }) };
  },
};

function boost(axes: string, fill: string): PythonPeer {
  return {
    name: 'boost-histogram',
    setup: 'import boost_histogram as bh',
    python: `bh.Histogram(${axes}).fill(${fill}).view()`,
  };
}

export const cases: Case[] = [
  benchmark<Sample>({
    name: '100 even bins',
    inputs: () => ({ a: uniform(1e6, 1) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        histogram(a, { bins: 100, range: [0, 1] }).hist,
    peers: [
      { name: 'NumPy', python: 'np.histogram(a, 100, (0, 1))[0]', floor: 3 },
      {
        name: 'fast-histogram',
        setup: 'import fast_histogram as fh',
        python: 'fh.histogram1d(a, 100, (0, 1))',
        compare: AS_COUNTS,
        floor: 1,
      },
      { ...boost('bh.axis.Regular(100, 0, 1)', 'a'), compare: AS_COUNTS, floor: 1 },
      d3,
      numpyTs((np, { a }) => np.histogram(a, 100, [0, 1])[0], { dtype: 'int64' }),
    ],
  }),
  benchmark({
    name: '100 even bins, range from the samples',
    inputs: () => ({ a: uniform(1e6, 1) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        histogram(a, { bins: 100 }).hist,
    peers: [
      { name: 'NumPy', python: 'np.histogram(a, 100)[0]', floor: 3 },
      numpyTs((np, { a }) => np.histogram(a, 100)[0], { dtype: 'int64' }),
    ],
  }),
  benchmark({
    name: '100 even bins, weighted',
    inputs: () => ({ a: uniform(1e6, 1), weights: uniform(1e6, 2) }),
    vary: 'a',
    tolerance: { rtol: 1e-12 },
    ours:
      ({ a, weights }) =>
      () =>
        histogram(a, { bins: 100, range: [0, 1], weights }).hist,
    peers: [
      { name: 'NumPy', python: 'np.histogram(a, 100, (0, 1), weights=weights)[0]' },
      numpyTs((np, { a, weights }) => np.histogram(a, 100, [0, 1], false, weights)[0]),
    ],
  }),
  benchmark({
    name: '100 uneven bins',
    inputs: () => ({ a: uniform(1e6, 1), bins: sort(uniform(101, 2)) }),
    vary: 'a',
    ours:
      ({ a, bins }) =>
      () =>
        histogram(a, { bins }).hist,
    peers: [
      { name: 'NumPy', python: 'np.histogram(a, bins)[0]', floor: 1.5 },
      numpyTs((np, { a, bins }) => np.histogram(a, bins)[0], { dtype: 'int64' }),
      { ...boost('bh.axis.Variable(bins)', 'a'), compare: AS_COUNTS },
    ],
  }),
  benchmark({
    name: "bins 'auto'",
    inputs: () => ({ a: uniform(1e6, 1) }),
    ours:
      ({ a }) =>
      () =>
        histogram(a, { bins: 'auto' }).hist,
    peers: [
      { name: 'NumPy', python: "np.histogram(a, 'auto')[0]" },
      // Its `histogram` throws for the name of an estimator.
      numpyTs((np, { a }) => np.histogram(a, np.histogram_bin_edges(a, 'auto'))[0], {
        dtype: 'int64',
      }),
    ],
  }),
  benchmark({
    name: 'histogram2d, 50×50',
    inputs: () => ({
      x: uniform(1e6, 1),
      y: uniform(1e6, 2),
      range: UNIT_SQUARE,
    }),
    vary: 'x',
    ours:
      ({ x, y, range }) =>
      () =>
        histogram2d(x, y, { bins: 50, range }).hist,
    peers: [
      { name: 'NumPy', python: 'np.histogram2d(x, y, 50, range)[0]', floor: 20 },
      numpyTs((np, { x, y }) => np.histogram2d(x, y, 50, UNIT_SQUARE)[0]),
      {
        name: 'fast-histogram',
        setup: 'import fast_histogram as fh',
        python: 'fh.histogram2d(x, y, 50, range)',
      },
      boost('bh.axis.Regular(50, 0, 1), bh.axis.Regular(50, 0, 1)', 'x, y'),
    ],
  }),
  benchmark({
    name: 'bincount, 1,000 bins',
    inputs: () => ({ x: integers(1e6, 1, 1000) }),
    ours:
      ({ x }) =>
      () =>
        bincount(x),
    peers: [
      { name: 'NumPy', python: 'np.bincount(x)' },
      preparedNumpyTs(
        (np, { x }) => {
          const narrow = x.astype('int32'); // several times as fast there as int64
          return () => np.bincount(narrow);
        },
        { dtype: 'int64' },
      ),
    ],
  }),
];
