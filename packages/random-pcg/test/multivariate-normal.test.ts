import { expectLikeNumpy, forAll, numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultRng } from '../src/index.ts';
import * as subpath from '../src/multivariate-normal.ts';

const { multivariateNormal } = subpath;

function expectNumpysDraws(mean, cov, { size, method = 'svd', checkValid = 'warn' } = {}) {
  return expectLikeNumpy(
    () => multivariateNormal(defaultRng(7), mean, cov, { size, method, checkValid }),
    'np.random.default_rng(7).multivariate_normal(mean, cov, size, checkValid, method=method)',
    { mean, cov, size, method, checkValid },
    { atol: 1e-7, warnings: true },
  );
}

const METHODS = ['svd', 'eigh', 'cholesky'];

test('the export list is as released', () => {
  expect(Object.keys(subpath)).toEqual(['multivariateNormal']);
});

test("the draws are NumPy's, by every method", () =>
  forAll(
    fc.record({
      n: fc.integer({ min: 1, max: 10 }),
      seed: fc.noShrink(fc.nat()),
      size: fc.constantFrom(undefined, 0, 5, [2, 3]),
      method: fc.constantFrom(...METHODS),
    }),
    async ({ n, seed, ...options }) => {
      const code = 'a = np.random.default_rng(seed).normal(size=(n, n + 2))\n[a[:, 0], a @ a.T]';
      const [mean, cov] = await numpy(code, { n, seed });
      await expectNumpysDraws(mean, cov, options);
    },
  ));

test.each([
  [
    'the identity',
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  ],
  [
    'diagonal, with a tie',
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 100],
    ],
  ],
  [
    'of equal variances',
    [
      [1, 0.8],
      [0.8, 1],
    ],
  ],
  [
    'anticorrelated',
    [
      [6, -3],
      [-3, 3.5],
    ],
  ],
  [
    'singular',
    [
      [1, 1],
      [1, 1],
    ],
  ],
  [
    'indefinite',
    [
      [1, 2],
      [2, 1],
    ],
  ],
  [
    'not symmetric',
    [
      [2, 1],
      [0, 2],
    ],
  ],
])('a covariance that is %s draws, warns or throws as in NumPy', async (_, cov) => {
  for (const method of METHODS) {
    for (const checkValid of ['warn', 'raise', 'ignore']) {
      await expectNumpysDraws([...cov.keys()], cov, { size: 4, method, checkValid });
    }
  }
});

test('bad arguments throw what NumPy does, and draw nothing', async () => {
  await expectNumpysDraws([[0]], [[1]]);
  await expectNumpysDraws([0, 0], [[1]]);
  await expectNumpysDraws([0], [1]);
  await expectNumpysDraws([{ re: 0, im: 1 }], [[1]]);
  await expectNumpysDraws([0], [[NaN]]);
  await expectNumpysDraws([0], [[1]], { method: 'qr' });
  const rng = defaultRng(1);
  expect(() => multivariateNormal(rng, [0], [[-1]], { checkValid: 'raise' })).toThrow(
    'semidefinite',
  );
  expect(rng.random()).toBe(defaultRng(1).random());
  expect(() => multivariateNormal(42, [0], [[1]])).toThrow('rng must be a Generator');
});
