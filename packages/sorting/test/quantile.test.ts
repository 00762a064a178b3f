import { array, empty, zeros } from '@ndkit/ndarray-core';
import {
  arrays,
  dtypes,
  expectLikeNumpy,
  forAll,
  numpy,
  outcomeOf,
  pyFloat,
  sampleArray,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as sorting from '../src/index.ts';

const { median, nanmedian, nanquantile, percentile, quantile } = sorting;

// biome-ignore format: a list
const METHODS = [
  'inverted_cdf', 'averaged_inverted_cdf', 'closest_observation', 'interpolated_inverted_cdf',
  'hazen', 'weibull', 'linear', 'median_unbiased', 'normal_unbiased', 'lower', 'higher',
  'midpoint', 'nearest',
];
const EITHER_ZERO = { ulps: 0 };
const shape = shapes({ minSide: 1, maxDims: 3, maxSide: 6 });
const axes = fc.constantFrom(null, 0, -1, 1, [0, 1], [2, 0]);
const AXIS = 'axis=tuple(axis) if isinstance(axis, list) else axis, keepdims=keepdims';
// Small signed integers, because NumPy lets the gap between two large ones wrap.
const reals = fc.oneof(
  arrays({ shape, dtype: dtypes('uf') }),
  arrays({ shape, dtype: dtypes('bi'), values: 'small' }),
);

describe('quantiles', () => {
  test.each(METHODS)(
    '%s equals NumPy’s to the last bit, for 1 to 40 and for many values',
    async (method) => {
      const q = await numpy('np.append(np.arange(41) / 40, [1 / 3, 0.123, 1 - 1e-16])');
      const samples = [...Array.from({ length: 40 }, (_, i) => i + 1), 9001].map((n) =>
        sampleArray({ dtype: 'float64', shape: [n], values: 'finite', seed: n }),
      );
      await expectLikeNumpy(
        () => samples.map((a) => quantile(a, q, { method })),
        '[np.quantile(a, q, method=method) for a in samples]',
        { samples, q, method },
      );
    },
  );

  test.each(['quantile', 'percentile', 'nanquantile', 'nanpercentile'])(
    '%s equals NumPy’s in every dtype, axis and form of q',
    (name) =>
      forAll(
        fc.tuple(
          reals,
          axes,
          fc.boolean(),
          fc.constantFrom(...METHODS),
          fc.constantFrom(0, 0.3, 0.5, 1, [0.9, 0.25], [[0.75]]),
        ),
        ([a, axis, keepdims, method, given]) => {
          const q = Array.isArray(given) ? array(given) : given;
          // No JS scalar holds every uint64.
          fc.pre(a.dtype !== 'uint64' || axis !== null || keepdims || typeof q !== 'number');
          // With several axes, NumPy's nan forms misplace the axes of a 2-D q.
          fc.pre(!(name.startsWith('nan') && q.ndim === 2 && Array.isArray(axis)));
          // Where the first lane is all NaN, NumPy takes the dtype of the result from that lane.
          const call = `np.${name}(a, q, method=method, ${AXIS})`;
          const code = name.startsWith('nan')
            ? `${call}.astype(np.quantile(np.ones(1, a.dtype), q, method=method).dtype)`
            : call;
          fc.pre(
            !name.startsWith('nan') ||
              typeof q === 'number' ||
              a.dtype === 'float64' ||
              !a.dtype.startsWith('f'),
          );
          return expectLikeNumpy(
            () => sorting[name](a, q, { axis, keepdims, method }),
            code,
            { a, q: typeof q === 'number' ? pyFloat(q) : q, axis, keepdims, method },
            EITHER_ZERO,
          );
        },
        250,
      ),
  );

  test.each(['quantile', 'nanquantile'])('weighted %s equals NumPy’s', (name) => {
    const weighted = reals.chain((a) =>
      fc.tuple(fc.constant(a), arrays({ shape: a.shape, dtype: 'uint8', values: 'small' })),
    );
    return forAll(fc.tuple(weighted, axes), ([[a, weights], axis]) => {
      const q = [0, 0.31, 0.5, 1];
      return expectLikeNumpy(
        () => sorting[name](a, q, { axis, weights, method: 'inverted_cdf' }),
        `np.${name}(a, q, weights=weights, method='inverted_cdf', ${AXIS})`,
        { a, q, weights, axis, keepdims: false },
        EITHER_ZERO,
      );
    });
  });

  test('weights may lie along the axes alone, and are checked', async () => {
    const a = sampleArray({ dtype: 'float64', shape: [2, 3, 4], values: 'finite' });
    const method = 'inverted_cdf';
    for (const [weights, axis] of [
      [[1, 0, 5], 1],
      [
        [
          [1, 9],
          [2, 0],
          [3, 1],
          [4, 1],
        ],
        [2, 0],
      ],
      [[1, 2], 1],
      [[1, 2], null],
      [[1, -1], 0],
      [[0, 0], 0],
    ]) {
      await expectLikeNumpy(
        () => quantile(a, 0.4, { axis, weights, method }),
        `np.quantile(a, 0.4, weights=weights, method=method, ${AXIS})`,
        { a, weights, axis, method, keepdims: false },
      );
    }
    expect(() => quantile([1], 0.5, { weights: [1] })).toThrow("only the method 'inverted_cdf'");
  });

  test('the gap between two signed integers does not wrap', () => {
    expect(quantile(Int8Array.of(-128, 127), [0.25, 0.5]).tolist()).toEqual([-64.25, -0.5]);
    expect(quantile([-(2n ** 63n), 2n ** 63n - 1n], 0.25)).toBe(-(2 ** 62));
  });

  test('an element beyond 2^53 is not rounded to a scalar', () => {
    const a = [2n ** 60n + 1n];
    expect(() => quantile(a, 0.5, { method: 'lower' })).toThrow(RangeError);
    expect(quantile(a, 0.5, { method: 'lower', keepdims: true }).itemBigInt()).toBe(a[0]);
  });

  test('refuses bad arguments', () => {
    for (const q of [-0.1, 1.1, NaN, [0.5, 2]])
      expect(() => quantile([1], q)).toThrow('range [0, 1]');
    expect(() => percentile([1], 101)).toThrow('range [0, 100]');
    expect(() => quantile([1], 0.5, { method: 'cubic' })).toThrow('method must be one of');
    expect(() => quantile([{ re: 1, im: 0 }], 0.5)).toThrow(TypeError);
    expect(outcomeOf(() => quantile([], 0.5)).error.classes).toEqual(['IndexError']);
  });
});

describe('medians', () => {
  test('median equals NumPy’s in every dtype and axis', () =>
    forAll(
      fc.tuple(
        fc.oneof(arrays({ shape, dtype: dtypes('biuf') }), arrays({ shape, values: 'finite' })),
        axes,
        fc.boolean(),
      ),
      ([a, axis, keepdims]) =>
        expectLikeNumpy(
          () => median(a, { axis, keepdims }),
          `np.median(a, ${AXIS})`,
          { a, axis, keepdims },
          EITHER_ZERO,
        ),
      300,
    ));

  test('nanmedian is the median of what is not NaN', () =>
    forAll(
      arrays({ dtype: dtypes('f'), shape: shapes({ minDims: 2, maxDims: 2, minSide: 1 }) }),
      (a) =>
        expectLikeNumpy(
          () => nanmedian(a, { axis: 1 }),
          'np.array([np.nanmedian(row) for row in a])',
          { a },
          { ...EITHER_ZERO, warnings: true },
        ),
    ));

  test('one NaN among many values is found', () => {
    const data = Float64Array.from({ length: 10001 }, (_, i) => (i * 7919) % 10001);
    expect(median(data)).toBe(5000);
    data[0] = NaN;
    expect([median(data), quantile(data, 0.1), nanmedian(data)]).toEqual([NaN, NaN, 5000.5]);
  });

  test('nothing to choose from gives NaN and a warning', () => {
    for (const body of [
      () => median([]),
      () => nanmedian([NaN]),
      () => nanquantile([], 0.5),
      () => nanquantile([NaN], 0.5),
    ]) {
      expect(outcomeOf(body)).toMatchObject({ value: NaN, warnings: ['RuntimeWarning'] });
    }
    expect(median(zeros([0, 3]), { axis: 1 }).shape).toEqual([0]);
    expect(quantile(zeros([0, 3]), [0.5], { axis: 1 }).shape).toEqual([1, 0]);
  });

  test('out receives the result, and must have its shape', () => {
    const out = empty([2], { dtype: 'float32' });
    expect(
      median(
        [
          [1, 2],
          [5, 9],
        ],
        { axis: 1, out },
      ),
    ).toBe(out);
    expect(out.tolist()).toEqual([1.5, 7]);
    expect(quantile([1, 3], [0, 1], { out }).tolist()).toEqual([1, 3]);
    expect(() => median([1], { out })).toThrow('out has shape');
  });
});

test('a quantile that falls on a finite element is that element, even below an infinity', () => {
  expect(quantile([2, Infinity, 1], [0, 0.5]).tolist()).toEqual([1, 2]);
});
