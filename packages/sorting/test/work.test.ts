import { asarray, empty, emptyLike } from '@ndkit/ndarray-core';
import { heap, scratchSlot } from '@ndkit/ndarray-core/kernel';
import {
  arrays,
  dtypes,
  expectLikeNumpy,
  forAll,
  numpy,
  seededRandom,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { argsort, searchsorted, sort } from '../src/index.ts';
import { orderInRuns, sortInRuns } from '../src/lanes/in-runs.ts';
import { sortInScratch } from '../src/lanes/in-scratch.ts';
import { MAX_KEYS } from '../src/lanes/keys.ts';

const PATTERNS = {
  'random bits': 'rng.integers(-2**63, 2**63, n)',
  descending: 'i[::-1].copy()',
  'organ pipe': 'np.minimum(i, n - i)',
  sawtooth: 'i % 97',
  'two values': 'rng.integers(0, 2, n) * 2**62',
  'every scale': 'rng.integers(0, 2**62, n) >> rng.integers(0, 62, n)',
  'an outlier at each level': 'np.append(2 ** np.arange(63), rng.integers(0, 2, n - 63))',
  'nested clusters':
    'np.concatenate([(c << 55) + np.append(2 ** np.arange(0, 55, 7), rng.integers(0, 2, 22)) for c in range(-200, 200)])',
};

describe('no input is quadratic', () => {
  test.each(Object.entries(PATTERNS))(
    '%s: a key is distributed at most 11 times',
    async (_, pattern) => {
      const a = await numpy(
        `rng = np.random.default_rng(1); n = 70000; i = np.arange(n); ${pattern}`,
      );
      const sorted = emptyLike(a);
      const distributed = sortInScratch(sorted, a);
      expect(distributed).toBeGreaterThanOrEqual(a.size);
      expect(distributed).toBeLessThanOrEqual(11 * a.size);
      const same =
        'np.array_equal(np.sort(a), sorted) and np.array_equal(np.argsort(a, stable=True), order)';
      expect(await numpy(same, { a, sorted, order: argsort(a) })).toBe(true);
    },
  );

  test('a partition does less work than a sort', async () => {
    const a = await numpy('np.random.default_rng(1).normal(size=200000)');
    const partitioning = sortInScratch(emptyLike(a), a, Int32Array.of(1000));
    expect(partitioning).toBeLessThan(1.1 * a.size);
    expect(sortInScratch(emptyLike(a), a)).toBeGreaterThan(1.5 * a.size);
  });
});

describe('lanes that are too long for Wasm memory', () => {
  const shape = shapes({ minDims: 1, maxDims: 1, minSide: 1, maxSide: 400 });
  const lanes = fc
    .constantFrom('small', 'special')
    .chain((values) => arrays({ dtype: dtypes('biuf'), shape, values }));

  test('runs of any length merge stably', () =>
    forAll(fc.tuple(lanes, fc.integer({ min: 21, max: 90 })), async ([a, runLength]) => {
      const [sorted, order] = [
        empty(a.shape, { dtype: a.dtype }),
        empty(a.shape, { dtype: 'int64' }),
      ];
      sortInRuns(sorted, a, runLength);
      orderInRuns(order, a, runLength);
      await expectLikeNumpy(
        () => [sorted, order],
        '[np.sort(a), np.argsort(a, stable=True)]',
        { a },
        { ulps: 0 },
      );
    }));

  test('they sort, and can be searched, in bounded scratch memory', () => {
    const random = seededRandom(1);
    const data = new Int32Array(2 * MAX_KEYS + 5).map(() => random() * 1e6);
    const before = heap('uint8').length;
    const [sorted, order] = [sort(data).data, argsort(data).astype('int32').data];
    const follows = (i) =>
      sorted[i - 1] < sorted[i] || (sorted[i - 1] === sorted[i] && order[i - 1] < order[i]);
    expect(sorted.every((value, i) => value === data[order[i]] && (i === 0 || follows(i)))).toBe(
      true,
    );
    const values = [sorted[7], sorted.at(-9)];
    expect(searchsorted(asarray(sorted), values).tolist()).toEqual(
      values.map((v) => sorted.indexOf(v)),
    );
    const scratchStart = scratchSlot(0, 1);
    expect(heap('uint8').length).toBeLessThanOrEqual(Math.max(before, scratchStart + 88 * 2 ** 20));
  });
});
