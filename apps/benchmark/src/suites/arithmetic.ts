import { add, greater, multiply, where } from '@ndkit/ndarray-core';
import { benchmark, type Case, type PythonPeer } from '../case.ts';
import { uniform } from '../inputs.ts';
import { numpyTs } from '../numpy-ts-peer.ts';
import { scijs } from '../scijs-peer.ts';

function addition(
  name: string,
  size: number,
  dtype: 'float32' | 'float64',
  floor: Partial<PythonPeer> = {},
): Case {
  return benchmark({
    name,
    size,
    memoryBound: size >= 1e4,
    inputs: () => ({ a: uniform(size, 1).astype(dtype), b: uniform(size, 2).astype(dtype) }),
    vary: 'a',
    ours:
      ({ a, b }) =>
      () =>
        add(a, b),
    peers: [
      { name: 'NumPy', python: 'np.add(a, b)', ...floor },
      numpyTs((np, { a, b }) => np.add(a, b)),
      scijs((ops, { a, b }, out) => {
        ops.add(out, a, b);
        return out;
      }),
    ],
  });
}

export const cases: Case[] = [
  addition('add', 1e6, 'float64', { floor: 0.4 }),
  addition('add, 10 elements', 10, 'float64', { floor: 0.5, floorColumn: 'plain' }),
  addition('add, 1e4', 1e4, 'float64'),
  addition('add, 1e7', 1e7, 'float64'),
  addition('add, float32', 1e6, 'float32'),
  benchmark({
    name: 'multiply, matrix by row',
    memoryBound: true,
    inputs: () => ({ a: uniform([1000, 1000], 1), row: uniform(1000, 2) }),
    vary: 'a',
    ours:
      ({ a, row }) =>
      () =>
        multiply(a, row),
    peers: [{ name: 'NumPy', python: 'a * row' }, numpyTs((np, { a, row }) => np.multiply(a, row))],
  }),
  benchmark({
    name: 'multiply, (N, 3) by 3',
    memoryBound: true,
    inputs: () => ({ a: uniform([333_333, 3], 1), row: uniform(3, 2) }),
    vary: 'a',
    ours:
      ({ a, row }) =>
      () =>
        multiply(a, row),
    peers: [{ name: 'NumPy', python: 'a * row' }, numpyTs((np, { a, row }) => np.multiply(a, row))],
  }),
  benchmark({
    name: 'greater, with a scalar',
    memoryBound: true,
    inputs: () => ({ a: uniform(1e6, 1) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        greater(a, 0.5),
    peers: [{ name: 'NumPy', python: 'a > 0.5' }, numpyTs((np, { a }) => np.greater(a, 0.5))],
  }),
  benchmark({
    name: 'where, 50 % random',
    memoryBound: true,
    inputs: () => ({ mask: greater(uniform(1e6, 3), 0.5), a: uniform(1e6, 1), b: uniform(1e6, 2) }),
    vary: 'a',
    ours:
      ({ mask, a, b }) =>
      () =>
        where(mask, a, b),
    peers: [
      { name: 'NumPy', python: 'np.where(mask, a, b)' },
      numpyTs((np, { mask, a, b }) => np.where(mask, a, b)),
    ],
  }),
  benchmark({
    name: 'astype, float64 to int32',
    memoryBound: true,
    inputs: () => ({ a: uniform(1e6, 1, -1e6, 1e6) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        a.astype('int32'),
    peers: [
      { name: 'NumPy', python: 'a.astype(np.int32)' },
      numpyTs((_, { a }) => a.astype('int32')),
    ],
  }),
];
