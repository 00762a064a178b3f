import {
  arange,
  array,
  concatenate,
  linspace,
  type NDArray,
  repeat,
  roll,
  stack,
  tile,
} from '@ndkit/ndarray-core';
import { benchmark, type Case } from '../case.ts';
import { integers, uniform } from '../inputs.ts';
import { listOf, numpyTs, preparedNumpyTs, type TheirWork } from '../numpy-ts-peer.ts';

/** A case on one array, beside NumPy and numpy-ts. */
function onArray(
  name: string,
  shape: number[],
  ours: (a: NDArray) => unknown,
  python: string,
  theirs: TheirWork,
  size?: number,
): Case {
  return benchmark({
    name,
    size,
    memoryBound: true,
    inputs: () => ({ a: uniform(shape, 1) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        ours(a),
    peers: [{ name: 'NumPy', python }, numpyTs(theirs)],
  });
}

/** A case that makes an array from nothing. */
function creation(name: string, ours: () => unknown, python: string, theirs: TheirWork): Case {
  return benchmark({
    name,
    memoryBound: true,
    inputs: () => ({}),
    ours: () => ours,
    peers: [{ name: 'NumPy', python }, numpyTs(theirs, { tolerance: { ulps: 1 } })],
  });
}

function fromList(name: string, shape: number[]): Case {
  return benchmark({
    name,
    inputs: () => ({ a: uniform(shape, 1) }),
    vary: 'a',
    ours: ({ a }) => {
      const list = a.tolist();
      return () => array(list);
    },
    peers: [
      { name: 'NumPy', setup: 'items = a.tolist()', python: 'np.array(items)' },
      preparedNumpyTs((np, { a }) => {
        const list = a.tolist();
        return () => np.array(list);
      }),
    ],
  });
}

const theirTransposedCopy: TheirWork = (np, { a }) => np.ascontiguousarray(np.transpose(a));

export const cases: Case[] = [
  onArray('transposed copy', [1000, 1000], (a) => a.T.copy(), 'a.T.copy()', theirTransposedCopy),
  onArray(
    'transposed copy, 2048 by 2048',
    [2048, 2048],
    (a) => a.T.copy(),
    'a.T.copy()',
    theirTransposedCopy,
    2048 ** 2,
  ),
  onArray(
    'concatenate',
    [500_000],
    (a) => concatenate([a, a]),
    'np.concatenate([a, a])',
    (np, { a }) => np.concatenate([a, a]),
  ),
  onArray(
    'concatenate, axis 1',
    [1000, 500],
    (a) => concatenate([a, a], { axis: 1 }),
    'np.concatenate([a, a], 1)',
    (np, { a }) => np.concatenate([a, a], 1),
  ),
  onArray(
    'stack, 3 columns',
    [333_333],
    (a) => stack([a, a, a], { axis: 1 }),
    'np.stack([a, a, a], 1)',
    (np, { a }) => np.stack([a, a, a], 1),
  ),
  onArray(
    'tile, 4 elements',
    [4],
    (a) => tile(a, 250_000),
    'np.tile(a, 250_000)',
    (np, { a }) => np.tile(a, 250_000),
  ),
  onArray(
    'repeat, twice',
    [500_000],
    (a) => repeat(a, 2),
    'np.repeat(a, 2)',
    (np, { a }) => np.repeat(a, 2),
  ),
  benchmark({
    name: 'repeat, 0 to 4 times',
    memoryBound: true,
    inputs: () => ({ a: uniform(500_000, 1), counts: integers(500_000, 2, 5) }),
    vary: 'a',
    ours:
      ({ a, counts }) =>
      () =>
        repeat(a, counts),
    peers: [
      { name: 'NumPy', python: 'np.repeat(a, counts)' },
      preparedNumpyTs((np, { a, counts }) => {
        const list = listOf(counts);
        return () => np.repeat(a, list);
      }),
    ],
  }),
  onArray(
    'roll',
    [1e6],
    (a) => roll(a, 1000),
    'np.roll(a, 1000)',
    (np, { a }) => np.roll(a, 1000),
  ),
  creation(
    'arange',
    () => arange(1e6),
    'np.arange(1_000_000)',
    (np) => np.arange(0, 1e6, 1, 'int64'),
  ),
  creation(
    'linspace',
    () => linspace(0, 1, 1e6),
    'np.linspace(0, 1, 1_000_000)',
    (np) => np.linspace(0, 1, 1e6),
  ),
  fromList('array, from a list', [1e6]),
  fromList('array, from rows of 3', [333_333, 3]),
  benchmark({
    name: 'tolist',
    inputs: () => ({ a: uniform([1000, 1000], 1) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        a.tolist(),
    peers: [{ name: 'NumPy', python: 'a.tolist()' }, numpyTs((_, { a }) => a.tolist())],
  }),
];
