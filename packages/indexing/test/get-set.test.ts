import { setbufsize } from '@ndkit/errstate';
import { add, array, asarray, IndexError } from '@ndkit/ndarray-core';
import { mayOverlap } from '@ndkit/ndarray-core/kernel';
import {
  arrays,
  dtypesOfKind,
  EDGE_LENGTHS,
  expectLikeNumpy,
  expectSame,
  forAll,
  LAYOUTS,
  numpy,
  outcomeOf,
  sampleArray,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addAt,
  applyAlongAxis,
  diagIndices,
  get,
  nonzero,
  s_,
  set,
  slice,
  unravelIndex,
  update,
} from '../src/index.ts';
import { blockSizes, inBlocksOf, indexed, isBasic, TUPLE, textOf } from './index-arbitraries.ts';

const range = (n) => array([...Array(n).keys()], { dtype: 'int64' });
const blank = (shape) => sampleArray({ dtype: 'float64', shape });

describe('get', () => {
  test('follows NumPy for every mix of entries, dtype and layout', () =>
    forAll(
      fc.tuple(indexed(), blockSizes),
      ([{ a, index }, block]) =>
        expectLikeNumpy(() => inBlocksOf(block, () => get(a, ...index)), `${TUPLE}a[ix]`, {
          a,
          index,
        }),
      800,
    ));

  test('gives a view exactly where NumPy does, and reads text as it reads slices', () =>
    forAll(
      indexed(),
      async ({ a, index }) => {
        const { value } = outcomeOf(() => get(a, ...index));
        if (value === undefined) return;
        expect(mayOverlap(value, a)).toBe(
          await numpy(`${TUPLE}np.may_share_memory(a[ix], a)`, { a, index }),
        );
        expectSame(
          get(a, ...index.map((entry) => (isBasic(entry) ? textOf(entry) : entry))),
          value,
        );
      },
      300,
    ));

  test('counts an integer as an advanced index', () => {
    expect(get(blank([2, 3, 4]), 0, ':', [0, 1]).shape).toEqual([2, 3]);
  });

  test('takes an empty list as integers', () => {
    expect(get(blank([4, 3, 2]), []).shape).toEqual([0, 3, 2]);
  });

  test('one element is a copy, so two can be swapped', () => {
    const x = range(2);
    const first = get(x, 0);
    set(x, [0], get(x, 1));
    set(x, [1], first);
    expect(x.tolist()).toEqual([1, 0]);
  });

  test('takes JS arrays, typed arrays and bigints', () => {
    expect(
      get(
        [
          [1, 2],
          [3, 4],
        ],
        Uint8Array.of(1, 0),
        -1n,
      ).tolist(),
    ).toEqual([4, 2]);
    expect(get(Float32Array.of(1, 2, 3), [true, false, true]).tolist()).toEqual([1, 3]);
    expect(get(range(5), slice(get(range(5), 3), 2n ** 70n, 2 ** 60)).tolist()).toEqual([3]);
  });

  test.each([
    [
      () => get(blank([0, 0]), [3]),
      'IndexError',
      'index 3 is out of bounds for axis 0 with size 0',
    ],
    [
      () => get(blank([2, 0]), [3]),
      'IndexError',
      'index 3 is out of bounds for axis 0 with size 2',
    ],
    [
      () => get(get(range(10), '0:3'), 5),
      'IndexError',
      'index 5 is out of bounds for axis 0 with size 3',
    ],
    [() => get(get(range(10), '0:3'), [5]), 'IndexError', 'index 5 is out of bounds'],
    [() => get(range(3), [0, 2 ** 32]), 'IndexError', 'index 4294967296 is'],
    [() => get(range(3), [-(2n ** 63n)]), 'IndexError', 'index -9223372036854775808 is'],
    [() => get(range(3), Uint32Array.of(2 ** 32 - 1)), 'IndexError', 'index 4294967295 is'],
    [() => get(range(3), Int32Array.of(-(2 ** 31))), 'IndexError', 'index -2147483648 is'],
    [() => get(range(3), 0, 0), 'IndexError', 'too many indices'],
    [() => get(range(3), '...', '...'), 'IndexError', 'only one ellipsis'],
    [() => get(range(3), 1.5), 'IndexError', 'got 1.5'],
    [() => get(range(3), undefined), 'IndexError', 'got undefined'],
    [() => get(range(3), array([1])), 'IndexError', 'got float64'],
    [() => get(range(3), [true, false]), 'IndexError', 'length 2 where axis 0 has length 3'],
    [() => get(range(3), s_`1:`), 'IndexError', 'spread'],
    [() => get(range(3), ...Array(64).fill(null)), 'IndexError', '64 dimensions'],
    [() => get(range(3), '::0'), 'ValueError', 'cannot be zero'],
    [() => get(range(3), '0.5:'), 'TypeError', 'the start of a slice'],
    [
      () => get(blank([1, 1]), get(new Int8Array(1e5), ':', null), new Int8Array(1e5)),
      'ValueError',
      'too large',
    ],
    [() => set(range(3), 0, 1), 'TypeError', 'JS array of entries'],
    [() => set([1, 2], [0], 1), 'TypeError', 'a must be an NDArray'],
    [() => set(range(3).imag, [[0]], 1), 'ValueError', 'read-only'],
  ])('refuses %s', (call, name, message) => {
    expect(call).toThrow(
      expect.objectContaining({ name, message: expect.stringContaining(message) }),
    );
  });
});

describe('set', () => {
  const assignments = indexed({ writeable: true }).chain(({ a, index }) => {
    const shape = outcomeOf(() => get(a, ...index)).value?.shape ?? [];
    const dtype = fc.constantFrom(a.dtype, a.dtype, 'uint8', 'int32', 'bool');
    const value = fc.oneof(
      fc.nat(9),
      arrays({ dtype, shape, values: 'small' }),
      arrays({ dtype, shape: shapesBroadcastingTo(shape), values: 'small' }),
    );
    return fc.record({ a: fc.constant(a), index: fc.constant(index), value, block: blockSizes });
  });

  test('follows NumPy for every mix of entries, dtype and layout', () =>
    forAll(
      assignments,
      ({ a, index, value, block }) =>
        expectLikeNumpy(
          () => {
            inBlocksOf(block, () => set(a, index, value));
            return a;
          },
          `${TUPLE}
v = np.broadcast_to(np.asarray(value).astype(a.dtype), a[ix].shape)
# NumPy leaves open which of two writes to one element stays; here it is the later.
if v.size: a.flat[np.arange(a.size).reshape(a.shape)[ix].ravel()] = v.ravel()
a`,
          { a, index, value },
        ),
      500,
    ));

  test.each([
    ['x[[4, 3, 2, 1, 0]] = x', (x) => set(x, [[4, 3, 2, 1, 0]], x), 5],
    ['x[1:] = x[:-1]', (x) => set(x, ['1:'], get(x, ':-1')), 100],
    ['x[x[::-1].copy()] = x.copy()', (x) => set(x, [get(x, '::-1')], x), 100],
    ['x[x[::-1].copy()] = 0', (x) => set(x, [get(x, '::-1')], 0), 100],
    ['x[[0, 1]] = [[[1.9, -2.9]]]', (x) => set(x, [[0, 1]], [[[1.9, -2.9]]]), 3],
  ])('%s', (code, write, n) => {
    const x = range(n);
    return expectLikeNumpy(
      () => {
        inBlocksOf(16, () => write(x));
        return x;
      },
      `${code}\nx`,
      { x },
    );
  });

  test('a mask may be a view of the target', () => {
    const x = array(Array(100).fill(true));
    inBlocksOf(16, () => set(x, [get(x, '::-1')], false));
    expect(x.tolist()).toEqual(Array(100).fill(false));
  });

  test('writes through to a typed array', () => {
    const data = new Float32Array(3);
    set(data, [[2, 0]], [1, 2]);
    expect([...data]).toEqual([2, 0, 1]);
  });

  test.each([
    ['IndexError', [[...Array(20000).fill(1), 5]], 9],
    ['ValueError', [[0, 1]], [7, 8, 9]],
    ['ValueError', [[true, true, false, false, false]], [7, 8, 9]],
    ['ValueError', [[0, 1]], [7, NaN]],
    ['OverflowError', [[0, 1]], [7, 2 ** 70]],
    ['TypeError', [':2'], [7, { re: 1, im: 1 }]],
  ])('a write refused with %s changes nothing', (name, index, value) => {
    const x = range(5);
    expect(() => set(x, index, value)).toThrow(expect.objectContaining({ name }));
    expect(x.tolist()).toEqual([0, 1, 2, 3, 4]);
  });

  test.each(['complex128', 'float64'])('reports the losses of a cast from %s', (dtype) => {
    const x = array([0, 0], { dtype: 'float32' });
    const value = array([1e300, 1], { dtype });
    return expectLikeNumpy(
      () => set(x, [[1, 0]], value) ?? x,
      'x[[1, 0]] = value\nx',
      { x, value },
      { flags: true, warnings: true },
    );
  });
});

describe('across vectors, blocks and row lengths', () => {
  async function expectReadAndWrite(a, index) {
    await expectLikeNumpy(() => get(a, ...index), `${TUPLE}a[ix]`, { a, index });
    if (!a.flags.writeable) return;
    const row = get(a, ...index);
    for (const value of [sampleArray({ dtype: a.dtype, shape: row.shape, seed: 9 }), 3]) {
      await expectLikeNumpy(() => set(a, index, value) ?? a, `${TUPLE}a[ix] = value\na`, {
        a,
        index,
        value,
      });
    }
  }

  test.each(EDGE_LENGTHS)('%i elements', async (n) => {
    const a = sampleArray({ dtype: 'float32', shape: [n] });
    await expectReadAndWrite(a, [sampleArray({ dtype: 'bool', shape: [n] })]);
    await expectReadAndWrite(a, [
      await numpy('np.random.default_rng(1).permutation(n) - n', { n }),
    ]);
  });

  test.each(LAYOUTS)('rows of a %s array', async (layout) => {
    const mask = (shape) => sampleArray({ dtype: 'bool', shape, layout, seed: 3 });
    for (const [block, width] of [
      [16, 5],
      [16, 47],
      [32, 70],
      [8192, 127],
      [8192, 128],
    ]) {
      const a = sampleArray({ dtype: 'int16', shape: [20, 3, width], layout });
      const previous = setbufsize(block);
      try {
        await expectReadAndWrite(a, [mask([20])]);
        await expectReadAndWrite(a, [mask([20, 3]), slice(null, null, -1)]);
        await expectReadAndWrite(a, [slice(), mask([3, width])]);
        await expectReadAndWrite(a, [slice(1, null), [2, 0]]);
      } finally {
        setbufsize(previous);
      }
    }
  });

  test.each(dtypesOfKind('biufc'))('long rows of %s', (dtype) =>
    expectReadAndWrite(sampleArray({ dtype, shape: [4, 130], layout: 'offset' }), [[3, 0]]),
  );

  test('blocks may be so large that scratch memory grows', () => {
    const n = 2e6;
    const keys = new Uint16Array(n).fill(1);
    const x = asarray(new Float32Array(2));
    inBlocksOf(1e7, () => set(x, [keys], add(new Int8Array(n), 5)));
    expect(inBlocksOf(1e7, () => get(x, keys)).item(n - 1)).toBe(5);
  });
});

test('a tuple of index arrays that was not spread is refused, not stacked', () => {
  const y = range(9).reshape([3, 3]);
  for (const tuple of [diagIndices(3), nonzero([0, 1]), unravelIndex(5, y.shape)]) {
    expect(() => get(y, tuple)).toThrow(/spread it with \.\.\./);
    expect(() => set(y, [tuple], 0)).toThrow(IndexError);
  }
  expect(get(y, ...diagIndices(3)).tolist()).toEqual([0, 4, 8]);
  expect(get(y, array(diagIndices(3))).shape).toEqual([2, 3, 3]);
});

test('a callback that returns no values is named', () => {
  const x = range(3);
  expect(() => update(x, [[0]], () => {})).toThrow(/^change must return .*; got undefined/);
  expect(() => update(x, [[0]], async (v) => v)).toThrow(/^change must return .*Promise/);
  expect(() => applyAlongAxis(() => {}, 0, x)).toThrow(/^func must return/);
  expect(x.tolist()).toEqual([0, 1, 2]);
});

test('addAt takes bigints that only uint64 holds', () => {
  const a = array([1n, 2n], { dtype: 'uint64' });
  addAt(a, [[0]], 2n ** 63n);
  addAt(a, [[0, 1]], [1n, 2n ** 64n - 3n]);
  expect(a.tolist({ bigint: true })).toEqual([2n ** 63n + 2n, 2n ** 64n - 1n]);
  expect(() => addAt(a, [[0]], 2n ** 64n)).toThrow('out of bounds for uint64');
});
