import { array } from '@ndkit/ndarray-core';
import { expectLikeNumpy, expectSame, numpy, sampleArray } from '@ndkit/testkit';
import { expect, test } from 'vitest';
import { LinAlgError, poly, roots } from '../src/index.ts';

/** The largest relative error of our roots and of NumPy's, against 80-digit ones. */
function errorsOf(p) {
  const code = `
    import mpmath
    with mpmath.workdps(80):
        exact = mpmath.polyroots([complex(c) for c in p[::-1]], maxsteps=2000, extraprec=600, asc=True)
        error = lambda found: float(max(min(abs(complex(z) - r) for z in found) / abs(r) for r in exact))
        result = {'ours': error(ours), 'theirs': error(np.roots(p))}
    result`;
  return numpy(code, { p, ours: roots(p) });
}

const range = (n, f) => Array.from({ length: n }, (_, i) => f(i));

test.each([
  ["Wilkinson's polynomial", () => poly(range(20, (i) => i + 1))],
  ['clustered roots', () => poly([1, 1.001, 1.002, 1.003, -2])],
  ['widely scaled roots', () => poly(range(9, (i) => 10 ** (5 * i - 20)))],
  ['halving roots', () => poly(range(20, (i) => 2 ** -i))],
  ['roots of unity', () => array([1, ...range(11, () => 0), -1])],
  [
    'random real coefficients',
    () => sampleArray({ dtype: 'float64', shape: [21], values: 'finite', seed: 1 }),
  ],
  [
    'random complex coefficients',
    () => sampleArray({ dtype: 'complex128', shape: [13], values: 'finite' }),
  ],
])('%s: every root is right to an ulp or so', async (_, make) => {
  const { ours, theirs } = await errorsOf(make());
  expect(ours).toBeLessThan(3e-16);
  expect(ours).toBeLessThanOrEqual(theirs);
});

test('multiple roots scatter, but still give back the polynomial', () => {
  for (const given of [
    [1, 1, 1, 1],
    [2, 2, 2, -1, 5],
    [3, 3],
  ]) {
    const p = poly(given);
    expectSame(poly(roots(p)), p, { atol: 1e-12 });
  }
});

test('a tiny leading coefficient loses neither root', () => {
  expectSame(roots([1e-15, 1, -0.1]), array([-1e15, 0.1]), { rtol: 2e-16 + 1e-16 });
});

test.each([
  [[]],
  [[0, 0]],
  [[7]],
  [[7, 0, 0]],
  [[0, 0, 1, -3, 2, 0]],
  [[1, 0, 1, 0]],
  [[1, 0, -1]],
  [[1, 0, -4]],
  [[-2, 0, 3]],
  [[1, -6, 11, -6]],
  [[2, 3, -5, 7, 1]],
  [[[1, 2]]],
])("the roots of %j have NumPy's order and dtype", async (list) => {
  for (const dtype of ['int32', 'float32', 'float64']) {
    const p = array(list, { dtype });
    await expectLikeNumpy(
      () => roots(p),
      'np.roots(p)',
      { p },
      { rtol: dtype === 'float32' ? 1e-6 : 1e-14 },
    );
  }
});

test('complex coefficients give complex roots, even on the real line', () => {
  expectSame(roots(array([1, -2], { dtype: 'complex64' })), array([2], { dtype: 'complex64' }), {
    atol: 0,
  });
});

test('the roots at degree 100 are those of NumPy', async () => {
  const p = sampleArray({ dtype: 'float64', shape: [101], values: 'finite', seed: 3 });
  await expectLikeNumpy(() => roots(p).size, 'len(np.roots(p))', { p });
  const gap = 'float((abs(ours[:, None] - np.roots(p)).min(0) / abs(np.roots(p))).max())';
  expect(await numpy(gap, { p, ours: roots(p) })).toBeLessThan(1e-12);
});

test('NaN, infinities and degrees past the limit are refused', () => {
  for (const p of [
    [1, NaN, 1],
    [Infinity, 1],
    [1, -Infinity],
  ])
    expect(() => roots(p)).toThrow(LinAlgError);
  expect(() => roots(new Float64Array(2050).fill(1))).toThrow('at most 2048; got 2049');
});
