import { setbufsize } from '@ndkit/errstate';
import { arange, array, broadcastTo, type NDArray } from '@ndkit/ndarray-core';
import { heap } from '@ndkit/ndarray-core/kernel';
import {
  arrays,
  dtypes,
  EDGE_LENGTHS,
  expectLikeNumpy,
  forAll,
  numpy,
  outcomeOf,
  sampleArray,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { histogram, histogramBinEdges } from '../src/index.ts';

function expectHistogram(a, options, expectations = {}) {
  const code = `dict(zip(['hist', 'binEdges'], np.histogram(a, **options)))`;
  return expectLikeNumpy(() => histogram(a, options), code, { a, options }, expectations);
}

const lists = ({ hist, binEdges }) => [hist.tolist(), binEdges.tolist()];
const shape = shapes({ maxDims: 3, maxSide: 7 });
const ranges = fc.constantFrom([-3, 5], [0.1, 0.7], [2, 2], [-1e3, 1e3]);

/** Each edge, and the floats next to it. */
const around = (edges: NDArray) =>
  numpy(
    'np.concatenate([edges, np.nextafter(edges, edges.dtype.type(np.inf)), np.nextafter(edges, edges.dtype.type(-np.inf))])',
    { edges },
  );

describe('equal bins', () => {
  test('over the range of the samples equal NumPy’s in every real dtype', () =>
    forAll(
      fc.tuple(
        arrays({ shape, dtype: dtypes('biuf'), values: 'finite' }),
        fc.integer({ min: 1, max: 40 }),
      ),
      ([a, bins]) => expectHistogram(a, { bins }, { warnings: true }),
      300,
    ));

  test('over a given range equal NumPy’s, with special values', () =>
    forAll(
      fc.tuple(arrays({ shape, dtype: dtypes('biuf') }), fc.integer({ min: 1, max: 40 }), ranges),
      ([a, bins, range]) => expectHistogram(a, { bins, range }),
      300,
    ));

  test.each(['float16', 'float32', 'float64'])(
    '%s on an edge, or one step off, goes where NumPy puts it',
    async (dtype) => {
      for (const [bins, range] of [
        [10, [0.9, 1.1]],
        [100, [-0.3, 0.7]],
        [7, [-1, 0]],
        [333, [1000, 1777.7]],
      ]) {
        const a = await around(histogramBinEdges(array([], { dtype }), { bins, range }));
        await expectHistogram(a, { bins, range });
        await expectHistogram(a, { bins });
      }
    },
  );

  test.each([
    [1000, [1e9, 1e9 + 1e-3]],
    [5, [1e-310, 2e-310]],
    [3, [-8e307, 8e307]],
  ])('%i bins over %j follow their edges', async (bins, range) => {
    const binEdges = histogramBinEdges([], { bins, range });
    const a = await around(binEdges);
    await expectLikeNumpy(
      () => lists(histogram(a, { bins, range })).map((list) => array(list)),
      '[np.histogram(a, binEdges)[0].astype(float), np.linspace(*map(float, range), bins + 1)]',
      { a, bins, range, binEdges },
    );
  });

  test.each([2 ** 20 - 3, 2 ** 20 - 2])('%i bins each hold their own lower edge', (bins) => {
    const options = { bins, range: [-1, 2] };
    const counts = histogram(histogramBinEdges([], options), options).hist.astype('int32').data;
    expect(counts.every((count, i) => count === (i === bins - 1 ? 2 : 1))).toBe(true);
  });

  test.each(EDGE_LENGTHS)('count %i samples', (length) =>
    expectHistogram(
      sampleArray({ dtype: 'float64', shape: [length], values: 'finite', layout: 'strided' }),
      { bins: 13 },
    ),
  );

  test('need no scratch memory for the samples', () => {
    const before = heap('uint8').length;
    const { hist } = histogram(broadcastTo(array([0.25, 0.75]), [1e7, 2]), {
      bins: 2,
      range: [0, 1],
    });
    expect(hist.tolist()).toEqual([1e7, 1e7]);
    expect(heap('uint8').length).toBe(before);
  });
});

describe('given edges', () => {
  const edgeLists = arrays({
    dtype: dtypes('iuf'),
    shape: shapes({ minDims: 1, maxDims: 1, minSide: 2, maxSide: 30 }),
  });

  test('count as NumPy does for any two dtypes, with repeated and infinite edges', () =>
    forAll(
      fc.tuple(arrays({ dtype: dtypes('iuf'), shape }), edgeLists),
      async ([a, given]) => {
        const bins = await numpy('np.sort(given[given == given])', { given });
        fc.pre(bins.size > 0);
        await expectHistogram(a, { bins });
        await expectHistogram(bins, { bins });
      },
      300,
    ));

  test.each([
    'np.geomspace(1e-9, 1e9, 200)',
    'np.sort(np.random.default_rng(0).normal(size=101))',
    'np.array([-np.inf, 0, np.inf])',
    'np.array([1., 1., 1.])',
  ])('place values next to each of %s', async (code) => {
    const bins = await numpy(code);
    await expectHistogram(await around(bins), { bins });
  });

  test('compare 64-bit integers exactly', () => {
    const t = 1_700_000_000_000_000_000n;
    const { hist } = histogram([t - 1n, t, t + 1n, t + 2n, t + 3n, t + 4n], {
      bins: [t, t + 1n, t + 3n],
    });
    expect(hist.tolist()).toEqual([1, 3]);
  });
});

describe('weights and density', () => {
  const weighted = shape.chain((lengths) =>
    fc.tuple(
      arrays({ shape: lengths, dtype: dtypes('if'), values: 'finite' }),
      arrays({ shape: lengths, values: 'small' }),
    ),
  );

  test('totals have the dtype of the weights', () =>
    forAll(weighted, ([a, weights]) => expectHistogram(a, { bins: 5, weights }), 200));

  test('density is within rounding of NumPy’s, and divides by zero as it does', () =>
    forAll(fc.tuple(weighted, fc.boolean()), ([[a, weights], plain]) =>
      expectHistogram(
        a,
        plain ? { density: true, bins: array([-4, 0, 1, 9]) } : { density: true, weights },
        { ulps: 4, flags: plain },
      ),
    ));

  test.each(['float64', 'int64'])('%s weights add up in few bins and in many', async (dtype) => {
    const a = sampleArray({ dtype: 'float64', shape: [9001], values: 'finite' });
    const weights = sampleArray({ dtype, shape: a.shape, values: 'small' });
    for (const bins of [10, 10000]) await expectHistogram(a, { bins, weights });
  });

  test('integer weights are summed exactly', () => {
    const { hist } = histogram([0, 0], { bins: 1, weights: [2n ** 60n, 1n] });
    expect(hist.tolist({ bigint: true })).toEqual([2n ** 60n + 1n]);
  });

  test('the block size changes no bit', async () => {
    const [a, weights] = [1, 2].map((seed) =>
      sampleArray({ dtype: 'float64', shape: [999], values: 'finite', seed }),
    );
    const previous = setbufsize(16);
    try {
      await expectHistogram(a, { weights });
    } finally {
      setbufsize(previous);
    }
  });
});

describe('estimators', () => {
  const samples = fc.constantFrom('small', 'finite').chain((values) =>
    arrays({
      dtype: values === 'small' ? dtypes('iuf') : fc.constantFrom('float32', 'float64', 'uint16'),
      shape: shapes({ minDims: 1, maxDims: 1, maxSide: 300 }),
      values,
    }),
  );

  test.each(['auto', 'fd', 'doane', 'scott', 'stone', 'rice', 'sturges', 'sqrt'])(
    '%s gives NumPy’s bins',
    async (bins) => {
      await forAll(
        fc.tuple(samples, fc.constantFrom(null, null, [-3, 5], [0.1, 0.7])),
        ([a, range]) => {
          // NumPy sums float16 in float16, and finds a spread in equal samples, by rounding.
          const isInexact = a.dtype === 'float16' || a.strides[0] === 0;
          fc.pre(!isInexact || !['doane', 'scott'].includes(bins));
          return expectHistogram(a, { bins, range }, { warnings: true });
        },
        60,
      );
      for (const n of [8, 27, 64, 125, 1000, 1024, 4096]) {
        await expectHistogram(await numpy('np.random.default_rng(n).normal(size=n)', { n }), {
          bins,
        });
      }
    },
  );
});

describe('known cases', () => {
  test('the examples of NumPy’s manual', () => {
    expect(lists(histogram([1, 2, 1], { bins: [0, 1, 2, 3] }))).toEqual([
      [0, 2, 1],
      [0, 1, 2, 3],
    ]);
    expect(histogram(arange(4), { bins: arange(5), density: true }).hist.tolist()).toEqual([
      0.25, 0.25, 0.25, 0.25,
    ]);
    expect(
      histogram(
        [
          [1, 2, 1],
          [1, 0, 1],
        ],
        { bins: [0, 1, 2, 3] },
      ).hist.tolist(),
    ).toEqual([1, 4, 1]);
    const density = histogram(arange(5), { density: true }).hist.tolist();
    expect(density).toEqual(
      [0.5, 0, 0.5, 0, 0, 0.5, 0, 0.5, 0, 0.5].map((x) => expect.closeTo(x, 14)),
    );

    const arr = [0, 0, 0, 1, 2, 3, 3, 4, 5];
    expect(histogramBinEdges(arr, { bins: 'auto', range: [0, 1] }).tolist()).toEqual([
      0, 0.25, 0.5, 0.75, 1,
    ]);
    expect(histogramBinEdges(arr, { bins: 2 }).tolist()).toEqual([0, 2.5, 5]);
    expect(histogramBinEdges(arr, { bins: [1, 2] }).tolist()).toEqual([1, 2]);
    const bins = histogramBinEdges(arr, { bins: 'auto' });
    expect(bins.tolist()).toEqual([0, 1, 2, 3, 4, 5]);
    const groups = [
      [0, 1, 3],
      [0, 0, 2, 3, 4, 5],
    ];
    expect(groups.map((group) => histogram(group, { bins }).hist.tolist())).toEqual([
      [1, 1, 0, 1, 0],
      [2, 0, 1, 1, 2],
    ]);
    expect(groups.map((group) => lists(histogram(group, { bins: 'auto' })))).toEqual([
      [
        [1, 1, 1],
        [0, 1, 2, 3],
      ],
      [
        [2, 1, 1, 2],
        [0, 1.25, 2.5, 3.75, 5],
      ],
    ]);
  });

  test('two peaks with automatic bins', async () => {
    const a = await numpy(
      'rng = np.random.RandomState(10); np.hstack((rng.normal(size=1000), rng.normal(5, 2, 1000)))',
    );
    await expectHistogram(a, { bins: 'auto' });
  });

  test('values next to rounded edges', () => {
    const { hist } = histogram([0.999, 1, 1.001, 1.099, 1.1, 1.101], {
      bins: 10,
      range: [0.9, 1.1],
    });
    expect(hist.tolist()).toEqual([0, 0, 0, 0, 1, 2, 0, 0, 0, 2]);
  });

  test('equal samples have no spread, whatever their sum rounds to', () => {
    expect(histogram(new Float64Array(74).fill(0.1), { bins: 'scott' }).hist.tolist()).toEqual([
      74,
    ]);
  });

  test('a view counts only its own elements', () => {
    const [, tail] = arange(10).reshape([2, 5]);
    expect(lists(histogram(tail, { bins: 2 }))).toEqual([
      [2, 3],
      [5, 7, 9],
    ]);
  });

  test('a tiny interquartile range asks for no flood of bins', () => {
    const a = [2, 2, 2 - 1e-15, 2 - 1e-15, 1];
    expect(histogram(a, { bins: 'auto' }).hist.tolist()).toEqual([1, 0, 0, 0, 4]);
    expect(() => histogram(a, { bins: 'fd' })).toThrow(
      /bins 'fd' asks for \d{15} bins; the limit is 2\^24/,
    );
  });
});

test.each([
  [[1, NaN], {}, 'ValueError', 'span [NaN, NaN]'],
  [[1, Infinity], {}, 'ValueError', 'span [1, Infinity]'],
  [[-1e308, 1e308], {}, 'ValueError', 'too wide'],
  [[1], { range: [0, Infinity] }, 'ValueError', 'range must be finite'],
  [[1], { range: [2, 1] }, 'ValueError', 'lower end first'],
  [[1], { range: [1] }, 'ValueError', '[lower, upper]'],
  [[1, 1 + 2 ** -52], {}, 'ValueError', 'too many bins'],
  [[1], { bins: 0 }, 'ValueError', 'at least 1'],
  [[1], { bins: 2.5 }, 'TypeError', 'must be an integer'],
  [[1], { bins: 1e12 }, 'ValueError', 'the limit is 2^24'],
  [[1], { bins: [0, 2, 1] }, 'ValueError', 'edge 2 is 1'],
  [[1], { bins: [NaN, 1] }, 'ValueError', 'edge 0 is NaN'],
  [[1], { bins: [[0, 1]] }, 'ValueError', '1-D array of edges'],
  [[1], { bins: 'best' }, 'ValueError', 'bins must be one of'],
  [[1], { bins: 'auto', weights: [1] }, 'TypeError', 'weighted'],
  [[1], { weights: [1, 2] }, 'ValueError', 'shape of the samples'],
  [[1], { normed: true }, 'TypeError', "no option 'normed'"],
  [[{ re: 1, im: 0 }], {}, 'TypeError', 'a must be real'],
])('refuses %j with %j', (a, options, name, text) => {
  for (const f of [histogram, histogramBinEdges]) {
    expect(outcomeOf(() => f(a, options)).error).toEqual({
      classes: [name],
      message: expect.stringContaining(text),
    });
  }
});
