// Enough keys that the work moves to a copy of the array in Wasm memory.
import { errstate } from '@ndkit/errstate';
import { arange, array, asarray, full, remainder, zeros } from '@ndkit/ndarray-core';
import { dtypesOfKind, expectLikeNumpy, sampleArray } from '@ndkit/testkit';
import { expect, test } from 'vitest';
import { addAt, get, take } from '../src/index.ts';
import { inBlocksOf } from './index-arbitraries.ts';

const keysBelow = (length, count) => remainder(arange(0, 7 * count, 7), length);

test.each(dtypesOfKind('biufc'))('rows of %s are gathered whole', async (dtype) => {
  for (const width of [2, 3, 16, 33, 127]) {
    const a = get(sampleArray({ dtype, shape: [41, width + 1] }), '::-1, 1:');
    for (const keys of [array([40n]), keysBelow(41, 301)]) {
      const gathered = () => inBlocksOf(1008, () => get(a, keys));
      await expectLikeNumpy(gathered, 'a[keys]', { a, keys });
    }
  }
});

test.each(dtypesOfKind('iuf'))('addAt sums many terms into part of a %s array', (dtype) => {
  const a = sampleArray({ dtype, shape: [30], values: 'small' });
  const terms = sampleArray({ dtype, shape: [9001], values: 'small' });
  const keys = keysBelow(20, terms.size);
  const added = () => addAt(get(a, '5:25'), [keys], terms) ?? a;
  return expectLikeNumpy(added, 'np.add.at(a[5:25], keys, terms)\na', { a, keys, terms });
});

test.each([
  ['float32', 1e38],
  ['float64', 1e308],
])('addAt reports an overflow among many %s terms, and adds each once', (dtype, large) => {
  const a = zeros([2], { dtype });
  const keys = keysBelow(2, 1000);
  const terms = take(array([1, large], { dtype }), keys);
  expect(() => errstate({ over: 'raise' }, () => addAt(a, [keys], terms))).toThrow('overflow');
  expect(a.tolist()).toEqual([500, Infinity]);
});

test.each([10n, -11n, 2n ** 32n, 2n ** 32n + 1n, -(2n ** 63n)])(
  'the key %i is refused at any place among valid ones',
  (bad) => {
    for (let place = 0; place < 19; place++) {
      const keys = full([19], 9n);
      keys.data[place] = bad;
      expect(() => take(asarray(new Float64Array(10)), keys)).toThrow(`index ${bad} is out`);
    }
  },
);
