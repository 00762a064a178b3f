import { arange, array, zeros } from '@ndkit/ndarray-core';
import {
  arrays,
  EDGE_LENGTHS,
  expectSame,
  forAll,
  numpy,
  sampleArray,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defaultRng } from '../src/index.ts';
import { type Call, expectSameDraws } from './calls.ts';

const axes = fc.integer({ min: -3, max: 2 });
const someArrays = (writeable?: boolean) =>
  // The oracle makes every empty array writeable.
  arrays({ shape: shapes({ minDims: 1 }), writeable }).filter((a) => a.size > 0 || a.writeable);

describe('shuffles', () => {
  test.each(['shuffle', 'permutation', 'permuted'])(
    '%s equals NumPy for every dtype, layout and axis',
    (method) =>
      forAll(
        fc.tuple(someArrays(), axes),
        ([x, axis]) => expectSameDraws([[method, [x], { axis }]]),
        200,
      ),
  );

  test('permuted without an axis follows memory order, into any out', () =>
    forAll(fc.tuple(someArrays(true), fc.boolean()), ([x, inPlace]) => {
      const out = sampleArray({
        dtype: 'complex128',
        shape: x.shape,
        layout: inPlace ? 'strided' : 'transposed',
      });
      return expectSameDraws([
        ['permuted', [x]],
        ['permuted', [x], { out }],
      ]);
    }));

  test('permuted works in place', () => {
    const x = arange(12).reshape([3, 4]);
    const expected = defaultRng(1).permuted(x, { axis: 1 });
    expect(defaultRng(1).permuted(x, { axis: 1, out: x })).toBe(x);
    expectSame(x, expected);
  });

  test('permutation of a count equals NumPy at every edge length', () =>
    expectSameDraws([...EDGE_LENGTHS, -1].map((length) => ['permutation', [length]])));

  test('rows of a matrix move whole', () => {
    const matrix = arange(12).reshape([4, 3]);
    defaultRng(42).shuffle(matrix);
    const order = defaultRng(42).permutation(4).tolist();
    expect(order).not.toEqual([0, 1, 2, 3]);
    expect(matrix.tolist()).toEqual(order.map((row) => [3 * row, 3 * row + 1, 3 * row + 2]));
  });

  test('JS arrays and typed arrays are shuffled in place, like lists', async () => {
    await expectSameDraws([
      ['shuffle', [['a', 'b', 'c', 'd', 'e']]],
      ['shuffle', [[]]],
    ]);
    const typed = Int16Array.from([9, 0, 1, 2, 3, 4]).subarray(1);
    defaultRng(1).shuffle(typed);
    const order = defaultRng(1).permutation(5).tolist();
    expect([...typed]).toEqual(order);
    expect(defaultRng(1).permutation([...'abcde'])).toEqual(order.map((i) => 'abcde'[i]));
  });

  test('what cannot be shuffled is refused', () => {
    const rng = defaultRng(1);
    expect(() => rng.shuffle(Object.freeze([1, 2]))).toThrow(/frozen/);
    expect(() => rng.shuffle([[1, 2]], { axis: 1 })).toThrow(/along axis 0/);
    expect(() => rng.shuffle(array(1))).toThrow(/0-d/);
    expect(() => rng.shuffle('abc')).toThrow(/must be an NDArray/);
    expect(() => rng.permuted([1.5], { out: zeros(1, { dtype: 'int8' }) })).toThrow(TypeError);
  });
});

describe('choice', () => {
  const p = [0.1, 0, 0.3, 0.6, 0];

  test('takes entries of every dtype and layout', () =>
    forAll(
      fc.tuple(
        someArrays(),
        fc.constantFrom(0, -1),
        fc.constantFrom(1, 3, [], [2, 2], 0),
        fc.boolean(),
      ),
      ([a, axis, size, replace]) => expectSameDraws([['choice', [a], { axis, size, replace }]]),
      200,
    ));

  test('gives one entry without a size', () =>
    expectSameDraws([
      ['choice', [5]],
      ['choice', [5], { p }],
      ['choice', [5], { replace: false }],
      ['choice', [[1.5, 2.5, 3.5]]],
      ['choice', [arange(6).reshape([2, 3])]],
      ['choice', [arange(6).reshape([2, 3])], { axis: 1 }],
    ]));

  test("without replacement, changes from Floyd's method to a shuffle where NumPy does", () =>
    expectSameDraws(
      [
        [10000, 10000],
        [10001, 10001],
        [10050, 201],
        [10050, 202],
        [10050, 502],
        [10050, 503],
        [2n ** 62n, 50],
        [1, 1],
      ].flatMap(([a, size]) =>
        [true, false].map((shuffle): Call => ['choice', [a], { size, replace: false, shuffle }]),
      ),
    ));

  test('follows skewed probabilities, with zeros among them', async () => {
    const skewed = await numpy(
      'w = np.random.default_rng(0).pareto(0.5, 3000); w[::3] = 0; w / w.sum()',
    );
    await expectSameDraws([
      ['choice', [3000], { p: skewed, size: 20000 }],
      ['choice', [3000], { p: skewed, size: [50, 30], replace: false }],
      ['choice', [3000], { p: skewed.astype('float32'), size: 100 }],
      ['choice', [5], { p, size: 3, replace: false }],
      ['choice', [1], { p: [1], size: 3 }],
    ]);
  });

  test('picks strings and objects from a JS array', () => {
    const names = ['pooh', 'rabbit', 'piglet', { id: 4 }, null];
    const indices = defaultRng(1).choice(5, { size: 9, p }).tolist();
    expect(defaultRng(1).choice(names, { size: 9, p })).toEqual(indices.map((i) => names[i]));
    expect(defaultRng(1).choice(names, { p })).toBe(names[indices[0]]);
  });

  test('refuses what NumPy refuses', () =>
    expectSameDraws([
      ...[0, -1, 2.5, []].map((a): Call => ['choice', [a]]),
      ['choice', [0], { size: 0 }],
      ['choice', [3], { size: 4, replace: false }],
      ['choice', [5], { size: 4, replace: false, p }],
      ...[[0.5, 0.4], [1.5, -0.5], [NaN, 1], [Infinity, 0], [1], [[0.5, 0.5]]].map(
        (p): Call => ['choice', [2], { p }],
      ),
    ]));
});
