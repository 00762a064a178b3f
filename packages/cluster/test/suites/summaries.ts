import { histogram } from '@ndkit/histogram';
import { get } from '@ndkit/indexing';
import { MultidimView } from '@ndkit/multidim-view';
import {
  add,
  arange,
  array,
  concatenate,
  greater,
  IndexError,
  scope,
  sin,
  stack,
  ValueError,
  zeros,
} from '@ndkit/ndarray-core';
import { LinAlgError, Poly1d, polyfit, polyval } from '@ndkit/polynomial';
import { defaultRng } from '@ndkit/random-pcg';
import { expectSame } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import * as remote from '../../src/index.ts';
import { cluster, spread } from '../shared-cluster.ts';

const rng = defaultRng(5);
const x = rng.normal({ size: 200 });
const w = rng.random({ size: 200 });

describe('histogram', () => {
  test.each([
    [x, {}],
    [x.reshape([20, 10]), { bins: 7, range: [-1, 1] }],
    [x.astype('float32'), { bins: 13 }],
    [x.astype('int8'), { bins: [-2, 0, 0.5, 9] }],
    [x, { bins: array(4n) }],
    [x, { weights: w, density: true }],
    [x, { bins: [-1, 0, 3], density: true }],
    [array([NaN, 1, 2]), { range: [0, 2] }],
    [array([4, 4, 4]), {}],
    [zeros([0]), {}],
  ])('equals the local one (%#)', async (a, options) => {
    const tolerance = options.density ? { rtol: 1e-13 } : {};
    const ours = await remote.histogram(spread(a), options).collect();
    expectSame(ours, histogram(a, options), tolerance);
  });

  test('takes masked samples, with remote weights', async () => {
    const mask = greater(arange(200), 150);
    const [samples, weights] = [x, w].map((a) => remote.get(spread(a), spread(mask)));
    const expected = histogram(get(x, mask), { weights: get(w, mask) });
    expectSame(await remote.histogram(samples, { weights }).collect(), expected, { rtol: 1e-13 });
  });

  test('is fixed when it is made, even inside a scope', async () => {
    for (const options of [{ range: [-1, 1] }, { bins: [-1, 0, 3] }, {}]) {
      const expected = histogram(x, options);
      const job = scope(() => remote.histogram(spread(x), options));
      options.range?.fill(0);
      expectSame(await job.collect(), expected);
    }
  });

  test('refuses what the local one refuses', async () => {
    expect(() => remote.histogram(spread(x), { bins: 0 })).toThrow(ValueError);
    expect(() => remote.histogram(spread(x), { weights: [1] })).toThrow(ValueError);
    await expect(remote.histogram(cluster.array([1, NaN])).collect()).rejects.toThrow(ValueError);
  });
});

describe('polynomials', () => {
  const y = add(sin(x), w);

  test('polyval equals the local one', async () => {
    for (const p of [[3, 0, 1.5], new Poly1d([1, 2])]) {
      expectSame(await remote.polyval(p, spread(x)).collect(), polyval(p, x), { atol: 1e-14 });
    }
  });

  test.each([
    [y, {}],
    [y, { w, cov: true }],
    [y, { full: true }],
    [stack([y, w], { axis: 1 }), { cov: 'unscaled' }],
    [stack([y, w], { axis: 1 }), { w, full: true }],
  ])('polyfit equals the local one (%#)', async (values, options) => {
    const ours = await remote.polyfit(spread(x), spread(values), 3, options).collect();
    expectSame(ours, polyfit(x, values, 3, options), { rtol: 1e-9 });
  });

  test('polyfit takes chunks shorter than its degree, and refuses bad data', async () => {
    const few = cluster.arange(4, { chunkSize: 1 });
    const ours = await remote.polyfit(few, [1, 2, 5, 10], 2).collect();
    expectSame(ours, array([1, 0, 1]), { atol: 1e-12 });
    expect(() => remote.polyfit(few, [1, 2], 1)).toThrow(TypeError);
    const fit = remote.polyfit(cluster.array([0, NaN, 1]), [1, 2, 3], 1);
    await expect(fit.collect()).rejects.toThrow(LinAlgError);
  });
});

describe('grid lookup', () => {
  const grid = arange(12, { dtype: 'int16' }).reshape([3, 4]);
  const valueRanges = [
    [-1, 1],
    [0.9, -0.9],
  ];
  const edges = [
    [-1, 0.9],
    [1, -0.9],
    [0, 0.3],
    [0.5, 0],
    [NaN, 0],
  ];
  const keys = concatenate([x.reshape([100, 2]), edges]);

  test.each([
    [grid, {}],
    [grid, { valueRanges }],
    [grid, { valueRanges, method: 'linear', invalidValue: NaN }],
    [array([[1, NaN, 3, 4]], { dtype: 'float32' }), { valueRanges, method: 'linear' }],
  ])('equals the local one (%#)', async (source, options) => {
    for (const at of [keys, keys.astype('float32').reshape([5, 21, 2])]) {
      const ours = await new remote.MultidimView(source, options).get(spread(at)).collect();
      expectSame(ours, new MultidimView(source, options).get(at), { ulps: 8 });
    }
  });

  test('refuses keys of another width, and on request those off the grid', async () => {
    const view = new remote.MultidimView(grid, { checkSafety: false });
    expect(() => view.get(spread(x))).toThrow(ValueError);
    await expect(view.get(spread(keys)).collect()).rejects.toThrow(IndexError);
  });
});
