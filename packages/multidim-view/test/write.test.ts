import { errstate } from '@ndkit/errstate';
import { array, asarray, frombuffer } from '@ndkit/ndarray-core';
import { expectLikeNumpy, forAll, sampleArray } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import { MultidimView } from '../src/index.ts';
import { gridCases, LOCATE } from './grids.ts';

describe.each([
  ['set', 'source[at] = values[valid]'],
  ['add', 'np.add.at(source, at, values[valid])'],
])('%s', (operation, statement) => {
  test('agrees with NumPy on the keys that are on the grid', () =>
    forAll(
      gridCases({ minSide: 1, writeable: true }),
      ({ source, valueRanges, keys }) => {
        const shape = keys.shape.slice(0, -1);
        const values = sampleArray({ dtype: source.dtype, shape, layout: 'reversed' });
        return expectLikeNumpy(
          () => {
            new MultidimView(source, { valueRanges })[operation](keys, values);
            return source;
          },
          `${LOCATE}\nat = tuple(nearest[valid].T)\n${statement}\nsource`,
          { source, valueRanges, keys, values },
        );
      },
      200,
    ));

  test('broadcasts values, and takes keys for each batch', () => {
    const view = new MultidimView(asarray(new Uint8Array(6)).reshape([2, 3]));
    view[operation](array([0, 2, 1, 3]).reshape([2, 2, 1]), [[5], [6]]);
    expect(view.source.ravel().tolist()).toEqual([5, 0, 5, 0, 6, 0]);
  });

  test('reads keys and values that lie in the source before it writes', () => {
    const data = Float64Array.from({ length: 3000 }, (_, i) => 2999 - i);
    new MultidimView(data)[operation](asarray(data).reshape([-1, 1]), data);
    expect([...data]).toEqual([...data.keys()].map((i) => (operation === 'set' ? i : 2999)));
  });

  test('a refused write changes nothing', () => {
    const data = new Int8Array(2);
    const view = new MultidimView(data, { checkSafety: false });
    const lastIsBad = [...Array(5000).fill([0]), [2]];
    expect(() => view[operation](lastIsBad, 1)).toThrow('key [2] is out of bounds');
    expect(() => view[operation]([[0], [1]], [1, 300])).toThrow('out of bounds for int8');
    expect(() => view[operation]([[0], [1]], [1, 2, 3])).toThrow('could not broadcast');
    const readOnly = new MultidimView(frombuffer(data, { writeable: false }));
    expect(() => readOnly[operation]([0], 1)).toThrow('read-only');
    expect([...data]).toEqual([0, 0]);
  });
});

test('add counts repeats across blocks, and refuses to cut fractions off', () => {
  const view = new MultidimView(new BigInt64Array(2));
  view.add(Array(5000).fill([1]), 1);
  expect(() => view.add([0], 0.5)).toThrow(TypeError);
  expect(view.source.tolist()).toEqual([0, 5000]);
});

test.each(['float16', 'float32'])('add reports the floating-point errors of %s sums', (dtype) => {
  const large = dtype === 'float16' ? 6e4 : 3e38;
  const view = new MultidimView(array([large], { dtype }));
  errstate({ all: 'raise' }, () => {
    expect(() => view.add([0], large)).toThrow('overflow encountered in add');
    expect(() => view.add([0], -Infinity)).toThrow('invalid value encountered in add');
  });
});

test('add takes bigints that only uint64 holds', () => {
  const view = new MultidimView(new BigUint64Array([1n]));
  view.add([0], 2n ** 63n);
  expect(view.source.itemBigInt()).toBe(2n ** 63n + 1n);
});
