import { array } from '@ndkit/ndarray-core';
import {
  arrays,
  dtypes,
  EDGE_LENGTHS,
  expectLikeNumpy,
  forAll,
  sampleArray,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  convolve,
  poly,
  polyadd,
  polyder,
  polydiv,
  polyint,
  polymul,
  polysub,
  polyval,
  vander,
} from '../src/index.ts';

const vectors = (dtype = dtypes(), minSide = 0) =>
  arrays({
    dtype,
    shape: shapes({ minDims: 1, maxDims: 1, minSide, maxSide: 6 }),
    values: 'small',
  });
const doubles = fc.constantFrom('int8', 'uint64', 'float64', 'complex128');

// On small whole numbers the arithmetic is exact, but for the sign of zero.
const EXACT = { atol: 0 };

test('polyval agrees with NumPy for all dtypes and layouts', () =>
  forAll(
    fc.tuple(vectors(), arrays({ values: 'small' })),
    ([p, x]) => expectLikeNumpy(() => polyval(p, x), 'np.polyval(p, x)', { p, x }, EXACT),
    300,
  ));

test.each(['float32', 'float64'])(
  "polyval in %s has NumPy's bits, special values too",
  async (dtype) => {
    const p = sampleArray({ dtype, shape: [11], values: 'finite' });
    for (const length of EDGE_LENGTHS) {
      const x = sampleArray({ dtype, shape: [length], seed: length });
      await expectLikeNumpy(() => polyval(p, x), 'np.polyval(p, x)', { p, x }, { flags: true });
    }
  },
);

test('polyval takes scalars, and a column of coefficients for each curve', async () => {
  expect(polyval(array([1, 2], { dtype: 'int32' }), 0.5)).toBe(2.5);
  expect(polyval([1, 0, 1], { re: 0, im: 2 })).toEqual({ re: -3, im: 0 });
  expect(() => polyval([1n, 0n, 1n], 2n ** 30n)).toThrow(RangeError);
  expect(() => polyval(3, 1)).toThrow('got a scalar');
  const [p, x] = [
    [4, 3],
    [5, 1],
  ].map((shape) => sampleArray({ dtype: 'float64', shape, values: 'finite' }));
  await expectLikeNumpy(() => polyval(p, x), 'np.polyval(p, x)', { p, x });
});

test.each([polyadd, polysub, polymul, convolve])('%o agrees with NumPy for all dtypes', (f) =>
  forAll(fc.tuple(vectors(), vectors()), ([a, b]) =>
    expectLikeNumpy(() => f(a, b), `np.${f.name}(a, b)`, { a, b }, EXACT),
  ),
);

test.each([
  [1, 1],
  [4, 7],
  [6, 6],
  [9, 2],
  [1024, 5],
  [2049, 4],
  [3000, 1025],
  [2100, 2600],
])('convolve of %i and %i elements agrees in every mode', async (...lengths) => {
  for (const [dtype, values] of [
    ['float64', 'small'],
    ['complex64', 'small'],
    ['int32', 'finite'],
  ]) {
    const [a, v] = lengths.map((n, seed) =>
      sampleArray({ dtype, shape: [n], values, seed, layout: 'reversed' }),
    );
    for (const mode of ['full', 'same', 'valid']) {
      await expectLikeNumpy(
        () => convolve(a, v, { mode }),
        'np.convolve(a, v, mode)',
        { a, v, mode },
        EXACT,
      );
    }
  }
});

test('an infinite tap reaches only the outputs that it overlaps', () => {
  expect(convolve([1, 1, 1, 1, 1], [1, 1, Infinity, 1]).tolist()).toEqual([
    1,
    2,
    ...Array(5).fill(Infinity),
    1,
  ]);
});

test('polydiv agrees with NumPy', () =>
  forAll(fc.tuple(vectors(doubles, 1), vectors(doubles, 1)), ([u, v]) => {
    fc.pre(![0, '{"re":0,"im":0}'].map(String).includes(JSON.stringify(v.item(0))));
    const code = "dict(zip(['quotient', 'remainder'], np.polydiv(u, v)))";
    return expectLikeNumpy(() => polydiv(u, v), code, { u, v }, { rtol: 1e-12, atol: 1e-9 });
  }));

test('a remainder is shorter than the divisor, however large the rounding', () => {
  expect(polydiv([1e12, 1, 1], [49, 1]).remainder.shape).toEqual([1]);
  expect(
    polydiv(array([1, 2], { dtype: 'float32' }), array([2], { dtype: 'float32' })).quotient.dtype,
  ).toBe('float32');
});

test('polyder and polyint agree with NumPy', () =>
  forAll(
    fc.tuple(
      vectors(),
      fc.integer({ min: -1, max: 7 }),
      fc.option(vectors(doubles), { nil: undefined }),
    ),
    async ([p, m, k]) => {
      await expectLikeNumpy(() => polyder(p, { m }), 'np.polyder(p, m)', { p, m }, EXACT);
      // NumPy turns one constant into float64 copies of it when m > 1.
      if (k?.size === 1 && m > 1 && k.dtype !== 'float64') return;
      await expectLikeNumpy(
        () => polyint(p, { m, k }),
        'np.polyint(p, m, k)',
        { p, m, k },
        { ulps: 2 },
      );
    },
    200,
  ));

test('poly agrees with NumPy on roots and on matrices', async () => {
  await forAll(vectors(dtypes(), 1), (z) =>
    expectLikeNumpy(() => poly(z), 'np.poly(z)', { z }, EXACT),
  );
  for (const shape of [
    [5, 5],
    [1, 1],
    [2, 3],
    [0, 0],
    [2, 2, 2],
  ]) {
    const z = sampleArray({ dtype: 'float64', shape, values: 'small' });
    await expectLikeNumpy(() => poly(z), 'np.poly(z)', { z }, { rtol: 1e-12 });
  }
  expect(poly([]).tolist()).toEqual([1]);
});

test('vander agrees with NumPy', async () => {
  const options = fc.record({
    N: fc.option(fc.nat(5), { nil: undefined }),
    increasing: fc.boolean(),
  });
  const code = 'np.vander(x, N, increasing)';
  await forAll(fc.tuple(vectors(), options), ([x, o]) =>
    expectLikeNumpy(() => vander(x, o), code, { x, ...o }, EXACT),
  );
  const x = sampleArray({ dtype: 'float64', shape: [8200], values: 'finite' });
  await expectLikeNumpy(() => vander(x, { N: 4 }), 'np.vander(x, 4)', { x });
});

test('wrong shapes and sizes past the limit are named', () => {
  expect(() => polyadd([[1]], [1])).toThrow('a1 must be 1-D; got shape (1, 1)');
  expect(() => polydiv([1], [])).toThrow('the divisor must not be empty');
  expect(() => polyint([1], { m: 1e9 })).toThrow('m may be at most 2048');
  expect(() => vander([[1]])).toThrow('x must be 1-D');
  expect(() => vander([1, 2], { N: 2 ** 31 })).toThrow('too large');
  expect(polyder([1, 2], { m: 1e15 }).size).toBe(0);
});
