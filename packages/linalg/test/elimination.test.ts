import { array } from '@ndkit/ndarray-core';
import { expectLikeNumpy, expectSame, forAll, sampleArray } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cholesky, det, inv, LinAlgError, slogdet, solve } from '../src/index.ts';
import { cases, gaussian, squareCases, toleranceFor } from './matrices.ts';

test('solve broadcasts stacks, and takes a vector', () =>
  forAll(fc.tuple(squareCases, cases, fc.boolean()), async ([left, right, isVector]) => {
    const a = await gaussian(left);
    const b = isVector
      ? await gaussian({ ...right, batch: [], m: left.n, n: 1 }, 'a[:, 0]')
      : await gaussian({ ...right, m: left.n });
    const tolerance = toleranceFor(a.dtype, b.dtype);
    await expectLikeNumpy(() => solve(a, b), 'np.linalg.solve(a, b)', { a, b }, tolerance);
  }));

test('inv, det and slogdet agree with NumPy', () =>
  forAll(squareCases, async (sample) => {
    const a = await gaussian(sample);
    const tolerance = toleranceFor(a.dtype);
    await expectLikeNumpy(() => inv(a), 'np.linalg.inv(a)', { a }, tolerance);
    await expectLikeNumpy(() => det(a), 'np.linalg.det(a)', { a }, tolerance);
    await expectLikeNumpy(() => slogdet(a), 'np.linalg.slogdet(a)._asdict()', { a }, tolerance);
  }));

test('cholesky reads one triangle only', () =>
  forAll(fc.tuple(squareCases, fc.boolean()), async ([sample, upper]) => {
    const a = await gaussian(sample, 'a + 2 * abs(a).sum() / 3 * np.eye(shape[-1])');
    const code = 'np.linalg.cholesky(a, upper=upper)';
    await expectLikeNumpy(() => cholesky(a, { upper }), code, { a, upper }, toleranceFor(a.dtype));
  }));

test('stacks longer than a block, and matrices larger than one, agree with NumPy', async () => {
  for (const sample of [
    { batch: [1000], m: 3, n: 3 },
    { m: 131, n: 131 },
  ]) {
    const a = await gaussian(sample);
    await expectLikeNumpy(() => inv(a), 'np.linalg.inv(a)', { a }, toleranceFor(a.dtype));
  }
});

test('a singular matrix throws, and its determinant is zero', () => {
  const a = [
    [0.1, 0.7, 0.3],
    [5, 2, 9],
    [0.1, 0.7, 0.3],
  ];
  expect(() => inv(a)).toThrow(LinAlgError);
  expect(() => solve(a, [1, 2, 3])).toThrow('Singular matrix');
  expect(() =>
    cholesky([
      [1, 2],
      [2, 1],
    ]),
  ).toThrow('not positive definite');
  expect(det(a).item()).toBe(0);
  expectSame(slogdet(a), { sign: array(0), logabsdet: array(-Infinity) });
});

test('det is exact where the pivots are, and only its result can overflow', () => {
  expect(
    det([
      [1, 2],
      [3, 4],
    ]).item(),
  ).toBe(-2);
  const [big, small] = [2 ** 900, 2 ** -900];
  expect(
    det([
      [big, 0, 0],
      [0, big, 0],
      [0, 0, small],
    ]).item(),
  ).toBe(big);
  expect(
    det([
      [big, 0],
      [0, -big],
    ]).item(),
  ).toBe(-Infinity);
  expect(
    slogdet([
      [big, 0],
      [0, -big],
    ]).logabsdet.item(),
  ).toBeCloseTo(1800 * Math.LN2, 10);
});

test('NaN passes through', () => {
  expect(
    det([
      [0, 1],
      [NaN, 1],
    ]).item(),
  ).toBeNaN();
  expect(
    solve(
      [
        [NaN, 1],
        [1, 1],
      ],
      [1, 1],
    ).tolist(),
  ).toEqual([NaN, NaN]);
  expect(cholesky([[NaN]]).item()).toBeNaN();
});

test('bad shapes and dtypes throw what NumPy does', async () => {
  const inputs = [[], [3], [2, 3]].map((shape) => sampleArray({ dtype: 'float64', shape }));
  for (const a of [...inputs, array([[1]], { dtype: 'float16' })]) {
    for (const f of [inv, det, slogdet, cholesky]) {
      await expectLikeNumpy(() => f(a), `np.linalg.${f.name}(a)`, { a });
    }
  }
  for (const b of inputs) {
    await expectLikeNumpy(() => solve([[1]], b), 'np.linalg.solve([[1]], b)', { b });
  }
});
