import { addAt, get, nonzero, set, take, takeAlongAxis } from '@ndkit/indexing';
import { greater, type NDArray } from '@ndkit/ndarray-core';
import { benchmark, type Case, type JsPeer } from '../case.ts';
import { integers, uniform } from '../inputs.ts';
import { listOf, numpyTs, preparedNumpyTs } from '../numpy-ts-peer.ts';

const randomMask = (shape: number | number[]): NDArray<'bool'> => greater(uniform(shape, 2), 0.5);

const theirTake = (axis?: number): JsPeer<object> =>
  preparedNumpyTs((np, { a, i }) => {
    const list = listOf(i);
    return () => np.take(a, list, axis);
  });

function maskSelect(
  name: string,
  size: number,
  dtype: 'float32' | 'float64',
  floor?: number,
): Case {
  return benchmark({
    name,
    size,
    memoryBound: true,
    inputs: () => ({ a: uniform(size, 1).astype(dtype), mask: randomMask(size) }),
    vary: 'a',
    ours:
      ({ a, mask }) =>
      () =>
        get(a, mask),
    peers: [
      { name: 'NumPy', python: 'a[mask]', floor },
      numpyTs((np, { a, mask }) => np.bindex(a, mask)),
    ],
  });
}

function randomTake(name: string, size: number, floor?: number): Case {
  return benchmark({
    name,
    size,
    memoryBound: true,
    inputs: () => ({ a: uniform(size, 1), i: integers(size, 2, size) }),
    vary: 'a',
    ours:
      ({ a, i }) =>
      () =>
        take(a, i),
    peers: [{ name: 'NumPy', python: 'np.take(a, i)', floor }, theirTake()],
  });
}

function rowGather(width: number): Case {
  const height = Math.floor(1e6 / width);
  return benchmark({
    name: `row gather, rows of ${width}`,
    memoryBound: true,
    inputs: () => ({ a: uniform([height, width], 1), i: integers(height, 2, height) }),
    vary: 'a',
    ours:
      ({ a, i }) =>
      () =>
        get(a, i),
    peers: [
      { name: 'NumPy', python: 'a[i]' },
      { name: 'NumPy take', python: 'np.take(a, i, axis=0)' },
      theirTake(0),
    ],
  });
}

export const cases: Case[] = [
  maskSelect('mask select, 50 % random', 1e6, 'float64', 4),
  maskSelect('mask select, float32', 1e6, 'float32'),
  maskSelect('mask select, 1e4', 1e4, 'float64'),
  maskSelect('mask select, 1e7', 1e7, 'float64'),
  benchmark({
    name: 'a[i, j, k], three int64 arrays',
    memoryBound: true,
    inputs: () => ({
      a: uniform([100, 100, 100], 1),
      i: integers(1e6, 2, 100),
      j: integers(1e6, 3, 100),
      k: integers(1e6, 4, 100),
    }),
    vary: 'a',
    ours:
      ({ a, i, j, k }) =>
      () =>
        get(a, i, j, k),
    peers: [
      { name: 'NumPy', python: 'a[i, j, k]', floor: 2 },
      preparedNumpyTs((np, { a, i, j, k }) => {
        const indices = [i, j, k].map((index) => index.astype('int32'));
        return () => np.vindex(a, ...indices);
      }),
    ],
  }),
  randomTake('take, random int64', 1e6, 0.5),
  randomTake('take, 1e4', 1e4),
  randomTake('take, 1e7', 1e7),
  rowGather(3),
  rowGather(32),
  rowGather(1000),
  benchmark({
    name: 'takeAlongAxis',
    memoryBound: true,
    inputs: () => ({ a: uniform([1000, 1000], 1), i: integers([1000, 1000], 2, 1000) }),
    vary: 'a',
    ours:
      ({ a, i }) =>
      () =>
        takeAlongAxis(a, i),
    peers: [
      { name: 'NumPy', python: 'np.take_along_axis(a, i, -1)' },
      numpyTs((np, { a, i }) => np.take_along_axis(a, i, 1)),
    ],
  }),
  benchmark({
    name: 'scatter, random int64',
    memoryBound: true,
    inputs: () => ({ a: uniform(1e6, 1), i: integers(1e6, 2, 1e6), v: uniform(1e6, 3) }),
    vary: 'a',
    ours:
      ({ a, i, v }) =>
      () => {
        set(a, [i], v);
        return a;
      },
    peers: [
      { name: 'NumPy', python: 'a.__setitem__(i, v)', compare: 'a' },
      preparedNumpyTs(
        (np, { a, i, v }) => {
          const list = listOf(i);
          return () => np.put(a, list, v);
        },
        { compare: (_, { a }) => a },
      ),
    ],
  }),
  benchmark({
    name: 'mask assignment, 50 % random',
    memoryBound: true,
    inputs: () => ({ a: uniform(1e6, 1), mask: randomMask(1e6) }),
    vary: 'a',
    ours:
      ({ a, mask }) =>
      () => {
        set(a, [mask], 0);
        return a;
      },
    peers: [
      { name: 'NumPy', python: 'a.__setitem__(mask, 0)', compare: 'a' },
      numpyTs((np, { a, mask }) => np.putmask(a, mask, 0), { compare: (_, { a }) => a }),
    ],
  }),
  benchmark({
    name: 'addAt, 1000 sums',
    memoryBound: true,
    inputs: () => ({ a: uniform(1000, 1), i: integers(1e6, 2, 1000), v: uniform(1e6, 3) }),
    ours:
      ({ a, i, v }) =>
      () => {
        const sums = a.copy();
        addAt(sums, [i], v);
        return sums;
      },
    peers: [{ name: 'NumPy', python: 'np.add.at(sums := a.copy(), i, v) or sums' }],
  }),
  benchmark({
    name: 'nonzero, 2-D',
    memoryBound: true,
    inputs: () => ({ mask: randomMask([1000, 1000]) }),
    ours:
      ({ mask }) =>
      () =>
        nonzero(mask),
    peers: [
      { name: 'NumPy', python: 'np.nonzero(mask)' },
      numpyTs((np, { mask }) => np.nonzero(mask), { dtype: 'int64' }),
    ],
  }),
  benchmark({
    name: 'basic-slice view',
    inputs: () => ({ a: uniform([1000, 1000], 1) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        get(a, '1:500:2', '::3'),
    peers: [
      { name: 'NumPy', python: 'a[1:500:2, ::3]' },
      numpyTs((_, { a }) => a.slice('1:500:2', '::3')),
    ],
  }),
];
