import { array } from '@ndkit/ndarray-core';
import { arrays, expectLikeNumpy, forAll, sampleArray, shapes, withLayout } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { argsort, searchsorted, sort } from '../src/index.ts';

const tables = arrays({ shape: shapes({ minDims: 1, maxDims: 1, maxSide: 40 }) });
const sides = fc.constantFrom('left', 'right');

test('equals NumPy’s for any two dtypes, with and without a sorter', () =>
  forAll(
    fc.tuple(tables, arrays({ shape: shapes({ maxDims: 2 }) }), sides),
    async ([a, v, side]) => {
      const [sorted, sorter] = [withLayout(sort(a), 'strided'), argsort(a)];
      await expectLikeNumpy(
        () => [searchsorted(sorted, v, { side }), searchsorted(a, v, { side, sorter })],
        '[np.searchsorted(sorted, v, side), np.searchsorted(a, v, side, sorter)]',
        { a, v, side, sorted, sorter },
      );
    },
    400,
  ));

test.each([1, 3, 9000])('finds %i values that are in a long table', async (count) => {
  const a = sort(sampleArray({ dtype: 'float64', shape: [5000] }));
  const v = sampleArray({ dtype: 'float64', shape: [count] });
  for (const side of ['left', 'right']) {
    await expectLikeNumpy(() => searchsorted(a, v, { side }), 'np.searchsorted(a, v, side)', {
      a,
      v,
      side,
    });
  }
});

test('compares 64-bit integers exactly', () => {
  const a = array([2n ** 62n, 2n ** 62n + 1n, 2n ** 63n - 1n]);
  expect(searchsorted(a, 2n ** 62n + 1n).item()).toBe(1);
  expect(searchsorted(a, a, { side: 'right' }).tolist()).toEqual([1, 2, 3]);
});

test('refuses a table that is not 1-D, and a bad side or sorter', () => {
  expect(() => searchsorted([[1]], 1)).toThrow('a must be 1-D');
  expect(() => searchsorted([1], 1, { side: 'up' })).toThrow('side must be one of');
  expect(() => searchsorted([1, 2], 1, { sorter: [0] })).toThrow('the shape of a');
  expect(() => searchsorted([1, 2], 1, { sorter: [0.5, 1] })).toThrow(TypeError);
  for (const v of [1, [1, 2]]) {
    expect(() => searchsorted([1, 2], v, { sorter: [0, 2 ** 32] })).toThrow('out of range');
  }
});
