import { array } from '@ndkit/ndarray-core';
import { expectLikeNumpy, expectSame, forAll, numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eigh, eigvals, eigvalsh, LinAlgError, svd } from '../src/index.ts';
import { gaussian, squareCases, toleranceFor } from './matrices.ts';

test("eigh gives NumPy's vectors, signs included, from either triangle", () =>
  forAll(
    fc.tuple(squareCases, fc.constantFrom('L', 'U')),
    async ([sample, UPLO]) => {
      const a = await gaussian(sample);
      const [given, tolerance] = [{ a, UPLO }, toleranceFor(a.dtype)];
      await expectLikeNumpy(
        () => eigh(a, { UPLO }),
        'np.linalg.eigh(a, UPLO)._asdict()',
        given,
        tolerance,
      );
      await expectLikeNumpy(
        () => eigvalsh(a, { UPLO }),
        'np.linalg.eigvalsh(a, UPLO)',
        given,
        tolerance,
      );
    },
    150,
  ));

test.each([
  ['large', 80, 'a'],
  ['of low rank', 30, 'a[:, :2] @ a[:, :2].conj().T'],
  ['graded', 20, 'a * np.outer(*2 * [np.logspace(0, -100, 20)])'],
  ['huge', 6, 'a * 1e300'],
  ['tiny', 6, 'a * 1e-300'],
])('the eigenvectors of a matrix that is %s are orthonormal and rebuild it', async (_, n, then) => {
  for (const dtype of ['float64', 'complex128']) {
    const a = await gaussian({ dtype, m: n, n }, `(lambda h: h + h.conj().T)(${then})`);
    const code = `
      w, v = eigenvalues, eigenvectors
      float(max(abs(v.conj().T @ v - np.eye(len(w))).max(), abs(v * w @ v.conj().T - a).max() / abs(a).max()))`;
    expect(await numpy(code, { a, ...eigh(a) })).toBeLessThan(3e-14);
  }
});

/** The distance from ours to NumPy's and back, relative to each value. */
const MISMATCH = `
  theirs = np.linalg.eigvals(a)
  assert theirs.dtype == ours.dtype and theirs.shape == ours.shape
  gaps = abs(ours[..., None] - theirs[..., None, :]) / abs(theirs[..., None, :])
  float(max(gaps.min(-1, initial=9).max(initial=0), gaps.min(-2, initial=9).max(initial=0)))`;

test("eigvals gives NumPy's values and dtype", () =>
  forAll(squareCases, async (sample) => {
    const a = await gaussian(sample);
    expect(await numpy(MISMATCH, { a, ours: eigvals(a) })).toBeLessThan(toleranceFor(a.dtype).rtol);
  }));

test("eigvals of small real matrices come in NumPy's order", async () => {
  for (let seed = 0; seed < 60; seed++) {
    const n = 1 + (seed % 6);
    const a = await gaussian({ m: n, n, seed }, seed < 40 ? 'a' : 'a * (abs(a) > 0.9)');
    await expectLikeNumpy(() => eigvals(a), 'np.linalg.eigvals(a)', { a }, { atol: 1e-9 });
  }
});

test.each([
  ['large', 100, 'a'],
  ['badly scaled', 8, 'a * np.outer(np.logspace(0, 70, 8), np.logspace(0, -70, 8))'],
  ['a cycle, on which plain shifts stall', 6, 'np.roll(np.eye(6), 1, 0)'],
  ['triangular', 7, 'np.tril(a)'],
  ['huge', 5, 'a * 1e300'],
  ['tiny', 5, 'a * 1e-300'],
])('eigvals is accurate on a matrix that is %s', async (_, n, then) => {
  for (const dtype of ['float64', 'complex128']) {
    const a = await gaussian({ dtype, m: n, n }, then);
    expect(await numpy(MISMATCH, { a, ours: eigvals(a) })).toBeLessThan(1e-12);
  }
});

test('a defective matrix gives its double eigenvalue', () => {
  expectSame(
    eigvals([
      [2, -1],
      [1, 0],
    ]),
    array([1, 1]),
  );
});

test('NaN and infinities are refused, unless in the triangle that is not read', () => {
  for (const bad of [NaN, -Infinity]) {
    const a = [
      [1, 0, 0],
      [bad, 2, 0],
      [0, 0, 3],
    ];
    expect(() => eigvals(a)).toThrow(LinAlgError);
    expect(() => eigh(a)).toThrow(LinAlgError);
    expect(eigvalsh(a, { UPLO: 'U' }).tolist()).toEqual([1, 2, 3]);
  }
  expect(() => eigh([[1]], { UPLO: 'X' })).toThrow('UPLO must be one of');
  expect(() => eigvals([[1, 2]])).toThrow('square');
});

// Rounding can decide whether one more sweep is made, which flips signs, so a few differ.
test('at order 25, the signs of eigh and svd are those of NumPy in 98 matrices of 100', async () => {
  const a = await gaussian({ batch: [200], m: 25, n: 25 });
  const code = `
    pairs = [(v, np.linalg.eigh(a).eigenvectors), (u, np.linalg.svd(a).U)]
    assert all(np.allclose(abs(x), abs(y)) for x, y in pairs)
    max(int((abs(x - y).max((1, 2)) > 1e-7).sum()) for x, y in pairs)`;
  expect(await numpy(code, { a, v: eigh(a).eigenvectors, u: svd(a).u })).toBeLessThanOrEqual(4);
});
