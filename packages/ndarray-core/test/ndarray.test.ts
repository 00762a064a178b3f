import { errstate, getbufsize, setbufsize } from '@ndkit/errstate';
import {
  arrays,
  dtypesOfKind,
  EDGE_LENGTHS,
  expectLikeNumpy,
  forAll,
  LAYOUTS,
  sampleArray,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arange, array, broadcastTo, IndexError, NDArray, split, zeros } from '../src/index.ts';
import { createView, mayOverlap } from '../src/kernel.ts';

/** Arrays whose axes are permuted, cut short, reversed and repeated, each on its own. */
const tangled = arrays({ shape: shapes({ maxSide: 6 }) }).chain((a) => {
  const axes = fc.shuffledSubarray([...a.shape.keys()], { minLength: a.ndim });
  const changes = fc.tuple(
    ...a.shape.map(() => fc.constantFrom('none', 'none', 'none', 'cut', 'flip', 'repeat')),
  );
  return fc.tuple(fc.oneof(fc.constant([...a.shape.keys()]), axes), changes).map(([order, how]) => {
    const shape = a.shape.map((n, i) => (how[i] === 'cut' ? Math.ceil(n / 2) : n));
    const strides = a.strides.map((s, i) =>
      how[i] === 'flip' ? 0 - s : how[i] === 'repeat' ? 0 : s,
    );
    const offset = a.shape.reduce(
      (at, n, i) => at + (how[i] === 'flip' && a.size ? (n - 1) * a.strides[i] : 0),
      a.offset,
    );
    const view = createView(a, shape, strides, offset).transpose(order);
    return Object.defineProperty(view, fc.toStringMethod, {
      value: () => `shape ${view.shape}, strides ${view.strides}`,
    });
  });
});
const order = fc.constantFrom(...'CFAK');

/** The values of a result, whether it is a view of `a`, and its layout. */
const report = (r, a) => [r, mayOverlap(r, a), r.flags.cContiguous, r.flags.fContiguous];
const REPORT = '[r, np.may_share_memory(r, a), r.flags.c_contiguous, r.flags.f_contiguous]';

/** Shapes of `size` elements: its prime factors and some ones, shuffled and grouped. */
function shapesOfSize(size) {
  const factors = size === 0 ? [0, 3, 1] : [1, 1];
  for (let p = 2, rest = size; rest > 1; p++) for (; rest % p === 0; rest /= p) factors.push(p);
  const joins = fc.array(fc.boolean(), { minLength: factors.length });
  return fc
    .tuple(fc.shuffledSubarray(factors, { minLength: factors.length }), joins)
    .map(([all, join]) => {
      const shape = [];
      for (const [i, n] of all.entries()) shape.push(join[i] && i > 0 ? shape.pop() * n : n);
      return shape;
    });
}

describe('layout', () => {
  test('reshape gives a view exactly when NumPy does', () => {
    const cases = tangled.chain((a) =>
      fc.tuple(
        fc.constant(a),
        shapesOfSize(a.size),
        fc.boolean(),
        fc.constantFrom(...'CCFA'),
        fc.constantFrom(undefined, undefined, true, false),
      ),
    );
    return forAll(
      cases,
      ([a, lengths, infer, order, copy]) => {
        const shape = infer ? lengths.with(0, -1) : lengths;
        return expectLikeNumpy(
          () => report(a.reshape(shape, { order, copy }), a),
          `r = a.reshape(shape, order=order, copy=copy); ${REPORT}`,
          { a, shape, order, copy },
        );
      },
      600,
    );
  });

  test.each(['ravel', 'flatten', 'copy'])('%s follows every order', (name) =>
    forAll(
      fc.tuple(tangled, order),
      ([a, order]) =>
        expectLikeNumpy(() => report(a[name]({ order }), a), `r = a.${name}(order); ${REPORT}`, {
          a,
          order,
        }),
      400,
    ),
  );

  test('astype copies only when it must, if asked', () =>
    forAll(
      fc.tuple(tangled, order, fc.boolean()),
      ([a, order, same]) => {
        const dtype = same ? a.dtype : 'complex128';
        return expectLikeNumpy(
          () => report(a.astype(dtype, { order, copy: false }), a),
          `r = a.astype(dtype, order, copy=False); ${REPORT}`,
          { a, dtype, order },
        );
      },
      300,
    ));

  test('flags, sizes, T, real and imag are NumPy’s', () =>
    forAll(tangled, (a) =>
      expectLikeNumpy(
        () => [
          a.ndim,
          a.size,
          a.itemsize,
          a.nbytes,
          ...[a, a.T, a.real].map((r) => report(r, a)),
          a.imag,
        ],
        `[a.ndim, a.size, a.itemsize, a.nbytes, *(${REPORT} for r in (a, a.T, a.real)), a.imag]`,
        { a },
      ),
    ));

  test('real and imag write through, but the imag of a real array is read-only', () => {
    const z = zeros(2, { dtype: 'complex64' });
    z.imag.fill(2);
    z.real.fill(1);
    expect(z.item(1)).toEqual({ re: 1, im: 2 });
    expect(() => zeros(2).imag.fill(1)).toThrow('read-only');
  });

  test('bad shapes are refused', () => {
    expect(() => arange(6).reshape([4, -1])).toThrow('size 6 into shape (4, -1)');
    expect(() => arange(6).reshape([-1, -1])).toThrow('only one length may be -1');
    expect(() => arange(6).reshape(2, 3)).toThrow('takes its options as an object');
    expect(() => new NDArray([1, 2])).toThrow('not with new');
  });

  test('64 dimensions and 2^31 - 1 elements are the limits', () => {
    const ones = (n) => new Array(n).fill(1);
    expect(zeros(ones(64)).T.tolist().flat(64)).toEqual([0]);
    expect(() => zeros(1).reshape(ones(65))).toThrow('64 dimensions; got 65');
    expect(broadcastTo(7, 2 ** 31 - 1).item(-1)).toBe(7);
    expect(() => broadcastTo(7, [2, 2 ** 30])).toThrow('2^31 - 1 elements');
    expect(() => zeros([0, 2 ** 31])).toThrow('2^31 - 1 elements');
  });
});

describe('reading', () => {
  const readable = arrays({ values: 'small' });

  test('item takes an index an axis, a flat index or none', () =>
    forAll(
      fc.tuple(readable, fc.array(fc.integer({ min: -4, max: 4 }), { maxLength: 3 })),
      ([a, index]) => expectLikeNumpy(() => a.item(...index), 'a.item(*index)', { a, index }),
      300,
    ));

  test('element 5 of a view of 3 is an IndexError, not the parent’s element', () => {
    const [head] = split(arange(10), [3]);
    expect(() => head.item(5)).toThrow(IndexError);
    expect(() => head.item(0.5)).toThrow('an index must be an integer');
  });

  test('tolist, flat and iteration visit every layout in order', () =>
    forAll(readable, (a) =>
      expectLikeNumpy(
        () => [a.tolist(), [...a.flat], a.ndim ? [...a] : null],
        '[a.tolist(), a.ravel().tolist(), list(a) if a.ndim else None]',
        { a },
      ),
    ));

  test.each(dtypesOfKind('iuf'))('tolist of large %s arrays equals their items', (dtype) => {
    const values = /int64/.test(dtype) ? 'small' : 'special';
    const before = getbufsize();
    setbufsize(48);
    for (const layout of LAYOUTS) {
      for (const shape of [[200], [70, 3], [2, 2, 50]]) {
        const a = sampleArray({ dtype, shape, layout, values });
        expect(array(a.tolist()).shape).toEqual(shape);
        expect(a.tolist().flat(2)).toEqual([...a.flat]);
      }
    }
    setbufsize(before);
  });

  test.each(EDGE_LENGTHS.slice(1))('tolist never rounds an integer, in %i elements', (length) => {
    const ending = (last) => array([...new Array(length - 1).fill(1n), last]);
    expect(
      ending(-(2n ** 53n))
        .tolist()
        .at(-1),
    ).toBe(-(2 ** 53));
    expect(() => ending(2n ** 53n + 1n).tolist()).toThrow('tolist({ bigint: true })');
    expect(
      ending(2n ** 53n + 1n)
        .tolist({ bigint: true })
        .at(-1),
    ).toBe(2n ** 53n + 1n);
  });

  test('only a 0-d array stands for a scalar, and it cannot be iterated', () => {
    expect(+array(2)).toBe(2);
    expect(() => array([1]) + array([2])).toThrow('use add()');
    expect(() => [...array(2)]).toThrow('0-d');
    expect(() => zeros(1).itemBigInt()).toThrow('holds no bigints');
  });

  test('a released array refuses every use', () => {
    const gone = zeros(200, { dtype: 'int32' });
    gone[Symbol.dispose]();
    const uses = [
      (a) => a.item(0),
      (a) => a.tolist(),
      (a) => a.tolist({ bigint: true }),
      (a) => a.T,
      (a) => a.real,
      (a) => a.imag,
      (a) => a.data,
      (a) => a.copy(),
      (a) => [...a],
      (a) => a.toJSON(),
    ];
    for (const use of uses) expect(() => use(gone)).toThrow('released');
  });

  test('tolist reports no floating-point error', () => {
    const a = sampleArray({ dtype: 'float16', shape: [300] });
    expect(errstate({ all: 'raise' }, () => a.tolist())).toHaveLength(300);
  });
});
