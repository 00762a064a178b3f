import { get } from '@ndkit/indexing';
import {
  add,
  type DType,
  greater,
  multiply,
  type NDArray,
  square,
  where,
} from '@ndkit/ndarray-core';
import { benchmark, type Case, type PythonPeer } from '../case.ts';
import { integers, uniform } from '../inputs.ts';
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

/** `a[slice] + b[slice]`, on 1e6 elements out of `length`. The views are made on every call. */
function slicedAddition(name: string, dtype: DType, length: number, slice: string): Case {
  const operand = (seed: number): NDArray => integers(length, seed, 64).astype(dtype);
  return benchmark({
    name,
    inputs: () => ({ a: operand(1), b: operand(2) }),
    vary: 'a',
    ours:
      ({ a, b }) =>
      () =>
        add(get(a, slice), get(b, slice)),
    peers: [
      { name: 'NumPy', python: `a[${slice}] + b[${slice}]` },
      numpyTs((np, { a, b }) => np.add(a.slice(slice), b.slice(slice))),
    ],
  });
}

/** `a + b`, for operands of these shapes and this dtype. */
function shapedAddition(name: string, dtype: DType, first: number[], second: number[]): Case {
  return benchmark({
    name,
    memoryBound: true,
    inputs: () => ({
      a: integers(first, 1, 64).astype(dtype),
      b: integers(second, 2, 64).astype(dtype),
    }),
    vary: 'a',
    ours:
      ({ a, b }) =>
      () =>
        add(a, b),
    peers: [{ name: 'NumPy', python: 'a + b' }, numpyTs((np, { a, b }) => np.add(a, b))],
  });
}

export const cases: Case[] = [
  addition('add', 1e6, 'float64', { floor: 0.4 }),
  addition('add, 10 elements', 10, 'float64', { floor: 0.5, floorColumn: 'plain' }),
  addition('add, 1e4', 1e4, 'float64'),
  addition('add, 1e7', 1e7, 'float64'),
  addition('add, float32', 1e6, 'float32'),
  shapedAddition('add, int16', 'int16', [1e6], [1e6]),
  shapedAddition('add, uint8', 'uint8', [1e6], [1e6]),
  shapedAddition('add, matrix and column', 'float64', [1000, 1000], [1000, 1]),
  shapedAddition('add, (N, 16) and column', 'float64', [62_500, 16], [62_500, 1]),
  slicedAddition('add, every second element', 'float64', 2e6, '::2'),
  slicedAddition('add, reversed', 'float64', 1e6, '::-1'),
  slicedAddition('add, every third uint8', 'uint8', 3e6, '::3'),
  benchmark({
    name: 'add, one matrix transposed',
    memoryBound: true,
    inputs: () => ({ a: uniform([1000, 1000], 1), b: uniform([1000, 1000], 2) }),
    vary: 'a',
    ours:
      ({ a, b }) =>
      () =>
        add(a.T, b),
    peers: [{ name: 'NumPy', python: 'a.T + b' }, numpyTs((np, { a, b }) => np.add(a.T, b))],
  }),
  benchmark({
    name: 'square',
    memoryBound: true,
    inputs: () => ({ a: uniform(1e6, 1) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        square(a),
    peers: [{ name: 'NumPy', python: 'np.square(a)' }, numpyTs((np, { a }) => np.square(a))],
  }),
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
