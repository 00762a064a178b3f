import { add, arange, array, multiply, zeros } from '@ndkit/ndarray-core';
import {
  arrays,
  dtypes,
  EDGE_LENGTHS,
  expectLikeNumpy,
  expectSame,
  forAll,
  outcomeOf,
  sampleArray,
  shapes,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';
import { inBlocksOf, indexed, integerArrays, like, TUPLE } from './index-arbitraries.ts';

const modes = fc.constantFrom('raise', 'wrap', 'clip');
const axes = fc.constantFrom(null, 0, 0, -1, -1, 1, 2);
const filled = shapes({ minSide: 1 });
const keys = (reach) =>
  shapes({ maxDims: 2 }).chain((shape) =>
    integerArrays(
      shape,
      -reach,
      reach,
      fc.constantFrom('int8', 'uint8', 'int32', 'uint32', 'int64'),
    ),
  );
const anyKeys = fc.oneof(keys(1), keys(40));

describe('take', () => {
  test('follows NumPy', () =>
    like(
      { a: arrays({ shape: filled }), i: anyKeys, axis: axes, mode: modes },
      ({ a, i, axis, mode }) => nd.take(a, i, { axis, mode }),
      'np.take(a, i, axis, mode=mode)',
      500,
    ));

  test.each(['wrap', 'clip'])('%s copes with the extremes of int64', (mode) => {
    const taken = nd.take(arange(7), [-(2n ** 63n), 2n ** 63n - 1n, 2n ** 32n], { mode });
    expect(taken.tolist()).toEqual(mode === 'wrap' ? [6, 0, 4] : [0, 6, 6]);
    expect(() => nd.take([], [0], { mode })).toThrow('out of bounds for size 0');
  });

  test('fills an out of any layout and a wider dtype', () =>
    forAll(
      arrays({ dtype: dtypes('if'), shape: [4, 9], writeable: true }),
      (out) => {
        const a = arange(45, { dtype: 'int8' }).reshape([5, 9]);
        expect(inBlocksOf(16, () => nd.take(a, [4, 0, 1, 1], { axis: 0, out }))).toBe(out);
        expectSame(out, nd.get(a, [4, 0, 1, 1]).astype(out.dtype));
      },
      30,
    ));

  test('out may be the source or the indices', () => {
    const [x, i] = [arange(40), arange(39, -1, -1)];
    inBlocksOf(16, () => nd.take(x, i, { out: x }));
    expectSame(x, i);
    inBlocksOf(16, () => nd.take(arange(40), nd.get(i, '::-1'), { out: i }));
    expectSame(i, arange(40));
  });

  test('a late bad index leaves out unchanged', () => {
    const out = zeros(41);
    expect(() => inBlocksOf(16, () => nd.take(arange(1, 41), arange(41), { out }))).toThrow(
      'index 40',
    );
    expectSame(out, zeros(41));
  });
});

describe('put, place and putmask', () => {
  const targets = arrays({ shape: shapes(), writeable: true });
  const masked = targets.chain((a) =>
    fc.record({
      a: fc.constant(a),
      mask: arrays({
        dtype: dtypes('bf'),
        shape: fc.constantFrom(a.shape, a.shape, [a.size], [3]),
      }),
      v: arrays({
        dtype: fc.constantFrom(a.dtype, a.dtype, 'int8'),
        shape: shapes({ maxDims: 2 }),
      }),
    }),
  );

  test('put follows NumPy', () =>
    like(
      { a: targets, i: anyKeys, v: arrays({ dtype: 'int16', values: 'small' }), mode: modes },
      ({ a, i, v, mode }) => nd.put(a, i, v, { mode }) ?? a,
      'np.put(a, i, v, mode)\na',
      400,
    ));

  test.each(['place', 'putmask'])('%s follows NumPy', (name) =>
    like(masked, ({ a, mask, v }) => nd[name](a, mask, v) ?? a, `np.${name}(a, mask, v)\na`, 300),
  );

  test.each(['place', 'putmask'])('%s reads its values before it writes', (name) => {
    const x = arange(40);
    inBlocksOf(16, () => nd[name](x, Array(40).fill(true), nd.get(x, '::-1')));
    expectSame(x, arange(39, -1, -1));
  });

  test('a late bad index leaves the target of put unchanged', () => {
    const x = zeros(40);
    expect(() => inBlocksOf(16, () => nd.put(x, arange(41), 1))).toThrow('index 40');
    expectSame(x, zeros(40));
  });
});

describe('along an axis', () => {
  const lanes = arrays({ shape: shapes({ minDims: 1 }), writeable: true }).chain((a) =>
    fc
      .tuple(
        fc.nat(a.ndim - 1),
        fc.nat(4),
        fc.constantFrom(0, 0, 0, 1),
        shapesBroadcastingTo(a.shape),
      )
      .chain(([axis, n, excess, part]) => {
        const shape = [...a.shape.slice(0, a.ndim - part.length).fill(2), ...part].with(axis, n);
        const i = integerArrays(shape, -a.shape[axis], a.shape[axis] - 1 + excess);
        return fc.record({ a: fc.constant(a), axis: fc.constant(axis), i });
      }),
  );

  test('takeAlongAxis follows NumPy', () =>
    like(
      lanes,
      ({ a, i, axis }) => nd.takeAlongAxis(a, i, { axis }),
      'np.take_along_axis(a, i, axis)',
      300,
    ));

  test('putAlongAxis follows NumPy', () =>
    like(
      lanes,
      ({ a, i, axis }) => nd.putAlongAxis(a, i, 7, axis) ?? a,
      'np.put_along_axis(a, i, 7, axis)\na',
    ));

  test('without an axis they follow row-major order, in any layout', () => {
    const a = arange(6).reshape([2, 3]).T;
    expect(nd.takeAlongAxis(a, [1, -2], { axis: null }).tolist()).toEqual([3, 2]);
    nd.putAlongAxis(a, [1, -2], [8, 9], { axis: null });
    expect(a.tolist()).toEqual([
      [0, 8],
      [1, 4],
      [9, 5],
    ]);
  });

  test.each([
    [(v) => nd.get(v, -1), 'v[-1]'],
    [(v) => nd.get(v, '::-2'), 'v[::-2]'],
    [
      (v) =>
        nd.get(v, [
          [0, -1, 0],
          [-1, 0, 0],
        ]),
      'v[[[0, -1, 0], [-1, 0, 0]],]',
    ],
    [(v) => v.size / 2, 'v.size / 2'],
  ])('applyAlongAxis follows NumPy with %s', (func, code) =>
    like(
      { a: arrays(), axis: fc.integer({ min: -2, max: 2 }) },
      ({ a, axis }) => nd.applyAlongAxis(func, axis, a),
      `np.apply_along_axis(lambda v: ${code}, axis, a)`,
      60,
    ),
  );
});

describe('masks', () => {
  test('compress follows NumPy', () =>
    like(
      {
        c: arrays({ shape: shapes({ minDims: 1, maxDims: 1 }) }),
        a: arrays({ shape: filled }),
        axis: axes,
      },
      ({ c, a, axis }) => nd.compress(c, a, { axis }),
      'np.compress(c, a, axis)',
      300,
    ));

  test('extract follows NumPy', () =>
    like({ c: arrays(), a: arrays() }, ({ c, a }) => nd.extract(c, a), 'np.extract(c, a)'));

  test.each(['nonzero', 'argwhere', 'flatnonzero'])('%s follows NumPy', async (name) => {
    await like({ a: arrays() }, ({ a }) => nd[name](a), `np.${name}(a)`);
    for (const n of EDGE_LENGTHS) {
      const a = sampleArray({ dtype: 'bool', shape: n > 100 ? [n] : [3, n, 7] });
      await expectLikeNumpy(() => nd[name](a), `np.${name}(a)`, { a });
    }
  });

  test('nonzero divides exactly at large flat indices', () => {
    const a = zeros([4099, 7, 1021], { dtype: 'bool' });
    const where = [
      [0, 4097, 4098, 4098],
      [6, 6, 0, 6],
      [1020, 1020, 0, 1020],
    ];
    nd.set(a, where, true);
    expect(nd.nonzero(a).map((axis) => axis.tolist())).toEqual(where);
  });
});

describe('choose and select', () => {
  const choicesFor = (shape, n) =>
    fc.array(
      fc.oneof(
        arrays({ dtype: dtypes('bifc'), shape: shapesBroadcastingTo(shape) }),
        fc.constantFrom(3, 2.5, true),
      ),
      { minLength: n, maxLength: n },
    );
  const sizes = fc.tuple(shapes(), fc.integer({ min: 1, max: 4 }));

  test('choose follows NumPy', () =>
    like(
      sizes.chain(([shape, n]) =>
        fc.record({
          i: fc
            .constantFrom(0, 0, 5)
            .chain((excess) => integerArrays(shape, -excess, n - 1 + excess, dtypes('i'))),
          choices: choicesFor(shape, n),
          mode: modes,
        }),
      ),
      ({ i, choices, mode }) => nd.choose(i, choices, { mode }),
      'np.choose(i, choices, mode=mode)',
      300,
    ));

  test('select follows NumPy', () =>
    like(
      sizes.chain(([shape, n]) =>
        fc.record({
          masks: fc.array(arrays({ dtype: 'bool', shape: shapesBroadcastingTo(shape) }), {
            minLength: n,
            maxLength: n,
          }),
          choices: choicesFor(shape, n),
          other: choicesFor(shape, 1),
        }),
      ),
      ({ masks, choices, other }) => nd.select(masks, choices, { default: other[0] }),
      'np.select(masks, choices, other[0])',
    ));

  test('the out of choose may overlap a choice', () => {
    const x = arange(40);
    inBlocksOf(16, () => nd.choose(1, [0, nd.get(x, '::-1')], { out: x }));
    expectSame(x, arange(39, -1, -1));
  });
});

describe('addAt and update', () => {
  test('addAt follows NumPy for every index and pair of dtypes', () => {
    const cases = indexed({ writeable: true, values: 'small' }).chain(({ a, index }) => {
      const { value } = outcomeOf(() => nd.get(a, ...index));
      // A negative float has no defined unsigned integer.
      const others = a.dtype.startsWith('u') ? dtypes('bu') : dtypes();
      const v = arrays({
        dtype: fc.oneof(fc.constant(a.dtype), others),
        shape: shapesBroadcastingTo(value?.shape ?? []),
        values: 'small',
      });
      return fc.record({ a: fc.constant(a), index: fc.constant(index), v });
    });
    // The values are made whole first: NumPy's fast path misreads some that broadcast.
    return like(
      cases,
      ({ a, index, v }) => nd.addAt(a, index, v) ?? a,
      `${TUPLE}np.add.at(a, ix, np.broadcast_to(v, a[ix].shape).copy())\na`,
      600,
    );
  });

  test.each([
    ['float32', 2 ** -24 + 2 ** -50],
    ['float32', 3e38],
    ['float64', 1e308],
    ['float64', [Infinity, -Infinity, 1]],
    ['float64', NaN],
    ['complex64', { re: 1, im: 3e38 }],
    ['float16', 4e4],
    ['int32', 1.5],
    ['uint8', -1],
    ['int64', 2n ** 62n + 1n],
  ])('addAt rounds, wraps and reports as NumPy does: %s += %s', (dtype, v) => {
    const a = array([1, 1], { dtype });
    return expectLikeNumpy(
      () => nd.addAt(a, [[0, 0, 1]], v) ?? a,
      'np.add.at(a, [0, 0, 1], v)\na',
      { a, v },
      { flags: true },
    );
  });

  test('addAt reads values that overlap the target first, and refuses before it writes', () => {
    const x = arange(40);
    inBlocksOf(16, () => nd.addAt(x, [':'], nd.get(x, '::-1')));
    expect(() => inBlocksOf(16, () => nd.addAt(x, [arange(41)], 1))).toThrow('index 40');
    expect(x.tolist()).toEqual(Array(40).fill(39));
  });

  test('update works in place on a view, and refuses floats for integers', () => {
    const x = arange(4);
    nd.update(x, ['1:'], (v) => multiply(v, 2, { out: v }));
    expect(() => nd.update(x, [[0, 1]], (v) => add(v, 0.5))).toThrow("rule 'same_kind'");
    expect(x.tolist()).toEqual([0, 2, 4, 6]);
  });
});

test.each([
  [() => nd.take([1], [0.5]), 'TypeError', 'indices must hold integers'],
  [() => nd.take([1], [0], { mode: 'warp' }), 'ValueError', 'mode must be one of'],
  [() => nd.take([1], [0], { axes: 0 }), 'TypeError', "no option 'axes'"],
  [() => nd.take([1], [0], { out: zeros(2) }), 'ValueError', 'out has shape (2,)'],
  [() => nd.takeAlongAxis([[1]], [0]), 'ValueError', 'must be 2-d'],
  [() => nd.takeAlongAxis([1], [true]), 'IndexError', 'must hold integers'],
  [() => nd.compress([[true]], [1]), 'ValueError', 'must be 1-d'],
  [() => nd.choose([0], []), 'ValueError', 'must not be empty'],
  [() => nd.choose([0], zeros(65)), 'ValueError', '64 choices'],
  [() => nd.select([[1]], [1]), 'TypeError', 'condlist[0] must be boolean'],
  [() => nd.select([[true]], [1, 2]), 'ValueError', 'a choice for each'],
  [() => nd.update(zeros(1), [0], 1), 'TypeError', 'must be a function'],
])('refuses %s', (call, name, message) => {
  expect(call).toThrow(
    expect.objectContaining({ name, message: expect.stringContaining(message) }),
  );
});
