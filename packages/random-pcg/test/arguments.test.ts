import { arange, setAllocator } from '@ndkit/ndarray-core';
import { expect, test } from 'vitest';
import { defaultRng } from '../src/index.ts';
import { expectSameDraws } from './calls.ts';

test.each([
  ['loc of normal must be an array or a number', (rng) => rng.normal(null, 1)],
  ['n of binomial must be an array or a number', (rng) => rng.binomial('9', 0.5)],
  ['p of choice must be an array or a number', (rng) => rng.choice(3, { p: null })],
  ['a of choice must be an array or a number', (rng) => rng.choice(new Set([1]))],
  ['assign it to bitGenerator.state', (rng) => defaultRng(rng.bitGenerator.state)],
  ['draw it with { size: [] }', (rng) => rng.integers(2n ** 63n)],
  ['draw it with { size: [] }', (rng) => rng.choice(2n ** 62n)],
  ['draw it with { size: [] }', (rng) => rng.poisson(1e18)],
  ['draw it with { size: [] }', (rng) => rng.binomial(2n ** 62n, 0.5)],
])('a refusal names its cause: %s', (cause, call) => {
  expect(() => call(defaultRng(1))).toThrow(cause);
});

test.each([
  [3, 2e9, '2000000000 of 3 items'],
  [1e10, 3e8, 'at most 2^31 - 1 items'],
  [2 ** 40, 2 ** 26 + 1, 'at most 2^26 items'],
])('choice from %i refuses %i distinct items before allocating', (population, size, cause) => {
  const rng = defaultRng(1);
  const previous = setAllocator(() => expect.unreachable('allocated'));
  try {
    expect(() => rng.choice(population, { size, replace: false })).toThrow(cause);
  } finally {
    setAllocator(previous);
  }
});

test('permuted takes null for no axis', () =>
  expectSameDraws([['permuted', [arange(12).reshape([3, 4])], { axis: null }]]));
