import {
  arrays,
  dtypes,
  expectLikeNumpy,
  forAll,
  sampleArray,
  shapes,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';
import { mayOverlap } from '../src/kernel.ts';

const axis = fc.integer({ min: -3, max: 2 });
const axes = fc.oneof(axis, fc.array(axis, { maxLength: 3 }));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const deep = arrays({ shape: fc.oneof(shapes(), shapes({ minDims: 3, maxSide: 3 })) });

/** Compares the results, and whether each shares memory with the first argument. */
function agrees(ours, theirs, ...rest) {
  return forAll(
    fc.tuple(deep, ...rest),
    ([a, x, y]) =>
      expectLikeNumpy(
        () => [ours(a, x, y)].flat().map((r) => [r, mayOverlap(r, a)]),
        `r = ${theirs}\n[[p, np.may_share_memory(p, a)] for p in (r if isinstance(r, list | tuple) else [r])]`,
        { a, x, y },
      ),
    150,
  );
}

describe('views', () => {
  test('transpose', () =>
    agrees(
      nd.transpose,
      'np.transpose(a, x)',
      maybe(fc.shuffledSubarray([0, 1, -1], { minLength: 2 })),
    ));
  test('swapaxes', () => agrees(nd.swapaxes, 'np.swapaxes(a, x, y)', axis, axis));
  test('moveaxis', () => agrees(nd.moveaxis, 'np.moveaxis(a, x, y)', axes, axes));
  test('expandDims', () => agrees(nd.expandDims, 'np.expand_dims(a, x)', axes));
  test('squeeze', () =>
    agrees(
      (a, axis) => nd.squeeze(a, { axis }),
      'np.squeeze(a, x and tuple(x))',
      maybe(fc.array(axis, { minLength: 1, maxLength: 2 })),
    ));
  test('flip', () =>
    agrees(
      (a, axis) => nd.flip(nd.atleast1d(a), { axis }),
      'np.flip(np.atleast_1d(a), x)',
      maybe(axes),
    ));
  test('ravel and reshape', () =>
    agrees(
      (a) => [nd.ravel(a), nd.reshape(a, [1, a.size])],
      '[np.ravel(a), np.reshape(a, (1, a.size))]',
    ));
  test('real and imag', () => agrees((a) => [nd.real(a), nd.imag(a)], '[np.real(a), np.imag(a)]'));
  test.each([1, 2, 3])('atleast%id', (n) =>
    agrees(
      (a) => [nd[`atleast${n}d`](a), ...nd[`atleast${n}d`](a, a.T)],
      `[np.atleast_${n}d(a), *np.atleast_${n}d(a, a.T)]`,
    ),
  );
  test('broadcastTo', () =>
    agrees(
      (a, x) => nd.broadcastTo(a, [...x, ...a.shape.map((n) => (n === 1 ? 3 : n))]),
      'np.broadcast_to(a, x + [3 if n == 1 else n for n in a.shape])',
      shapes({ maxDims: 2 }),
    ));
  test('broadcastArrays', () =>
    agrees(
      (a, x) => nd.broadcastArrays(a, x),
      'np.broadcast_arrays(a, x)',
      arrays({ shape: shapes({ maxSide: 2 }) }),
    ));
  test('unstack', () =>
    agrees(
      (a, axis) => nd.unstack(nd.atleast2d(a), { axis }),
      'np.unstack(np.atleast_2d(a), axis=x)',
      axis,
    ));

  test.each([
    ['split', 'split'],
    ['arraySplit', 'array_split'],
  ])('%s', (ours, theirs) => {
    const cuts = fc.oneof(
      fc.integer({ min: 1, max: 6 }),
      fc.array(fc.integer({ min: -6, max: 6 }), { maxLength: 3 }),
    );
    return agrees(
      (a, x, axis) => nd[ours](nd.atleast1d(a), x, { axis }),
      `np.${theirs}(np.atleast_1d(a), x, y)`,
      cuts,
      fc.constantFrom(0, -1),
    );
  });

  test('broadcastShapes', () =>
    forAll(fc.array(shapes({ maxSide: 2 }), { maxLength: 3 }), (all) =>
      expectLikeNumpy(() => nd.broadcastShapes(...all), 'np.broadcast_shapes(*all)', { all }),
    ));

  test('a broadcast view is read-only, and so are views of it', () => {
    const wide = nd.broadcastTo([1, 2], [2, 2]);
    for (const view of [wide, nd.flip(wide), nd.split(wide, 2)[0]])
      expect(() => view.fill(0)).toThrow('read-only');
    expect(() => nd.broadcastTo([1, 2], [3])).toThrow('shape (2,) to shape (3,)');
  });
});

describe('copies', () => {
  test('copy and astype', () =>
    agrees((a) => [nd.copy(a), nd.astype(a, 'bool')], '[np.copy(a), a.astype(bool)]'));
  test('tile', () => agrees(nd.tile, 'np.tile(a, x)', fc.oneof(fc.nat(3), shapes({ maxSide: 3 }))));
  test('roll', () => {
    const shift = fc.integer({ min: -9, max: 9 });
    return agrees(
      (a, x, axis) => nd.roll(nd.atleast1d(a), x, { axis }),
      'np.roll(np.atleast_1d(a), x, y)',
      fc.oneof(shift, fc.array(shift, { maxLength: 3 })),
      maybe(axes),
    );
  });
  test('repeat by one count', () =>
    agrees(
      (a, x, axis) => nd.repeat(a, x, { axis }),
      'np.repeat(a, x, y)',
      fc.nat(9),
      maybe(axis),
    ));

  test('repeat by a count each', () =>
    agrees(
      (a, x, axis) =>
        nd.repeat(
          nd.atleast1d(a),
          x
            .concat(new Array(625).fill(1))
            .slice(0, axis === undefined ? a.size : nd.atleast1d(a).shape.at(axis)),
          { axis },
        ),
      'b = np.atleast_1d(a); r = np.repeat(b, np.array((x + [1] * 625)[:b.size if y is None else b.shape[y]], int), y)',
      fc.array(fc.nat(3), { minLength: 5 }),
      fc.constantFrom(undefined, 0, -1),
    ));

  test.each([1, 7, 127, 128])('repeat carries entries of %i elements across blocks', (width) => {
    const a = sampleArray({ dtype: 'int16', shape: [2, 4, width], layout: 'offset' });
    const counts = [Math.ceil(9000 / width), 0, 3, 0];
    return expectLikeNumpy(() => nd.repeat(a, counts, { axis: 1 }), 'np.repeat(a, counts, 1)', {
      a,
      counts,
    });
  });

  test.each(['uint8', 'int16', 'float32', 'int64', 'complex128'])(
    'large %s arrays are tiled, repeated and stacked',
    async (dtype) => {
      const [a, b] = ['transposed', 'offset'].map((layout, seed) =>
        sampleArray({ dtype, shape: [3, 1001], layout, seed }),
      );
      const small = sampleArray({ dtype: 'uint8', shape: [3, 1001], layout: 'reversed' });
      const counts = nd.tile(new Int8Array([0, 4, 1, 5, 0, 0, 9]), 429);
      await expectLikeNumpy(
        () => [
          nd.tile(a, [4, 1]),
          nd.tile(nd.arange(3, { dtype }), 7001),
          nd.repeat(a, 3),
          nd.repeat(b, counts),
          nd.stack([a, small, b], { axis: -1 }),
          nd.stack([a, b], { axis: 2, out: nd.empty([2, 1001, 3], { dtype }).T }),
        ],
        '[np.tile(a, [4, 1]), np.tile(np.arange(3, dtype=dtype), 7001), np.repeat(a, 3), np.repeat(b, counts), np.stack([a, small, b], -1), np.stack([a, b], 2)]',
        { a, b, small, counts, dtype },
      );
    },
  );

  test('bad counts and results past the limits are refused', () => {
    expect(() => nd.repeat([1, 2], [1, -1])).toThrow('repeats must be at least 0; got -1');
    expect(() => nd.repeat([1, 2], [1, 2, 3])).toThrow('one count or 2 of them');
    expect(() => nd.repeat([1, 2], 1.5)).toThrow('repeats must hold integers');
    expect(() => nd.repeat([1, 2], 2 ** 30)).toThrow('2^31 - 1 elements');
    expect(() => nd.tile([1, 2], 2 ** 30)).toThrow('2^31 - 1 elements');
    expect(() => nd.split([1, 2], 0)).toThrow('sections must be at least 1');
  });

  test('tile and repeat work at 64 dimensions', () => {
    const a = nd.arange(2).reshape([...new Array(63).fill(1), 2]);
    expect(nd.tile(a, 2).ravel().tolist()).toEqual([0, 1, 0, 1]);
    expect(nd.repeat(a, 2, { axis: -1 }).ravel().tolist()).toEqual([0, 0, 1, 1]);
  });
});

describe('joining', () => {
  const alike = (vary) =>
    shapes({ maxDims: 3 }).chain((shape) => {
      const varied = fc
        .tuple(fc.constantFrom(0, 0, -1), fc.nat(3))
        .map(([at, n]) => (vary && shape.length > 0 ? shape.with(at, n) : shape));
      return fc.array(arrays({ shape: fc.oneof(fc.constant(shape), varied) }), { maxLength: 3 });
    });

  test('concatenate promotes, and joins along any axis or none', () =>
    forAll(
      fc.tuple(alike(true), fc.constantFrom(0, 0, 1, -1, null)),
      ([xs, axis]) =>
        expectLikeNumpy(() => nd.concatenate(xs, { axis }), 'np.concatenate(xs, axis)', {
          xs,
          axis,
        }),
      300,
    ));

  test('stack adds an axis anywhere', () =>
    forAll(fc.tuple(alike(false), axis), ([xs, axis]) =>
      expectLikeNumpy(() => nd.stack(xs, { axis }), 'np.stack(xs, axis)', { xs, axis }),
    ));

  test.each([
    ['vstack', 'vstack'],
    ['hstack', 'hstack'],
    ['columnStack', 'column_stack'],
  ])('%s', (ours, theirs) =>
    forAll(alike(true), (xs) => expectLikeNumpy(() => nd[ours](xs), `np.${theirs}(xs)`, { xs })),
  );

  test('dtype and casting decide which casts are made', () => {
    const options = fc.record(
      { dtype: dtypes(), casting: fc.constantFrom('no', 'safe', 'same_kind') },
      { requiredKeys: [] },
    );
    const one = arrays({ shape: [2], values: 'small' });
    return forAll(fc.tuple(one, one, options), ([a, b, options]) =>
      expectLikeNumpy(() => nd.concatenate([a, b], options), 'np.concatenate([a, b], **options)', {
        a,
        b,
        options,
      }),
    );
  });

  test('out may overlap the inputs, and a refusal leaves it unchanged', () => {
    const out = nd.arange(4);
    expect(nd.concatenate(nd.split(out, 2).reverse(), { out })).toBe(out);
    expect(() => nd.concatenate([nd.arange(2), [0.5, 1]], { out })).toThrow(
      'from float64 to int64',
    );
    expect(() => nd.concatenate([nd.arange(3)], { out })).toThrow('out has shape (4,)');
    expect(out.tolist()).toEqual([2, 3, 0, 1]);
  });

  test('an array stands for its entries, and a long list is no trouble', () => {
    expect(nd.concatenate(nd.eye(2)).tolist()).toEqual([1, 0, 0, 1]);
    expect(nd.concatenate(new Array(150_000).fill(nd.ones(1))).size).toBe(150_000);
    expect(() => nd.concatenate(nd.ones(2), nd.ones(2))).toThrow('takes its options as an object');
  });
});

describe('copyto', () => {
  test('broadcasts, casts and masks', () => {
    const cases = shapes().chain((shape) =>
      fc.tuple(
        arrays({ shape, writeable: true }),
        fc.oneof(
          arrays({ shape: shapesBroadcastingTo(shape), values: 'small' }),
          fc.constantFrom(true, 3, -1, 300, 1.5, { re: 1, im: 2 }),
        ),
        fc.record(
          {
            where: arrays({ shape: shapesBroadcastingTo(shape), dtype: 'bool' }),
            casting: fc.constantFrom('safe', 'same_kind'),
          },
          { requiredKeys: [] },
        ),
      ),
    );
    return forAll(
      cases,
      ([dst, src, options]) =>
        expectLikeNumpy(
          () => nd.copyto(dst, src, options) ?? dst,
          'np.copyto(dst, src, **options); dst',
          { dst, src, options },
        ),
      300,
    );
  });

  test('is safe under overlap, and writes to typed arrays', () => {
    const a = nd.arange(5);
    nd.copyto(a, nd.flip(a), { where: [true, true, false, true, false] });
    expect(a.tolist()).toEqual([4, 3, 2, 1, 4]);
    const bytes = new Uint8Array(2);
    nd.copyto(bytes, [1, 255]);
    expect([...bytes]).toEqual([1, 255]);
    expect(() => nd.copyto(bytes, [1, 256])).toThrow(nd.OverflowError);
    expect(() => nd.copyto(bytes, [1, 0.5])).toThrow(TypeError);
    expect(() => nd.copyto([0], 1)).toThrow('dst must be an NDArray');
  });
});
