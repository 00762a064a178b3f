import { array } from '@ndkit/ndarray-core';
import { numpy } from '@ndkit/testkit';
import { expect, test } from 'vitest';
import { eigh, eigvals, svd } from '../src/index.ts';

/** Sparse tridiagonal matrices whose entries have decimal exponents from `low` to `high`. */
const scattered = (low, high) =>
  numpy(
    `
    rng, shape = np.random.default_rng(0), (3000, 5, 5)
    a = rng.choice([-1, 0, 1], shape) * 10 ** rng.uniform(low, high, shape)
    np.triu(np.tril(np.where(rng.random(shape) < 0.1, 1, a), 1), -1)`,
    { low, high },
  );

test.each([
  [-320, 300],
  [-323, 0],
  [-323, -300],
  [-180, -140],
])(
  'entries from 1e%i to 1e%i still give orthonormal vectors that rebuild the matrix',
  async (low, high) => {
    const a = await scattered(low, high);
    const code = `
    off = lambda q: abs(q.mT @ q - np.eye(5)).max()
    gap = lambda b, a: (abs(b - a).max((1, 2)) / np.maximum(abs(a).max((1, 2)), 1e-290)).max()
    z, h = eigenvectors, np.tril(a) + np.tril(a, -1).mT
    float(np.max([off(u), off(vh), off(z), gap(u * s[:, None] @ vh, a), gap(z * eigenvalues[:, None] @ z.mT, h)]))`;
    expect(await numpy(code, { a, ...svd(a), ...eigh(a) })).toBeLessThan(3e-14);
  },
);

test('eigvals converges where the bulge underflows', async () => {
  const a = array([
    [1.856374920204988e-303, 1.760890528094496e-297, 0, 0, 0],
    [-4.343640256807367e-213, 0, -1.116418608924428e168, 0, 0],
    [0, 3.766473527259503e137, 0, 0, 0],
    [0, 0, -2.7834421970677467e-237, -2.2814647493142587e-214, -3.3812870848081563e-163],
    [0, 0, 0, 1.1326098944209405e170, -1.1950585900386322e69],
  ]);
  const code = `
    theirs = np.linalg.eigvals(a)
    float(abs(np.sort(abs(ours)) - np.sort(abs(theirs))).max() / abs(theirs).max())`;
  expect(await numpy(code, { a, ours: eigvals(a) })).toBeLessThan(1e-15);
});
