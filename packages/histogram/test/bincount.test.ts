import { arrays, dtypes, expectLikeNumpy, forAll, sampleArray } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bincount } from '../src/index.ts';

test('equals NumPy’s, or refuses negatives as it does', () => {
  const cases = fc.integer({ min: 1, max: 40 }).chain((n) =>
    fc.tuple(
      arrays({
        dtype: fc.constantFrom('bool', 'int8', 'uint8', 'uint16', 'uint32', 'int64'),
        shape: [n],
        values: 'small',
      }),
      fc.option(arrays({ dtype: dtypes('biuf'), shape: [n] }), { nil: undefined, freq: 2 }),
      fc.nat(15),
    ),
  );
  return forAll(cases, ([x, weights, minlength]) =>
    expectLikeNumpy(
      () => bincount(x, { weights, minlength }),
      'np.bincount(x, weights, minlength)',
      { x, weights, minlength },
    ),
  );
});

test('counts across blocks, and takes plain and empty arrays', async () => {
  const x = sampleArray({ dtype: 'uint16', shape: [20001], layout: 'reversed' });
  await expectLikeNumpy(() => bincount(x), 'np.bincount(x)', { x });
  expect(bincount([0, 1, 1, 3]).tolist()).toEqual([1, 2, 0, 1]);
  expect(bincount([], { minlength: 2 }).tolist()).toEqual([0, 0]);
});

test('refuses floats, other ranks and huge results', () => {
  expect(() => bincount([0.5])).toThrow(TypeError);
  expect(() => bincount([[1]])).toThrow('1-D');
  expect(() => bincount([2 ** 40])).toThrow('the limit is 2^28');
  expect(() => bincount([1], { minlength: -1 })).toThrow('at least 0');
});
