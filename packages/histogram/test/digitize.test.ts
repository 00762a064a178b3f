import { flip } from '@ndkit/ndarray-core';
import { sort } from '@ndkit/sorting';
import { arrays, dtypes, expectLikeNumpy, forAll, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digitize } from '../src/index.ts';

test('equals NumPy’s for rising, falling and unordered edges', () => {
  const edges = arrays({
    dtype: dtypes('iuf'),
    shape: shapes({ minDims: 1, maxDims: 1, maxSide: 9 }),
    values: 'small',
  });
  const arrange = fc.constantFrom(
    sort,
    (a) => flip(sort(a)),
    (a) => a,
  );
  return forAll(
    fc.tuple(arrays(), edges, arrange, fc.boolean()),
    ([x, given, arranged, right]) => {
      const bins = arranged(given);
      return expectLikeNumpy(
        () => digitize(x, bins, { right }),
        'np.asarray(np.digitize(x, bins, right))',
        { x, bins, right },
      );
    },
    300,
  );
});

test('refuses edges that are not 1-D', () => {
  expect(() => digitize([1], [[1, 2]])).toThrow('1-D');
});

test('takes NaN for the greatest edge, and refuses one among the others', async () => {
  const x = [-1, 0.5, 2, NaN];
  for (const bins of [
    [0, 1, NaN],
    [NaN, 1, 0],
    [NaN, 1],
  ]) {
    await expectLikeNumpy(() => digitize(x, bins), 'np.digitize(x, bins)', { x, bins });
  }
  expect(() => digitize(x, [0, NaN, 1])).toThrow('edge 2 turns back');
});
