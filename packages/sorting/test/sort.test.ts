import { errstate, setbufsize } from '@ndkit/errstate';
import { array, frombuffer } from '@ndkit/ndarray-core';
import {
  arrays,
  dtypesOfKind,
  EDGE_LENGTHS,
  expectLikeNumpy,
  forAll,
  numpy,
  sampleArray,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { argpartition, argsort, lexsort, partition, sort } from '../src/index.ts';

const ALL = dtypesOfKind('biufc');
const axes = fc.constantFrom(null, -1, 0, 1, -2, 2);

describe('sort and argsort', () => {
  test('a stable sort equals NumPy’s in every dtype, layout and axis', () =>
    forAll(
      fc.tuple(arrays(), axes),
      async ([a, axis]) => {
        const variables = { a, axis };
        await expectLikeNumpy(
          () => sort(a, { axis, stable: true }),
          'np.sort(a, axis, stable=True)',
          variables,
        );
        await expectLikeNumpy(
          () => argsort(a, { axis }),
          'np.argsort(a, axis, stable=True)',
          variables,
        );
      },
      300,
    ));

  test.each(ALL)('sorts long lanes of %s', async (dtype) => {
    for (const [shape, axis] of [
      [[3000], 0],
      [[70, 130], 0],
      [[70, 130], 1],
    ]) {
      const a = sampleArray({ dtype, shape, layout: 'reversed' });
      await expectLikeNumpy(
        () => sort(a, { axis }),
        'np.sort(a, axis, stable=True)',
        { a, axis },
        { ulps: 0 },
      );
      await expectLikeNumpy(() => argsort(a, { axis }), 'np.argsort(a, axis, stable=True)', {
        a,
        axis,
      });
    }
  });

  test.each(['float64', 'int64', 'uint64'])('sorts many short lanes of %s', async (dtype) => {
    for (const length of [2, 3, 4, 5, 7, 8, 9, 31, 64, 100, 129, 255, 256, 257]) {
      const a = sampleArray({ dtype, shape: [35, length] });
      await expectLikeNumpy(() => sort(a), 'np.sort(a)', { a }, { ulps: 0 });
    }
  });

  test.each([...EDGE_LENGTHS, 4, 24, 25, 65537])('sorts %i elements', async (length) => {
    const a = sampleArray({ dtype: 'float64', shape: [length] });
    await expectLikeNumpy(() => sort(a), 'np.sort(a)', { a }, { ulps: 0 });
    await expectLikeNumpy(() => argsort(a), 'np.argsort(a, stable=True)', { a });
  });

  test('the block size changes no result', async () => {
    const a = sampleArray({ dtype: 'float32', shape: [7, 333] });
    const previous = setbufsize(16);
    try {
      await expectLikeNumpy(() => sort(a), 'np.sort(a)', { a }, { ulps: 0 });
      await expectLikeNumpy(() => argsort(a, { axis: 0 }), 'np.argsort(a, 0, stable=True)', { a });
    } finally {
      setbufsize(previous);
    }
  });

  test('NaNs of either sign go last and keep their bits', () => {
    const [negative, positive, one] = [
      0xfff8000000000001n,
      0x7ff8000000000002n,
      0x3ff0000000000000n,
    ];
    const a = frombuffer(BigUint64Array.of(negative, one, positive), { dtype: 'float64' });
    const sorted = errstate({ all: 'raise' }, () => sort(a));
    expect([...new BigUint64Array(sorted.data.slice().buffer)]).toEqual([one, positive, negative]);
    expect(argsort(a).tolist()).toEqual([1, 0, 2]);
  });

  test('argsort tells apart values that differ only in their last bits', async () => {
    const a = await numpy(`
      rng = np.random.default_rng(0)
      np.append(1 + rng.integers(0, 500, 5000) * 2.0**-52, [-1e300, 1e300])`);
    await expectLikeNumpy(() => argsort(a), 'np.argsort(a, stable=True)', { a });
  });

  test('leaves its input alone, and refuses bad options', () => {
    const data = Float64Array.of(2, 1);
    expect(sort(data, { kind: 'heapsort' }).tolist()).toEqual([1, 2]);
    expect([...data]).toEqual([2, 1]);
    expect(sort([0, -0], { kind: 'mergesort' }).tolist()).toEqual([0, -0]);
    expect(() => sort(data, { kind: 'bubble' })).toThrow('kind must be one of');
    expect(() => sort(data, { kind: 'stable', stable: true })).toThrow('not both');
    expect(() => argsort(data, { order: 'x' })).toThrow("no option 'order'");
  });
});

describe('lexsort', () => {
  const keyLists = shapes({ maxDims: 3, maxSide: 9 }).chain((shape) =>
    fc.array(fc.oneof(arrays({ shape, values: 'small' }), arrays({ shape })), {
      minLength: 1,
      maxLength: 3,
    }),
  );

  test('equals NumPy’s on keys of mixed dtypes', () =>
    forAll(fc.tuple(keyLists, fc.constantFrom(-1, 0, 1)), ([keys, axis]) =>
      expectLikeNumpy(() => lexsort(keys, { axis }), 'np.asarray(np.lexsort(keys, axis))', {
        keys,
        axis,
      }),
    ));

  test('takes the rows of one array, and refuses no keys or unequal ones', () => {
    expect(
      lexsort(
        array([
          [9, 4, 0],
          [1, 5, 1],
        ]),
      ).tolist(),
    ).toEqual([2, 0, 1]);
    expect(() => lexsort([])).toThrow(TypeError);
    expect(() => lexsort([[1], [1, 2]])).toThrow('one shape');
  });
});

describe('partition and argpartition', () => {
  const CHECK = `
    s = np.sort(a, axis=0)
    cuts = sorted({0, len(a), *(k % len(a) for k in kth), *(k % len(a) + 1 for k in kth)})
    def holds(p):
        parts = [np.sort(p[i:j], axis=0) for i, j in zip(cuts, cuts[1:])]
        return p.dtype == a.dtype and np.array_equal(np.concatenate(parts), s, equal_nan=True)
    [holds(values), holds(np.take_along_axis(a, indices, 0))]`;

  test.each(ALL)(
    'every stretch of %s between two kth holds what sorting puts there',
    async (dtype) => {
      for (const [shape, kth] of [
        [[9, 3], [4]],
        [[2000], [0]],
        [
          [3000, 2],
          [2999, 1500, -7, 1500, 31],
        ],
      ]) {
        const a = sampleArray({ dtype, shape });
        const [values, indices] = [partition, argpartition].map((f) => f(a, kth, { axis: 0 }));
        expect(await numpy(CHECK, { a, kth, values, indices })).toEqual([true, true]);
      }
    },
  );

  test('refuses a kth that is out of range, fractional or nested', () => {
    for (const f of [partition, argpartition]) {
      expect(() => f([1, 2], 2)).toThrow('kth 2 is out of bounds');
      expect(() => f([1, 2], -3)).toThrow('kth -3 is out of bounds');
      expect(() => f([1, 2], 0.5)).toThrow(TypeError);
      expect(() => f([1, 2], [[0]])).toThrow('at most 1 dimension');
      expect(f([], 0).shape).toEqual([0]);
    }
  });
});
