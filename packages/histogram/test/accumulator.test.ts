import { arraySplit, scope } from '@ndkit/ndarray-core';
import { expectLikeNumpy, sampleArray } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import { Histogram } from '../src/index.ts';

const a = sampleArray({ dtype: 'float64', shape: [20000] });
const w = sampleArray({ dtype: 'float64', shape: [20000], values: 'small' });
const totalsOf = (h) => [h.hist, h.binEdges, h.underflow, h.overflow, h.nan];
const TOTALS = `
  hist, edges = np.histogram(a, weights=w, **options)
  [hist, edges.astype(float), w[a < edges[0]].sum(), w[a > edges[-1]].sum(), w[a != a].sum()]`;

describe.each([
  { bins: 20, range: [-2, 3] },
  { bins: [-1, 0, 0.1, 2] },
  { bins: [-Infinity, 0, Infinity] },
  { bins: [0, 1, Infinity] },
])('with %j', (options) => {
  test('chunks add up to the histogram of the whole, and the rest is kept', async () => {
    const h = new Histogram(options);
    for (const chunk of arraySplit(a, 7)) h.fill(chunk);
    await expectLikeNumpy(() => totalsOf(h), TOTALS, { a, w: w.copy().fill(1), options });
  });

  test('weighted parts merge, through JSON too', async () => {
    const weights = arraySplit(w, 3);
    const parts = arraySplit(a, 3).map((chunk, i) =>
      new Histogram(options).fill(chunk, { weights: weights[i] }),
    );
    const h = parts
      .map((part) => Histogram.fromJSON(JSON.parse(JSON.stringify(part))))
      .reduce((sum, part) => sum.merge(part));
    await expectLikeNumpy(() => totalsOf(h), TOTALS, { a, w, options });
  });
});

test('NaN of either sign and any payload counts as NaN', () => {
  const bits = BigUint64Array.of(0x7ff0000055555555n, 0xfff8000055555555n);
  const samples = new Float64Array(32).fill(0.3);
  new BigUint64Array(samples.buffer).set(bits, 7);
  for (const bins of [
    [0, 1, 2],
    [0, 1, 5],
  ]) {
    const h = new Histogram({ bins }).fill(samples);
    expect([h.underflow, h.hist.tolist(), h.overflow, h.nan]).toEqual([0, [30, 0], 0, 2]);
  }
});

test('it outlives a scope, and shares no memory with its callers', () => {
  const h = scope(() => new Histogram({ bins: 500, range: [0, 1000] }).fill(1));
  h.hist.fill(9);
  h.binEdges.fill(9);
  expect([h.fill(0).hist.item(0), h.binEdges.item(1), h.density().item(0)]).toEqual([2, 2, 0.5]);
});

test('a refused call changes nothing', () => {
  const h = new Histogram({ bins: [0, 1, 2] }).fill([0.5]);
  expect(() => h.fill([1, 1], { weights: [1] })).toThrow('shape of the samples');
  expect(() => h.fill([1, 'x'])).toThrow(TypeError);
  expect(() => h.merge(new Histogram({ bins: [0, 1] }))).toThrow('1 bins into 2');
  expect(() => h.merge(new Histogram({ bins: [0, 1, 3] }))).toThrow('edge 2 is 2 here and 3 there');
  expect(() => h.merge(h.toJSON())).toThrow(TypeError);
  expect(h.hist.tolist()).toEqual([1, 0]);
  expect(() => new Histogram({ bins: 5 })).toThrow('or a range');
  expect(() => new Histogram({ bins: [0n, 2n ** 60n + 1n] })).toThrow(RangeError);
});

describe('saved state', () => {
  const VERSION_1 =
    '{"version":1,"binEdges":["-Infinity",0,2.5],"hist":[3,"NaN"],"underflow":0,"overflow":"Infinity","nan":1}';

  test('version 1 is read whole, and written the same', () => {
    const h = Histogram.fromJSON(JSON.parse(VERSION_1));
    expect([h.hist.tolist(), h.binEdges.tolist(), h.overflow, h.nan]).toEqual([
      [3, NaN],
      [-Infinity, 0, 2.5],
      Infinity,
      1,
    ]);
    expect(JSON.stringify(h)).toBe(VERSION_1);
  });

  test.each([
    [{ version: 2 }, 'version 1; got 2'],
    [{ version: undefined }, 'version 1'],
    [{ hist: [1] }, 'one more edge than bins'],
    [{ hist: [1, null] }, 'each entry of hist'],
    [{ hist: '12' }, 'must be an array'],
    [{ binEdges: [0, 2, 1] }, 'increase monotonically'],
    [{ underflow: '3' }, 'underflow of a saved histogram must be a number'],
    [{ nan: undefined }, 'nan of a saved histogram'],
  ])('is refused with %j', (change, text) => {
    expect(() => Histogram.fromJSON({ ...JSON.parse(VERSION_1), ...change })).toThrow(text);
  });

  test('must be parsed first', () => {
    expect(() => Histogram.fromJSON(VERSION_1)).toThrow('parsed JSON object');
  });
});
