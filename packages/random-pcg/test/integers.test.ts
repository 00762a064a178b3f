import { array, iinfo } from '@ndkit/ndarray-core';
import { dtypesOfKind, EDGE_LENGTHS, LAYOUTS, withLayout } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import { defaultRng } from '../src/index.ts';
import { type Call, expectSameDraws } from './calls.ts';

describe.each(dtypesOfKind('biu'))('integers of %s', (dtype) => {
  const bits = dtype === 'bool' ? 1n : BigInt(iinfo(dtype).bits);
  const least = dtype.startsWith('int') ? -(1n << (bits - 1n)) : 0n;
  const most = least + (1n << bits) - 1n;
  const spans = [
    0n,
    1n,
    5n,
    129n,
    40000n,
    50_000_000n,
    3n << 30n,
    2n ** 32n - 1n,
    2n ** 32n,
    3n << 62n,
    most - least,
  ];
  const lasts = spans.map((span) => least + span).filter((last) => last <= most);

  test('equal NumPy over every kind of range', () =>
    expectSameDraws(
      lasts.flatMap((last): Call[] => [
        ['integers', [least, last + 1n], { dtype, size: 1001 }],
        ['integers', [least, last], { dtype, size: [3, 1], endpoint: true }],
      ]),
    ));

  test('equal NumPy at every edge length', () =>
    expectSameDraws(
      [undefined, ...EDGE_LENGTHS].map((size) => [
        'integers',
        [bits > 1 ? 100 : 2],
        { dtype, size },
      ]),
    ));

  test('take array bounds', () =>
    expectSameDraws([
      ...LAYOUTS.map((layout): Call => {
        const highs = withLayout(array([lasts, lasts], { dtype }), layout);
        return ['integers', [least, highs], { dtype, endpoint: true }];
      }),
      ['integers', [least, [most + 1n, most + 1n]], { dtype, size: [5000, 2] }],
      ['integers', [[[0], [1]], array([2, 2], { dtype: 'uint8' })], { dtype }],
      ['integers', [array([1, 2, 2])], { dtype }],
    ]));

  test('refuse bounds that are empty or out of range', () =>
    expectSameDraws(
      [[least - 1n, 1], [0, most + 2n], [1, 1], [1, 0], [0]].flatMap((bounds): Call[] => [
        ['integers', bounds, { dtype }],
        ['integers', bounds, { dtype, size: 0 }],
        ['integers', bounds.map((bound) => [bound]), { dtype }],
      ]),
    ));
});

test('scalar integers equal NumPy, with fractions cut off', () =>
  expectSameDraws([
    ...[
      [10],
      [-5, 5],
      [0, 2 ** 32],
      [0, 2 ** 40],
      [-(2 ** 53) + 1, 2 ** 53 - 1],
      [7, 8],
      [-2.5, 7.5],
    ].flatMap((bounds): Call[] => [
      ['integers', bounds],
      ['integers', bounds, { endpoint: true }],
    ]),
    ['integers', [5, 20], { size: 10 }],
    ['integers', [5], { size: 10 }],
    ['integers', [5], { dtype: 'float64' }],
    ['integers', [NaN]],
    ['integers', [array([2n ** 60n + 1n]), array([2n ** 60n + 1n])]],
    ['integers', [array([2n ** 60n]), array([2n ** 60n + 1n])]],
    ['integers', [array([300n])], { dtype: 'uint8' }],
    ['integers', [[2, 3]], { size: 3 }],
  ]));

test('a scalar beyond 2^53 is refused, not rounded', () => {
  expect(() => defaultRng(1).integers(2 ** 63)).toThrow(/itemBigInt/);
});

test('bytes equal NumPy', () =>
  expectSameDraws([0, 1, 3, 4, 5, 8, 1001, 40000].map((length) => ['bytes', [length]])));
