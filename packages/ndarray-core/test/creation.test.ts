import {
  arrays,
  dtypes,
  dtypesOfKind,
  EDGE_LENGTHS,
  expectLikeNumpy,
  forAll,
  numpy,
  pyFloat,
  shapes,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';

const ALL = dtypesOfKind('biufc');
const layoutOf = (a) => (a.size < 2 ? [] : a.strides.filter((_, axis) => a.shape[axis] > 1));
const withLayout = (a) => [a, layoutOf(a), a.flags.owndata];
const WITH_LAYOUT =
  '[r, [s // r.itemsize for s, n in zip(r.strides, r.shape) if n > 1 and r.size > 1], r.flags.owndata]';

describe('filled arrays', () => {
  test.each(['zeros', 'ones'])('%s has every dtype and order', (name) =>
    forAll(fc.tuple(shapes(), dtypes(), fc.constantFrom('C', 'F')), ([shape, dtype, order]) =>
      expectLikeNumpy(
        () => withLayout(nd[name](shape, { dtype, order })),
        `r = np.${name}(shape, dtype, order); ${WITH_LAYOUT}`,
        { shape, dtype, order },
      ),
    ),
  );

  test.each(['zeros', 'ones'])('%sLike follows its prototype and options', (name) => {
    const options = fc.record(
      { dtype: dtypes(), shape: shapes({ minSide: 1 }), order: fc.constantFrom(...'CFAK') },
      { requiredKeys: ['order'] },
    );
    return forAll(
      fc.tuple(arrays(), options),
      ([a, options]) =>
        expectLikeNumpy(
          () => withLayout(nd[`${name}Like`](a, options)),
          `r = np.${name}_like(a, **options); ${WITH_LAYOUT}`,
          { a, options },
        ),
      200,
    );
  });

  test('full and fullLike broadcast their value', () => {
    const cases = shapes().chain((shape) =>
      fc.tuple(
        arrays({ shape }),
        arrays({ shape: shapesBroadcastingTo(shape), dtype: dtypes('bu'), values: 'small' }),
      ),
    );
    return forAll(cases, ([a, v]) =>
      expectLikeNumpy(
        () => [nd.full(a.shape, v), nd.fullLike(a, v)],
        '[np.full(a.shape, v), np.full_like(a, v)]',
        { a, v },
      ),
    );
  });

  test.each(EDGE_LENGTHS)('full repeats a complex number %i times', (n) => {
    const z = { re: 1, im: -2 };
    return expectLikeNumpy(() => nd.full(n, z), 'np.full(n, z)', { n, z });
  });

  test('full takes the dtype that array gives its value', () => {
    expect([5, 5n, true, { re: 0, im: 1 }].map((v) => nd.full(2, v).dtype)).toEqual([
      'float64',
      'int64',
      'bool',
      'complex128',
    ]);
    expect(nd.full(100, -0).tolist()).toEqual(new Array(100).fill(-0));
    expect(nd.full(1, 2n ** 64n - 1n, { dtype: 'uint64' }).itemBigInt()).toBe(2n ** 64n - 1n);
    expect(() => nd.full(2, 300, { dtype: 'int8' })).toThrow(nd.OverflowError);
  });

  test('recycled memory shows in neither zeros nor an empty bool array', () => {
    const dirty = () => nd.scope(() => void nd.full(4096, 7, { dtype: 'uint8' }));
    dirty();
    expect(new Set(nd.empty(4096, { dtype: 'bool' }).data)).toEqual(new Set([0]));
    dirty();
    expect(new Set(nd.zeros(512, { dtype: 'int64' }).data)).toEqual(new Set([0n]));
    expect(nd.emptyLike(new Int16Array(3))).toMatchObject({ dtype: 'int16', shape: [3] });
  });

  test('bad shapes and options are refused by name', () => {
    expect(() => nd.zeros([2, -1])).toThrow('each entry of shape must be at least 0; got -1');
    expect(() => nd.zeros(1.5)).toThrow('shape must be an integer; got 1.5');
    expect(() => nd.zeros(2, 3)).toThrow('zeros takes its options as an object');
    expect(() => nd.ones(2, { dtype: 'float' })).toThrow("got 'float'");
    expect(() => nd.empty([2 ** 16, 2 ** 15])).toThrow('2^31 - 1 elements');
  });
});

describe('arange', () => {
  const like = (args, dtype?) =>
    expectLikeNumpy(() => nd.arange(...args, { dtype }), 'np.arange(*args, dtype=dtype)', {
      args,
      dtype,
    });

  test('whole arguments give NumPy’s values in every dtype', () => {
    const bound = fc.integer({ min: -300, max: 300 });
    const step = fc.integer({ min: -40, max: 40 }).filter((n) => n !== 0);
    return forAll(
      fc.tuple(bound, bound, step, fc.option(dtypes(), { nil: undefined })),
      ([start, stop, step, dtype]) => like([start, stop, step], dtype),
      300,
    );
  });

  test('fractions give NumPy’s length and bits', () => {
    const bound = fc.integer({ min: -500, max: 500 }).map((n) => n / 10);
    const step = fc.constantFrom(0.1, -0.1, 0.3, 1 / 3, -0.7, 2.5, 1, 0.01);
    return forAll(
      fc.tuple(bound, bound, step, fc.option(dtypes('ifc'), { nil: undefined })),
      ([start, stop, step, dtype]) => like([start, stop, step], dtype),
      300,
    );
  });

  test.each(EDGE_LENGTHS)('fills %i elements', async (length) => {
    for (const dtype of ['int8', 'uint32', 'int64', 'float32', 'float64'])
      await like([length], dtype);
  });

  test.each([
    [[2n ** 62n, 2n ** 62n + 5n]],
    [[2n ** 64n - 4n, 2n ** 64n - 1n], 'uint64'],
    [[2 ** 53 - 1, -(2 ** 53) + 1, -(2 ** 51) - 1]],
    [[-0, 2.5]],
    [[0, 1e-300, 1e300]],
    [[0, 1.5, Infinity]],
    [[0, 1.5, -Infinity]],
    [[0, NaN]],
    [[Infinity]],
    [[2], 'bool'],
    [[3], 'bool'],
    [[127, 128], 'int8'],
  ])('handles %s', (args, dtype) => like(args, dtype));

  test('refuses what has no length, before it allocates', () => {
    expect(() => nd.arange(0, 1, 0)).toThrow('step must not be zero');
    expect(() => nd.arange(2 ** 31)).toThrow('more than 2^31 - 1 elements');
    expect(() => nd.arange('3')).toThrow("stop must be a number or a bigint; got '3'");
    expect(() => nd.arange(3, { step: 2 })).toThrow("no option 'step'");
  });
});

describe('linspace', () => {
  const options = fc.record(
    { endpoint: fc.boolean(), dtype: fc.constantFrom('float32', 'int32', 'complex128') },
    { requiredKeys: [] },
  );

  test('two numbers give NumPy’s samples and step', () => {
    const end = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 7);
    return forAll(
      fc.tuple(end, end, fc.constantFrom(...EDGE_LENGTHS.slice(0, 10)), options),
      ([a, b, num, options]) =>
        expectLikeNumpy(
          () => Object.values(nd.linspace(a, b, num, { ...options, retstep: true })),
          'np.linspace(a, b, num, retstep=True, **options)',
          { a, b, num, options },
        ),
    );
  });

  test.each([
    [0, 1, 16385],
    [0, 1.5e-323, 9],
    [2, 2, 3],
    [-1e308, 1e308, 4],
    [0, Infinity, 3],
    [NaN, 1, 3],
    [0, 1, -1],
  ])('handles %d to %d in %d', (a, b, num) =>
    expectLikeNumpy(
      () => nd.linspace(a, b, num),
      'np.linspace(a, b, num)',
      { a: pyFloat(a), b, num },
      { flags: true },
    ),
  );

  test('the ends may be arrays, and the samples lie along any axis', () => {
    const end = (shape) =>
      arrays({ shape: shapesBroadcastingTo(shape), dtype: dtypes('biuf'), values: 'finite' });
    const cases = shapes({ maxDims: 2 }).chain((shape) =>
      fc.tuple(
        end(shape),
        fc.oneof(end(shape), fc.constant(2.5)),
        fc.nat(7),
        fc.integer({ min: -2, max: 2 }),
        fc.boolean(),
      ),
    );
    return forAll(
      cases,
      ([a, b, num, axis, endpoint]) =>
        expectLikeNumpy(
          () => nd.linspace(a, b, num, { axis, endpoint }),
          'np.linspace(a, b, num, endpoint, axis=axis)',
          { a, b, num, axis, endpoint },
        ),
      200,
    );
  });

  test('the ends may be complex, and there are 50 samples by default', () => {
    const z = { re: 1, im: -3 };
    return expectLikeNumpy(() => nd.linspace(z, 5), 'np.linspace(z, 5)', { z });
  });
});

test('eye puts ones on any diagonal', () => {
  const options = fc.record(
    {
      M: fc.nat(5),
      k: fc.integer({ min: -6, max: 6 }),
      dtype: dtypes(),
      order: fc.constantFrom('C', 'F'),
    },
    { requiredKeys: [] },
  );
  return forAll(fc.tuple(fc.nat(5), options), ([n, options]) =>
    expectLikeNumpy(
      () => withLayout(nd.eye(n, options)),
      `r = np.eye(n, **options); ${WITH_LAYOUT}`,
      { n, options },
    ),
  );
});

test('meshgrid spans a grid, in both indexings', () => {
  const vectors = fc.array(arrays({ shape: shapes({ maxDims: 2, maxSide: 3 }) }), { maxLength: 3 });
  const options = fc.record(
    { indexing: fc.constantFrom('xy', 'ij'), sparse: fc.boolean(), copy: fc.boolean() },
    { requiredKeys: [] },
  );
  return forAll(fc.tuple(vectors, options), ([xs, options]) =>
    expectLikeNumpy(() => nd.meshgrid(...xs, options), 'np.meshgrid(*xs, **options)', {
      xs,
      options,
    }),
  );
});

describe('dtypes', () => {
  test('resultType promotes dtypes, arrays and weak scalars', () => {
    const operand = fc.oneof(
      dtypes(),
      dtypes(),
      arrays({ shape: [] }),
      fc.constantFrom(true, 1, 1.5, 2n, { re: 0, im: 1 }),
    );
    return forAll(
      fc.array(operand, { maxLength: 4 }),
      (xs) => expectLikeNumpy(() => nd.resultType(...xs), 'np.result_type(*xs).name', { xs }),
      400,
    );
  });

  test.each(ALL)('finfo and iinfo describe or refuse %s', async (dtype) => {
    const [ours, theirs] = /float|complex/.test(dtype) ? ['finfo', 'iinfo'] : ['iinfo', 'finfo'];
    expect(() => nd[theirs](dtype)).toThrow(nd.ValueError);
    if (dtype === 'bool') return;
    const { dtype: name, ...limits } = nd[ours](nd.zeros(1, { dtype }));
    const keys = Object.keys(limits).map((key) =>
      key.replace(/[A-Z]/, (c) => `_${c.toLowerCase()}`),
    );
    const code = `i = np.${ours}(dtype); [i.dtype.name, *(np.array(getattr(i, k)).item() for k in keys)]`;
    const values = Object.values(limits).map((value) => (value === 0n ? 0 : value));
    expect([name, ...values]).toEqual(await numpy(code, { dtype, keys }));
  });
});
