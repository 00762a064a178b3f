import { array, zeros } from '@ndkit/ndarray-core';
import { arrays, dtypes, expectLikeNumpy, forAll, sampleArray } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { histogram2d, histogramdd } from '../src/index.ts';

const axisBins = fc.oneof(
  fc.integer({ min: 1, max: 6 }),
  fc.constantFrom(array([-9, -1, 0, 0, 2.5, 9]), array([0n, 3n, 6n]), array([1])),
);
const axisRange = fc.constantFrom(null, [-3, 6], [0.1, 0.7]);
const values = fc.constantFrom('small', 'finite');

test('histogramdd equals NumPy’s on both forms of sample', () => {
  const cases = fc
    .tuple(fc.nat(40), fc.integer({ min: 1, max: 4 }), values)
    .chain(([n, d, values]) => {
      const each = (arbitrary) => fc.array(arbitrary, { minLength: d, maxLength: d });
      const dtype = dtypes('iuf');
      return fc.tuple(
        fc.oneof(
          arrays({ dtype, shape: [n, d], values }),
          each(arrays({ dtype, shape: [n], values })),
        ),
        fc.record(
          {
            bins: fc.oneof(fc.constant(3), each(axisBins)),
            range: each(axisRange),
            weights: arrays({ dtype, shape: [n], values: 'small' }),
            density: fc.boolean(),
          },
          { requiredKeys: [], noNullPrototype: true },
        ),
      );
    });
  return forAll(
    cases,
    ([sample, options]) =>
      expectLikeNumpy(
        () => histogramdd(sample, options),
        `dict(zip(['hist', 'edges'], np.histogramdd(sample, **options)))`,
        { sample, options },
      ),
    400,
  );
});

test.each([[7], [[3, 5]], [array([-2, 0, 0.5, 8])], [[array([-1, 0, 4]), 6]]])(
  'histogram2d equals NumPy’s with bins %#',
  (bins) => {
    const [x, y] = [1, 2].map((seed) => sampleArray({ dtype: 'float64', shape: [20000], seed }));
    const range = [
      [-2, 3],
      [-9, 9],
    ];
    return expectLikeNumpy(
      () => histogram2d(x, y, { bins, range }),
      `dict(zip(['hist', 'xedges', 'yedges'], np.histogram2d(x, y, bins, range)))`,
      { x, y, bins, range },
    );
  },
);

test('the example of NumPy’s manual, and samples with one coordinate', () => {
  const { hist, edges } = histogramdd(
    sampleArray({ dtype: 'float64', shape: [100, 3], values: 'finite' }),
    { bins: [5, 8, 4] },
  );
  expect([hist.shape, edges.map((axis) => axis.size)]).toEqual([
    [5, 8, 4],
    [6, 9, 5],
  ]);
  expect(histogramdd([0, 1, 1], { bins: 2 }).hist.tolist()).toEqual([1, 2]);
});

test('refuses what does not fit, and too many bins before it allocates them', () => {
  expect(() => histogram2d([1], [1, 2])).toThrow('one length');
  expect(() => histogram2d([1], [1], { weights: [1, 2] })).toThrow('shape of the samples');
  expect(() => histogram2d([1], [NaN])).toThrow('give range[1]');
  expect(() => histogram2d([1], [1], { range: [0, 1] })).toThrow('range[0] must be [lower, upper]');
  expect(() => histogram2d([1], [1], { bins: [2, [1, 0]] })).toThrow('bins[1] must increase');
  expect(() => histogramdd([[1], [1]], { bins: [2] })).toThrow('each of 2 axes');
  expect(() => histogramdd([[1], [1]], { range: [null] })).toThrow('each of 2 axes');
  expect(() => histogramdd(zeros([2, 2, 2]))).toThrow('shape (N, D)');
  expect(() => histogramdd(zeros([1, 12]))).toThrow('1000000000000 bins; the limit is 2^28');
});
