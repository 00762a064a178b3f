import { arange, array, zeros } from '@ndkit/ndarray-core';
import { arrays, dtypes, expectLikeNumpy, expectSame, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';
import { integerArrays, like } from './index-arbitraries.ts';

const between = (min, max) => fc.integer({ min, max });
const orders = fc.constantFrom('C', 'F');

describe('ranges', () => {
  const RANGES = [
    '0:5',
    ':4',
    '5:0:-2',
    '-1:1:5j',
    '0:1:1j',
    '0:1:0j',
    '0.1:1:0.3',
    '0:4.0',
    '1:2:0.1',
    '0:3, 1:5:2',
    '0:1:7j, 0:3',
    '1:2:0.1, -1:1:3j, :2',
    '0:0, 0:2',
  ];

  test.each(RANGES)('%s', async (text) => {
    await expectLikeNumpy(() => nd.mgrid(text), `np.mgrid[${text}]`);
    await expectLikeNumpy(
      () => nd.ogrid(text),
      `g = np.ogrid[${text}]\ng if type(g) is tuple else [g]`,
    );
    await expectLikeNumpy(() => nd.r_(text), `np.r_[${text}]`);
    await expectLikeNumpy(() => nd.c_(text), `np.c_[${text}]`);
  });

  test('templates and slices give what text gives', () => {
    expectSame(nd.mgrid`-${1}:1:${5}j, :${2}`, nd.mgrid('-1:1:5j', ':2'));
    expectSame(nd.mgrid(nd.slice(0, 1, { re: 0, im: 3 })), array([0, 0.5, 1]));
    expectSame(nd.r_`0:${2}, ${arange(2)}, 7`, array([0n, 1n, 0n, 1n, 7n]));
    expectSame(nd.r_`1, 2.0`, array([1, 2]));
  });

  test.each(['r_', 'c_'])('%s joins arrays and scalars as directed', (name) => {
    const directive = fc.constantFrom(
      [],
      [],
      ['0'],
      ['-1'],
      ['0,2'],
      ['1,2,0'],
      ['0,3,1'],
      ['0,3,-2'],
      ['-1,3,0'],
      ['r'],
      ['c'],
    );
    const items = shapes({ maxDims: 2, minSide: 1, maxSide: 2 }).chain((shape) =>
      fc.array(fc.oneof(arrays({ shape }), arrays({ shape }), fc.constantFrom(1, 2.5, true)), {
        minLength: 1,
        maxLength: 3,
      }),
    );
    return like(
      { directive, items },
      (v) => nd[name](...v.directive, ...v.items),
      `np.${name}[(*directive, *items)]`,
      300,
    );
  });
});

describe('index arrays', () => {
  test('ix_', () =>
    like(
      {
        lines: fc.array(
          arrays({
            dtype: dtypes('biu'),
            shape: fc.oneof(fc.tuple(fc.nat(4)), shapes({ maxDims: 2 })),
          }),
          { maxLength: 3 },
        ),
      },
      ({ lines }) => nd.ix_(...lines),
      'np.ix_(*lines)',
      100,
    ));

  test('indices', () =>
    like(
      { shape: shapes(), dtype: dtypes('iuf'), sparse: fc.boolean() },
      ({ shape, ...options }) => nd.indices(shape, options),
      'np.indices(shape, dtype, sparse)',
      100,
    ));

  test.each(['tril', 'triu'])('%sIndices', (name) =>
    like(
      { n: fc.nat(14), k: between(-9, 9), m: fc.option(fc.nat(14), { nil: undefined }) },
      ({ n, k, m }) => nd[`${name}Indices`](n, { k, m }),
      `np.${name}_indices(n, k, m)`,
    ),
  );

  test('a corner of a huge triangle costs only its own size', () => {
    expect(nd.triuIndices(2e9, { k: 2e9 - 1 }).map((x) => x.tolist())).toEqual([[0], [2e9 - 1]]);
  });

  test('diagIndicesFrom', () =>
    like(
      { a: arrays({ shape: shapes({ maxSide: 2 }) }) },
      ({ a }) => nd.diagIndicesFrom(a),
      'np.diag_indices_from(a)',
      60,
    ));

  test('ndindex and ndenumerate', async () => {
    await like(
      { shape: shapes() },
      ({ shape }) => [[...nd.ndindex(shape)], [...nd.ndindex(...shape)]],
      '[list(np.ndindex(*shape))] * 2',
      30,
    );
    await like(
      { a: arrays({ values: 'small' }) },
      ({ a }) => [...nd.ndenumerate(a)],
      'list(np.ndenumerate(a))',
      30,
    );
  });
});

describe('flat indices', () => {
  const modes = fc.constantFrom('raise', 'wrap', 'clip');

  test('ravelMultiIndex', () =>
    like(
      fc
        .tuple(shapes({ minDims: 1, minSide: 1 }), shapes({ maxDims: 2 }), fc.constantFrom(0, 9))
        .chain(([dims, shape, excess]) =>
          fc.record({
            dims: fc.constant(dims),
            index: fc.tuple(...dims.map((n) => integerArrays(shape, -excess, n - 1 + excess))),
            mode: fc.oneof(modes, fc.tuple(...dims.map(() => modes))),
            order: orders,
          }),
        ),
      ({ index, dims, ...options }) => nd.ravelMultiIndex(index, dims, options),
      'np.ravel_multi_index(index, dims, mode, order)',
    ));

  test('unravelIndex', () =>
    like(
      {
        i: fc
          .tuple(shapes({ maxDims: 2 }), fc.constantFrom(0, 0, 0, -1), fc.nat(30))
          .chain((args) => integerArrays(...args)),
        shape: shapes({ minDims: 1 }),
        order: orders,
      },
      ({ i, shape, order }) => nd.unravelIndex(i, shape, { order }),
      'np.unravel_index(i, shape, order)',
    ));

  test('are exact in shapes far larger than any array', () => {
    const dims = [2 ** 40 + 1, 2 ** 22 + 1];
    const flat = nd.ravelMultiIndex([2 ** 40, 2 ** 22], dims);
    expect(flat.itemBigInt()).toBe((2n ** 40n + 1n) * (2n ** 22n + 1n) - 1n);
    expect(nd.unravelIndex(flat, dims).map((x) => x.item())).toEqual([2 ** 40, 2 ** 22]);
  });
});

describe('diagonals', () => {
  test('diagonal is a read-only view', async () => {
    await like(
      { a: arrays(), offset: between(-4, 4), axis1: between(-2, 2), axis2: between(-2, 2) },
      ({ a, ...options }) => nd.diagonal(a, options),
      'np.diagonal(a, offset, axis1, axis2)',
      300,
    );
    const a = zeros([2, 2]);
    const view = nd.diagonal(a);
    a.fill(1);
    expect([view.tolist(), view.flags.writeable]).toEqual([[1, 1], false]);
  });

  test('fillDiagonal', () => {
    const shape = fc.oneof(
      fc.tuple(fc.nat(30), fc.nat(5)),
      fc.tuple(fc.nat(5), fc.nat(5)),
      shapes({ maxSide: 2 }),
    );
    const v = fc.oneof(fc.nat(9), arrays({ dtype: 'int8', shape: shapes({ maxDims: 2 }) }));
    return like(
      { a: arrays({ shape, writeable: true }), v, wrap: fc.boolean() },
      ({ a, v, wrap }) => nd.fillDiagonal(a, v, { wrap }) ?? a,
      'np.fill_diagonal(a, v, wrap)\na',
      300,
    );
  });
});

test.each([
  [() => nd.mgrid('0:'), 'TypeError', 'a slice with a stop'],
  [() => nd.mgrid(3), 'TypeError', 'got 3'],
  [() => nd.mgrid('0:1:0, 0:1'), 'ValueError', 'cannot be zero'],
  [() => nd.mgrid('0:1e9, 0:1e9'), 'ValueError', 'too large'],
  [() => nd.ogrid(nd.slice(NaN)), 'ValueError', 'no finite length'],
  [() => nd.r_(), 'ValueError', 'nothing to join'],
  [() => nd.indices([1e9, 1e9]), 'ValueError', 'too large'],
  [() => nd.trilIndices(1e6), 'ValueError', 'a 1000000 by 1000000 matrix'],
  [() => nd.ndindex(-1), 'ValueError', 'at least 0'],
  [() => nd.ravelMultiIndex([1], [2, 2]), 'ValueError', 'each of 2 axes'],
  [() => nd.ravelMultiIndex([0], [0], { mode: 'wrap' }), 'ValueError', 'out of bounds'],
  [() => nd.ravelMultiIndex([1, 1], [2 ** 40, 2 ** 40]), 'ValueError', 'too large'],
  [() => nd.unravelIndex([0], []), 'ValueError', 'a single index'],
])('refuses %s', (call, name, message) => {
  expect(call).toThrow(
    expect.objectContaining({ name, message: expect.stringContaining(message) }),
  );
});
