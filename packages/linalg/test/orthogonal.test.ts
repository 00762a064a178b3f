import { array, multiply } from '@ndkit/ndarray-core';
import { expectLikeNumpy, expectSame, forAll, numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinAlgError, lstsq, qr, svd, svdvals } from '../src/index.ts';
import { cases, gaussian, squareCases, toleranceFor } from './matrices.ts';

const SVD = "dict(zip(['u', 's', 'vh'], np.linalg.svd(a, **options)))";

test("qr gives NumPy's factors, signs included, in every mode", () =>
  forAll(fc.tuple(cases, fc.constantFrom('reduced', 'complete', 'r', 'raw')), async ([s, mode]) => {
    const a = await gaussian(s);
    const names = mode === 'raw' ? ['h', 'tau'] : ['q', 'r'];
    const code = "r = np.linalg.qr(a, mode)\nr if mode == 'r' else dict(zip(names, r))";
    await expectLikeNumpy(() => qr(a, { mode }), code, { a, mode, names }, toleranceFor(a.dtype));
  }));

test("svd gives NumPy's factors, signs included", () =>
  forAll(
    fc.tuple(cases, fc.boolean()),
    async ([sample, fullMatrices]) => {
      const a = await gaussian(sample);
      const tolerance = toleranceFor(a.dtype);
      const options = { full_matrices: fullMatrices };
      await expectLikeNumpy(() => svd(a, { fullMatrices }), SVD, { a, options }, tolerance);
      await expectLikeNumpy(() => svdvals(a), 'np.linalg.svdvals(a)', { a }, tolerance);
    },
    200,
  ));

test('svd of a Hermitian matrix goes by its eigenvalues', () =>
  forAll(
    squareCases,
    async (sample) => {
      const a = await gaussian(sample, 'a + a.conj().mT');
      const options = { hermitian: true };
      await expectLikeNumpy(() => svd(a, options), SVD, { a, options }, toleranceFor(a.dtype));
    },
    30,
  ));

test('svd orders equal singular values as NumPy does', () =>
  forAll(fc.array(fc.integer({ min: -2, max: 3 }), { minLength: 1, maxLength: 7 }), async (d) => {
    const a = await numpy('np.diag(d) * 1.0', { d });
    await expectLikeNumpy(() => svd(a), SVD, { a, options: {} }, { atol: 0 });
  }));

test.each([
  ['large', 90, 70, 'a'],
  ['wide', 40, 100, 'a'],
  ['of low rank', 30, 30, 'a[:, :3] @ a[:3]'],
  ['graded', 20, 20, 'a * np.logspace(0, -200, 20)'],
  ['huge', 6, 5, 'a * 1e300'],
  ['tiny', 12, 5, 'a * 1e-300'],
  ['zero', 4, 4, 'a * 0'],
])('the factors of a matrix that is %s are orthonormal and rebuild it', async (_, m, n, then) => {
  for (const dtype of ['float64', 'complex128']) {
    const a = await gaussian({ dtype, m, n }, then);
    const code = `
      off = lambda q: abs(q.conj().T @ q - np.eye(q.shape[1])).max()
      top = abs(a).max() or 1
      float(max(off(u), off(vh.T), off(q), abs(u * s @ vh - a).max() / top, abs(q @ r - a).max() / top))`;
    expect(await numpy(code, { a, ...svd(a, { fullMatrices: false }), ...qr(a) })).toBeLessThan(
      3e-14,
    );
  }
});

test('svd and lstsq refuse NaN and infinities', () => {
  for (const bad of [NaN, Infinity]) {
    for (const a of [
      [
        [1, bad],
        [2, 3],
      ],
      [[1], [bad], [2], [3]],
      [[1, 2, 3, bad]],
    ]) {
      expect(() => svd(a)).toThrow(LinAlgError);
      expect(() => lstsq(a, a)).toThrow(LinAlgError);
    }
  }
});

const LSTSQ = "dict(zip(['x', 'residuals', 'rank', 's'], np.linalg.lstsq(a, b, rcond)))";

test('lstsq agrees with NumPy on tall, wide, empty and rank-deficient problems', () =>
  forAll(
    fc.tuple(cases, cases, fc.boolean(), fc.constantFrom(undefined, 0.3, -1)),
    async ([left, right, isVector, rcond]) => {
      const a = await gaussian({ ...left, batch: [] });
      const sides = { ...right, batch: [], m: left.m, n: right.n + 1 };
      const b = await gaussian(sides, isVector ? 'a[:, 0]' : 'a');
      const tolerance = toleranceFor(a.dtype, b.dtype);
      await expectLikeNumpy(() => lstsq(a, b, { rcond }), LSTSQ, { a, b, rcond }, tolerance);
    },
    150,
  ));

test('lstsq gives the shortest solution for repeated columns, at any scale', () => {
  for (const scale of [1, 1e200, 1e-200]) {
    const { x, rank } = lstsq(
      multiply(
        [
          [1, 1],
          [2, 2],
          [3, 3],
        ],
        scale,
      ),
      multiply([2, 4, 6], scale),
    );
    expect(rank).toBe(1);
    expectSame(x, array([1, 1]), { ulps: 4 });
  }
});

test('bad arguments are named', () => {
  expect(() => lstsq([[1], [2]], [1])).toThrow('got (2, 1) and (1,)');
  expect(() => lstsq([1], [1])).toThrow(LinAlgError);
  expect(() => lstsq([[1]], [1], { rcond: '1' })).toThrow('rcond must be a number');
  expect(() => qr([[1]], { mode: 'full' })).toThrow('mode must be one of');
  expect(() => svd([[1]], { full_matrices: false })).toThrow('fullMatrices');
});

test.each([
  [9, 3, 1e308, 1e308],
  [3, 9, 1e308, 1e308],
  [7, 7, 3e307, 1e300],
  [9, 3, 1, 1e308],
  [9, 3, 1e-320, 1e-320],
  [4, 4, 1e-310, 1e-140],
  [9, 3, 1e160, 1e150],
])('lstsq of %i × %i keeps its digits with a near %d and b near %d', async (m, n, ofA, ofB) => {
  for (const dtype of ['float64', 'complex128']) {
    const a = await gaussian({ dtype, m, n }, `a / abs(a).max() / 2 * ${ofA}`);
    const b = await gaussian(
      { dtype, m, n: 2, seed: 1 },
      `a / abs(a).max() * [${ofB}, ${ofB} / 8]`,
    );
    await expectLikeNumpy(
      () => lstsq(a, b),
      LSTSQ,
      { a, b, rcond: undefined },
      { rtol: 1e-11, atol: 1e-323 },
    );
  }
});

test('a long matrix near overflow has its rank and singular vectors', () => {
  const a = [[1e308], [1e308], [1e308]];
  expectSame(svd(a, { fullMatrices: false }).u, multiply([[1], [1], [1]], Math.sqrt(1 / 3)), {
    ulps: 4,
  });
  expectSame(lstsq(a, a).x, array([[1]]), { ulps: 4 });
});
