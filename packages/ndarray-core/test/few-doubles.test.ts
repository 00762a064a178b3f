import { errstate } from '@ndkit/errstate';
import { expectLikeNumpy, sampleArray } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import { add, array, divide, frombuffer, multiply, subtract } from '../src/index.ts';

const bitsOf = (a) => [...new BigUint64Array(a.data.buffer)];

describe.each([add, subtract, multiply, divide].map((f) => [f.name, f]))('%s', (name, ufunc) => {
  // `out` sends the same work to the kernel.
  const byKernel = (a, b) => ufunc(a, b, { out: array([0, 0]) });

  test.each([1, 128, 129])('of %i doubles is NumPy’s, with arrays and scalars', async (length) => {
    for (const values of ['finite', 'special']) {
      const a = sampleArray({ dtype: 'float64', shape: [length], values, layout: 'offset' });
      const b = sampleArray({ dtype: 'float64', shape: [length], values, seed: 2 });
      await expectLikeNumpy(() => ufunc(a, b), `np.${name}(a, b)`, { a, b }, { flags: 11 });
      await expectLikeNumpy(() => ufunc(2.5, a), `np.${name}(2.5, a)`, { a }, { flags: 11 });
    }
  });

  test('of a few doubles has the bits and flags of the kernel', () => {
    const nans = [0x7ff8000000000123n, 0xfff0000000000456n];
    const values = [0, -0, 1 / 3, 1e-310, -1e-200, 1e308, Infinity, -Infinity];
    const pairs = [
      ...nans.map((nan) => frombuffer(BigUint64Array.of(nan, 1n << 62n), { dtype: 'float64' })),
      ...values.map((value) => array([value, 2])),
    ];
    const outcome = (under, work) => {
      const reports = [];
      const call = { write: (report) => reports.push(report) };
      return [bitsOf(errstate({ all: 'log', under, call }, work)), reports];
    };
    for (const under of ['ignore', 'log']) {
      for (const [a, b] of pairs.flatMap((a) => pairs.map((b) => [a, b]))) {
        expect(outcome(under, () => ufunc(a, b))).toEqual(outcome(under, () => byKernel(a, b)));
      }
    }
  });
});
