// A subpath of its own, so that other users of the package do not load @ndkit/linalg.
import { RuntimeWarning, warn } from '@ndkit/errstate';
import { cholesky, eigh, matmul, svd } from '@ndkit/linalg';
import {
  type ArrayLike,
  abs,
  add,
  allclose,
  min,
  multiply,
  type NDArray,
  type ShapeLike,
  scope,
  sqrt,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  asRealArray,
  checkChoice,
  checkOptions,
  describe,
  describeShape,
  sameShape,
  toShape,
} from '@ndkit/ndarray-core/kernel';
import { Generator } from './generator/generator.ts';

/** The options of {@link multivariateNormal}. */
export interface MultivariateNormalOptions {
  /** The shape of the batch of vectors: by default there is one vector. */
  size?: ShapeLike;
  /** What to do if `cov` is not symmetric and positive semidefinite: by default `'warn'`. */
  checkValid?: 'warn' | 'raise' | 'ignore';
  /** The tolerance of that check: by default 1e-8. */
  tol?: number;
  /** How `cov` is factored: by default `'svd'`. Each gives other draws from one distribution. */
  method?: 'svd' | 'eigh' | 'cholesky';
}

type Matrix = NDArray<'float64'>;

/** Each finds F with F Fᵀ = cov, and tells whether there is one. */
const METHODS = {
  svd(cov: Matrix, tol: number): [Matrix, boolean] {
    const { u, s, vh } = svd(cov);
    const rebuilt = matmul(multiply(vh.T, s), vh);
    return [multiply(u, sqrt(s)), allclose(rebuilt, cov, { rtol: tol, atol: tol })];
  },
  eigh(cov: Matrix, tol: number): [Matrix, boolean] {
    const { eigenvalues, eigenvectors } = eigh(cov);
    const isValid = cov.size === 0 || min(eigenvalues) >= -tol;
    return [multiply(eigenvectors, sqrt(abs(eigenvalues))), isValid];
  },
  cholesky: (cov: Matrix): [Matrix, boolean] => [cholesky(cov), true],
};

/**
 * Draws vectors from a multivariate normal distribution into a new array, whose last axis is that of
 * `mean`. The draws are NumPy's, to rounding, wherever the factors of `cov` are: always with
 * `'cholesky'`, and otherwise as a rule up to 25 dimensions, unless `cov` has a repeated eigenvalue
 * and is not diagonal. A call that throws draws nothing.
 *
 * @throws {ValueError} if the shapes do not match, or `checkValid` is `'raise'` and `cov` is unfit.
 * @throws {LinAlgError} if `cov` cannot be factored.
 * @example
 * multivariateNormal(defaultRng(42), [0, 0], [[1, 0.5], [0.5, 2]], { size: 1000 }); // 1000 × 2
 */
export function multivariateNormal(
  rng: Generator,
  mean: ArrayLike,
  cov: ArrayLike,
  options?: MultivariateNormalOptions,
): NDArray<'float64'> {
  checkOptions('multivariateNormal', options, ['size', 'checkValid', 'tol', 'method']);
  if (!(rng instanceof Generator)) {
    throw new TypeError(`rng must be a Generator, as from defaultRng(); got ${describe(rng)}`);
  }
  const { size = [], tol = 1e-8 } = options ?? {};
  const method = checkChoice('method', options?.method ?? 'svd', ['svd', 'eigh', 'cholesky']);
  const check = checkChoice('checkValid', options?.checkValid ?? 'warn', [
    'warn',
    'raise',
    'ignore',
  ]);
  if (typeof tol !== 'number') throw new TypeError(`tol must be a number; got ${describe(tol)}`);
  const [centre, spread] = [asRealArray('mean', mean), asRealArray('cov', cov)].map((a) =>
    a.astype('float64', { copy: false }),
  );
  const n = centre.size;
  if (centre.ndim !== 1 || !sameShape(spread.shape, [n, n])) {
    throw new ValueError(
      `mean must have shape (n,) and cov (n, n); got ${describeShape(centre.shape)} and ${describeShape(spread.shape)}`,
    );
  }
  const shape = [...toShape(size, 'size'), n];

  return scope(() => {
    const [factor, isValid] = METHODS[method](spread, tol);
    const problem = 'cov is not symmetric and positive semidefinite';
    if (!isValid && check === 'raise') throw new ValueError(problem);
    if (!isValid && check === 'warn') warn(new RuntimeWarning(problem));
    const out = matmul(rng.standardNormal({ size: shape }), factor.T);
    return add(centre, out, { out });
  });
}
