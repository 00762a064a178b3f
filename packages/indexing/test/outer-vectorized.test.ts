import { zeros } from '@ndkit/ndarray-core';
import { expectLikeNumpy, forAll, outcomeOf, sampleArray } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { get, oindex, set, setOindex, setVindex, vindex } from '../src/index.ts';
import { blockSizes, inBlocksOf, indexed, TUPLE } from './index-arbitraries.ts';

// NumPy has neither rule, so the oracle applies one entry at a time.
const RULES = `${TUPLE}
def pick(x, vectorized):
    used = lambda i: 0 if i is None or i is ... else np.ndim(i) if np.asarray(i).dtype == bool else 1
    spare = x.ndim - sum(map(used, ix))
    at, keys = 0, {}
    for i in ix:
        if i is ...:
            at += spare
        elif vectorized and np.ndim(i) and i.dtype != bool:
            keys[at] = i
            at += 1
        else:
            y = x[(slice(None),) * at + (i, ...)]
            at += y.ndim - x.ndim + used(i)
            x = y
    return np.moveaxis(x, list(keys), range(len(keys)))[tuple(keys.values())]
`;

describe.each([
  ['oindex', oindex, setOindex, false],
  ['vindex', vindex, setVindex, true],
])('%s', (_, read, write, vectorized) => {
  const cases = fc.tuple(
    indexed({ writeable: true }).filter(({ a }) => a.size > 0),
    blockSizes,
  );

  test('reads as NEP 21 says', () =>
    forAll(
      cases,
      ([{ a, index }, block]) =>
        expectLikeNumpy(
          () => inBlocksOf(block, () => read(a, ...index)),
          `${RULES}pick(a, vectorized)`,
          { a, index, vectorized },
        ),
      400,
    ));

  test('writes the elements that it reads', () =>
    forAll(
      cases,
      async ([{ a, index }, block]) => {
        const shape = outcomeOf(() => read(a, ...index)).value?.shape ?? [];
        const value = sampleArray({ dtype: a.dtype, shape, seed: 5 });
        await expectLikeNumpy(
          () => inBlocksOf(block, () => write(a, index, value) ?? a),
          `${RULES}np.put(a, pick(np.arange(a.size).reshape(a.shape), vectorized), value)\na`,
          { a, index, vectorized, value },
        );
      },
      200,
    ));
});

test('the three rules place axes differently', () => {
  const a = zeros([5, 6, 7, 8]);
  const mask = zeros([7, 8], { dtype: 'bool' });
  set(mask, [0, 0], true);
  const shapes = (...index) => [get, oindex, vindex].map((read) => read(a, ...index).shape.join());
  expect(shapes(':', [0], [0, 1], ':')).toEqual(['5,2,8', '5,1,2,8', '2,5,8']);
  expect(shapes(':', [0], ':', 0)).toEqual(['1,5,7', '5,1,7', '1,5,7']);
  expect(shapes(':', [0, 1], mask)).toEqual(['5,2', '5,2,1', '2,5,1']);
});
