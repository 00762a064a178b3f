import { arange, array } from '@ndkit/ndarray-core';
import { expect, test } from 'vitest';
import { defaultRng } from '../src/index.ts';
import { type Call, expectSameDraws } from './calls.ts';

const sized = (method: string, sets: unknown[][], options = {}): Call[] =>
  sets.flatMap((set) =>
    [undefined, 3000, [2, 2], 0].map((size): Call => [method, set, { size, ...options }]),
  );

test('dirichlet equals NumPy, also for tiny and zero concentrations', () =>
  expectSameDraws(
    sized(
      'dirichlet',
      [
        [10, 5, 3],
        [0.5, 0, 1],
        [0.01, 0.05, 0.02],
        [0, 0.01, 0.02, 0, 0],
        [0, 0],
        [2],
        [0.01],
        [],
        [1, -1],
        [[1, 2]],
      ].map((alpha) => [alpha]),
    ),
  ));

test('multinomial equals NumPy, and broadcasts n against pvals', () =>
  expectSameDraws(
    sized('multinomial', [
      [20, new Array(6).fill(1 / 6)],
      [1000, [0.2, 0.7, 0.1]],
      [50, [0.7, 0.2, 0.1, 0]],
      [0, [0.5, 0.5]],
      [5, [1, 0, 0]],
      [5, [0.3]],
      [
        [10, 200],
        [0.5, 0.3, 0.2],
      ],
      [
        [[10], [200]],
        array([
          [0.5, 0.1],
          [0.5, 0.9],
        ]).T,
      ],
      [-1, [0.5, 0.5]],
      [5, [0.7, 0.7, 0]],
      [5, [NaN, 1]],
      [5, []],
      [5, 1],
    ]),
  ));

test.each(['marginals', 'count'])('multivariateHypergeometric by %s equals NumPy', (method) =>
  expectSameDraws(
    sized(
      'multivariateHypergeometric',
      [
        [[16, 8, 4], 6],
        [[16, 8, 4], 25],
        [[300, 0, 200, 50], 100],
        [[3, 4], 7],
        [[3, 4], 0],
        [[5], 2],
        [[], 0],
        [[3, 4], 8],
        [[3, -4], 1],
        [[3, 4], -1],
      ],
      { method },
    ),
  ),
);

test('a vector may be longer than a block', () =>
  expectSameDraws([
    ['dirichlet', [arange(9000)], { size: 2 }],
    ['multinomial', [1e6, new Array(9000).fill(1e-4)], { size: 2 }],
    ['multivariateHypergeometric', [arange(9000), 1e5], { size: 2 }],
  ]));

test('an urn past the limit is refused before it is laid out', () => {
  const rng = defaultRng(1);
  expect(() => rng.multivariateHypergeometric([5e8, 5e8], 1)).toThrow(/at most 999999999/);
  expect(() => rng.multivariateHypergeometric([2e8, 2e8], 1, { method: 'count' })).toThrow(
    /at most 268435456/,
  );
});
