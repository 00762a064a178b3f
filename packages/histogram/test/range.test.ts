import { array } from '@ndkit/ndarray-core';
import { expectLikeNumpy, numpy } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import { Histogram, histogram, histogram2d } from '../src/index.ts';

const samples = (dtype) =>
  numpy('np.random.default_rng(5).normal(2, 3, 400).astype(dtype)', { dtype });

describe.each(['float16', 'float32', 'float64', 'int16'])('an array of %s as range', (dtype) => {
  const range = array([0.1, 5.7]).astype(dtype);

  test.each(['float32', 'float64', 'int8'])('gives NumPy’s bins for %s samples', async (of) => {
    const a = await samples(of);
    for (const bins of [7, 'auto', 'fd', 'doane', 'scott', 'stone', 'rice', 'sturges', 'sqrt']) {
      await expectLikeNumpy(
        () => histogram(a, { bins, range }),
        `dict(zip(['hist', 'binEdges'], np.histogram(a, bins, range)))`,
        { a, bins, range },
      );
    }
  });

  test('serves a table, as its rows or as one of its entries', async () => {
    const x = await samples('float32');
    for (const ranges of [array([range, range]), [null, range]]) {
      await expectLikeNumpy(
        () => histogram2d(x, x, { bins: 7, range: ranges }),
        `dict(zip(['hist', 'xedges', 'yedges'], np.histogram2d(x, x, 7, ranges)))`,
        { x, ranges },
      );
    }
  });
});

test('a typed array serves as range', () => {
  const range = new Float64Array([0, 4]);
  expect(histogram([1, 3, 9], { bins: 2, range }).hist.tolist()).toEqual([1, 1]);
  expect(new Histogram({ bins: 2, range }).binEdges.tolist()).toEqual([0, 2, 4]);
});

test('an array of another shape is refused', () => {
  expect(() => histogram([1], { range: array([1, 2, 3]) })).toThrow('got shape (3,)');
  expect(() => histogram2d([1], [1], { range: array([[0, 1]]) })).toThrow('2 axes; got 1');
});
