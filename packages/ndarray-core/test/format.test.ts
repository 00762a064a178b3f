import { inspect } from 'node:util';
import {
  arrays,
  dtypes,
  dtypesOfKind,
  expectLikeNumpy,
  expectSame,
  forAll,
  numpy,
  sampleArray,
  seededRandom,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import {
  arange,
  array,
  array2string,
  arrayRepr,
  broadcastTo,
  frombuffer,
  fromJSON,
  getPrintoptions,
  setPrintoptions,
  ValueError,
  zeros,
} from '../src/index.ts';

const DEFAULTS = getPrintoptions();
afterEach(() => void setPrintoptions(DEFAULTS));

async function printsLikeNumpy(all, options = {}) {
  setPrintoptions({ ...DEFAULTS, ...options });
  const code = `
    with np.printoptions(**options):
        texts = [[str(a), repr(a)] for a in all]
    texts`;
  expect(all.map((a) => [String(a), inspect(a)])).toEqual(await numpy(code, { all, options }));
}

/** Each row of `a` has a format of its own; so has each 0-d entry. */
async function entriesPrintLikeNumpy(a, options = {}) {
  setPrintoptions({ ...DEFAULTS, ...options });
  const code = `
    with np.printoptions(**options):
        texts = [str(entry) for entry in a]
    texts`;
  expect([...a].map(String)).toEqual(await numpy(code, { a, options }));
}

const anyArray = fc
  .constantFrom('small', 'finite', 'special')
  .chain((values) =>
    arrays({ values, shape: fc.oneof(shapes(), shapes({ maxDims: 2, maxSide: 14 })) }),
  );

describe('printing', () => {
  test('toString is str and console.log is repr', () =>
    forAll(anyArray, (a) => printsLikeNumpy([a]), 300));

  test('follows the print options', () => {
    const options = fc.record(
      {
        precision: fc.nat(20),
        threshold: fc.nat(30),
        edgeitems: fc.integer({ min: 1, max: 4 }),
        linewidth: fc.integer({ min: 1, max: 120 }),
        suppress: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    return forAll(
      fc.tuple(anyArray, options),
      ([a, options]) => printsLikeNumpy([a], options),
      400,
    );
  });

  test('summarises past 1000 elements, reading only what it shows', async () => {
    await printsLikeNumpy([
      arange(1000),
      arange(1001),
      arange(2400, { dtype: 'float32' }).reshape([8, 3, 100]),
    ]);
    expect(inspect(broadcastTo(1, 2 ** 31 - 1))).toBe(
      'array([1., 1., 1., ..., 1., 1., 1.], shape=(2147483647,))',
    );
  });

  test('switches notation where NumPy does', async () => {
    const rows = [
      [1e-4],
      [9.9e-5],
      [1, 1000],
      [1, 1001],
      [0.1, 100],
      [999],
      [1000],
      [99999999],
      [1e8],
      [999999],
      [1e6],
      [1e15],
      [1e16],
      [1e-100, 1],
      [NaN],
      [-Infinity, 1],
      [0.5, 2.5, 0.125],
      [9.9999999999],
      [9.9999999999e99],
    ];
    for (const dtype of dtypesOfKind('fc')) {
      const all = await numpy('[np.array(r, dtype) for r in rows + [r[0] for r in rows]]', {
        rows,
        dtype,
      });
      for (const options of [{}, { precision: 0 }, { precision: 2, suppress: true }])
        await printsLikeNumpy(all, options);
    }
  });

  test('every positive float16 has its shortest digits', () =>
    entriesPrintLikeNumpy(
      frombuffer(
        Uint16Array.from({ length: 0x7c01 }, (_, i) => i),
        { dtype: 'float16' },
      ),
    ));

  test.each(['float32', 'float64'])(
    'random bits and powers of 2 and 10 in %s have NumPy’s digits',
    async (dtype) => {
      const random = seededRandom(1);
      const bits = frombuffer(
        Uint32Array.from({ length: 2000 }, () => random() * 2 ** 32),
        { dtype },
      );
      const powers = await numpy(
        'np.concatenate([2.0 ** np.arange(-1074, 1024), 10.0 ** np.arange(-323, 309)]).astype(dtype)',
        { dtype },
      );
      for (const a of [bits, powers]) {
        await entriesPrintLikeNumpy(a);
        await entriesPrintLikeNumpy(a.reshape([-1, 2]), { precision: 20 });
      }
    },
  );

  test('array2string and arrayRepr take NumPy’s options', () => {
    const options = fc.record(
      {
        separator: fc.constantFrom(',', ', ', ' ;; ', ''),
        prefix: fc.constant('x = '),
        suffix: fc.constant(' # m'),
        threshold: fc.nat(20),
        edgeitems: fc.constant(2),
      },
      { requiredKeys: [] },
    );
    return forAll(
      fc.tuple(anyArray, fc.integer({ min: 10, max: 90 }), fc.nat(9), fc.boolean(), options),
      ([a, maxLineWidth, precision, suppressSmall, options]) => {
        const shared = { maxLineWidth, precision, suppressSmall };
        return expectLikeNumpy(
          () => [array2string(a, { ...shared, ...options }), arrayRepr(a, shared)],
          '[np.array2string(a, *shared, **options), np.array_repr(a, *shared)]',
          { a, options, shared: Object.values(shared) },
        );
      },
    );
  });

  test('a released array can be logged', () => {
    const gone = zeros([2, 3]);
    gone[Symbol.dispose]();
    expect(inspect({ gone })).toMatch(/released by scope.*shape=\(2, 3\), dtype=float64/);
    expect(() => String(gone)).toThrow('released');
  });

  test('bad print options change nothing, and good ones can be undone', () => {
    expect(() => setPrintoptions({ precision: 2, threshold: -1 })).toThrow(
      'threshold must be at least 0',
    );
    expect(() => setPrintoptions({ lineWidth: 2 })).toThrow("no option 'lineWidth'");
    expect(() => array2string([1], { separator: 1 })).toThrow('separator must be a string');
    expect(setPrintoptions({ threshold: Infinity })).toEqual(DEFAULTS);
    expect(`${arange(2000)}`).not.toContain('...');
  });
});

describe('JSON', () => {
  const saved = (dtype, data, shape = [data.length]) => ({
    format: 'ndkit.ndarray',
    version: 1,
    dtype,
    shape,
    data,
  });

  test('every dtype, layout and value survives JSON text', () =>
    forAll(
      arrays({ dtype: dtypes() }),
      (a) => expectSame(fromJSON(JSON.parse(JSON.stringify({ a })).a), a),
      300,
    ));

  // Users keep these, so they must read the same in every release.
  test.each([
    [
      saved('float64', [0.1, 'NaN', 'Infinity', '-Infinity', '-0', 0], [2, 3]),
      array([
        [0.1, NaN, Infinity],
        [-Infinity, -0, 0],
      ]),
    ],
    [saved('int64', [-1, '9007199254740993']), array([-1n, 2n ** 53n + 1n])],
    [saved('uint64', ['18446744073709551615']), array([2n ** 64n - 1n], { dtype: 'uint64' })],
    [saved('complex64', [[1.5, '-0']], []), array({ re: 1.5, im: -0 }, { dtype: 'complex64' })],
    [saved('bool', [true, false]), array([true, false])],
    [saved('float16', [], [0, 3]), zeros([0, 3], { dtype: 'float16' })],
  ])('version 1 is %j', (json, a) => {
    expect(a.toJSON()).toEqual(json);
    expectSame(fromJSON(json), a);
    expectSame(fromJSON(`\ufeff${JSON.stringify(json, null, 2)}\r\n`), a);
  });

  test('a large transposed array is written in row-major order', () => {
    const a = sampleArray({ dtype: 'int32', shape: [90, 100], layout: 'transposed' });
    expect(a.toJSON().data).toEqual(a.tolist().flat());
  });

  test.each([
    [{ ...saved('other', []), version: 2 }, 'saved in version 2'],
    [{ ...saved('int8', []), version: '1' }, "version must be one of 1; got '1'"],
    [[1, 2], 'expected what toJSON() gives'],
    [null, 'expected what toJSON() gives'],
    [saved('int7', []), "got 'int7'"],
    [saved('int8', 'AAAA', [4]), 'data must be a list'],
    [saved('int8', [1], [2 ** 30]), 'takes 1073741824 elements; data has 1'],
    [saved('int8', [], [-1]), 'at least 0'],
    [saved('int8', [1, 128]), 'data[1] is not a value of int8: 128'],
    [saved('int8', [1.5]), 'data[0]'],
    [saved('int64', [2 ** 60]), 'data[0]'],
    [saved('int64', ['']), 'data[0]'],
    [saved('float64', [null]), 'data[0] is not a value of float64: null'],
    [saved('float32', [1e300]), 'data[0]'],
    [saved('bool', [1]), 'data[0]'],
    [saved('complex128', [[1]]), 'data[0]'],
  ])('refuses %j', (json, message) => {
    expect(() => fromJSON(json)).toThrow(message);
    expect(() => fromJSON(json)).toThrow(ValueError);
  });
});
