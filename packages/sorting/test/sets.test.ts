import { array, scope } from '@ndkit/ndarray-core';
import { arrays, dtypes, expectLikeNumpy, forAll, sampleArray, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as sorting from '../src/index.ts';

const { intersect1d, isin, setdiff1d, setxor1d, union1d, unique } = sorting;

// Which of 0 and -0 stands for both is not determined.
const EITHER_ZERO = { ulps: 0 };
const ALL_EXTRAS = { returnIndex: true, returnInverse: true, returnCounts: true };
const NAMED = `dict(zip(['values', 'indices', 'inverseIndices', 'counts'], result))`;
const samples = fc.oneof(arrays({ values: 'small' }), arrays({ dtype: dtypes('biuf') }));

describe('unique', () => {
  test('gives NumPy’s values, first indices, inverse and counts', () =>
    forAll(
      fc.tuple(arrays(), fc.boolean()),
      ([a, equalNan]) =>
        expectLikeNumpy(
          () => unique(a, { ...ALL_EXTRAS, equalNan }),
          `result = np.unique(a, True, True, True, equal_nan=equalNan); ${NAMED}`,
          { a, equalNan },
        ),
      300,
    ));

  test('gives the values alone, or with just what is asked for', () =>
    forAll(samples, (a) =>
      expectLikeNumpy(
        () => [unique(a), unique(a, { returnCounts: true })],
        `[np.unique(a), dict(zip(['values', 'counts'], np.unique(a, return_counts=True)))]`,
        { a },
        EITHER_ZERO,
      ),
    ));

  test('finds distinct subarrays along an axis', () => {
    const shape = shapes({ minDims: 1, maxDims: 3, maxSide: 6 });
    const repetitive = fc.oneof(
      arrays({ shape, dtype: 'bool' }),
      arrays({ shape, values: 'small' }),
      arrays({ shape, dtype: 'float64' }),
    );
    return forAll(
      fc.tuple(repetitive, fc.integer({ min: -2, max: 2 })),
      ([a, axis]) =>
        expectLikeNumpy(
          () => unique(a, { ...ALL_EXTRAS, axis }),
          `result = np.unique(a, True, True, True, axis); ${NAMED}`,
          { a, axis },
        ),
      300,
    );
  });

  test('the array API forms keep NaNs apart', async () => {
    const a = array([
      [3, NaN],
      [NaN, 3],
    ]);
    for (const form of ['All', 'Counts', 'Inverse']) {
      const code = `{k.replace('_i', 'I'): v for k, v in np.unique_${form.toLowerCase()}(a)._asdict().items()}`;
      await expectLikeNumpy(() => sorting[`unique${form}`](a), code, { a });
    }
    expect(sorting.uniqueValues(a).tolist()).toEqual([3, NaN, NaN]);
  });

  test('results outlive the memory that later calls reuse', async () => {
    const a = sampleArray({ dtype: 'int16', shape: [20000] });
    const result = scope(() => unique(a, ALL_EXTRAS));
    scope(() => unique(a.astype('int8'), ALL_EXTRAS).values.size);
    await expectLikeNumpy(() => result, `result = np.unique(a, True, True, True); ${NAMED}`, { a });
  });
});

describe('isin', () => {
  // np.isin itself finds two int64 that round to one float among floats that lack it.
  test('agrees with NumPy’s == for any two dtypes', () =>
    forAll(
      fc.tuple(samples, samples, fc.boolean()),
      ([a, b, invert]) =>
        expectLikeNumpy(
          () => isin(a, b, { invert }),
          'np.asarray((a[..., None] == b.ravel()).any(-1) != invert)',
          {
            a,
            b,
            invert,
          },
        ),
      300,
    ));

  test.each(['bool', 'int8', 'uint16', 'int64', 'uint64'])(
    'finds many %s among members in a narrow range',
    async (dtype) => {
      const a = sampleArray({ dtype, shape: [90, 100], layout: 'transposed' });
      for (const b of [
        array([-3n, 0n, 7n]),
        array([2n ** 63n - 1n]),
        array([2n ** 64n - 1n], { dtype: 'uint64' }),
      ]) {
        await expectLikeNumpy(
          () => [isin(a, b), isin(a, b, { invert: true })],
          'found = (a[..., None] == b).any(-1); [found, ~found]',
          { a, b },
        );
      }
    },
  );

  test('compares int64 with uint64 exactly', () => {
    const signed = array([-1n, 2n ** 62n, 2n ** 62n + 1n]);
    const unsigned = array([2n ** 62n + 1n, 2n ** 62n + 2n, 2n ** 64n - 1n], { dtype: 'uint64' });
    expect(isin(signed, unsigned).tolist()).toEqual([false, false, true]);
    expect(isin(unsigned, signed).tolist()).toEqual([true, false, false]);
  });

  test('the kind table takes only integers', () => {
    expect(isin([1, 2], [2], { kind: 'table' }).tolist()).toEqual([false, true]);
    expect(() => isin(array([1]), [2], { kind: 'table' })).toThrow('booleans and integers');
  });
});

describe('set operations', () => {
  const COMMON = `dict(zip(['values', 'comm1', 'comm2'], np.intersect1d(a, b, known, True)))`;
  const operations = (a, b, assumeUnique) => [
    union1d(a, b),
    intersect1d(a, b, { assumeUnique }),
    intersect1d(a, b, { assumeUnique, returnIndices: true }),
    setdiff1d(a, b, { assumeUnique }),
    setxor1d(a, b, { assumeUnique }),
  ];
  const CODE = `[np.union1d(a, b), np.intersect1d(a, b, known), ${COMMON}, np.setdiff1d(a, b, known), np.setxor1d(a, b, known)]`;
  const pairs = fc.oneof(
    fc.tuple(arrays({ values: 'small' }), arrays({ values: 'small' })),
    dtypes('biuf').chain((dtype) => fc.tuple(arrays({ dtype }), arrays({ dtype }))),
  );

  test.each([false, true])('equal NumPy’s with assumeUnique %s', (known) =>
    forAll(pairs, (pair) => {
      const [a, b] = known ? pair.map((set) => unique(set)) : pair;
      return expectLikeNumpy(() => operations(a, b, known), CODE, { a, b, known }, EITHER_ZERO);
    }),
  );
});

test.each(['bool', 'uint8', 'int64', 'float32'])(
  'union1d takes a scalar beside %s as weak',
  async (dtype) => {
    const a = array([5, 0, 5], { dtype });
    for (const b of [3, 0.1]) {
      await expectLikeNumpy(() => [union1d(a, b), union1d(b, a)], '[np.union1d(a, b)] * 2', {
        a,
        b,
      });
    }
  },
);
