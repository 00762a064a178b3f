import { type ArrayLike, OverflowError, ValueError } from '@ndkit/ndarray-core';
import { type JointCheck, type Row, simple } from './define.ts';
import { nonNegative, positive, real } from './domain.ts';
import type { KernelName } from './draw-into.ts';
import type { Distribution } from './signatures.ts';

function row<P extends unknown[]>(
  name: KernelName,
  parameters: Row['parameters'],
  check?: JointCheck,
): Distribution<P, 'float64'> {
  return simple(name, 'float64', parameters, check) as Distribution<P, 'float64'>;
}

function checkInterval(low: number, high: number): void {
  if (!Number.isFinite(high - low)) {
    throw new OverflowError(`uniform needs a finite high - low; got low ${low} and high ${high}`);
  }
  if (high < low) throw new ValueError(`uniform needs low <= high; got ${low} and ${high}`);
}

function checkTriangle(left: number, mode: number, right: number): void {
  if (left > mode || mode > right || left === right) {
    throw new ValueError(
      `triangular needs left <= mode <= right and left < right; got ${left}, ${mode} and ${right}`,
    );
  }
}

/** The distributions of float64 values. */
export function continuousDistributions() {
  return {
    /**
     * Beta on [0, 1], with shapes `a > 0` and `b > 0`.
     * @example rng.beta(2, 5);
     */
    beta: row<[a: ArrayLike, b: ArrayLike]>('beta', { a: positive(), b: positive() }),

    /**
     * The sum of `df > 0` squared standard normals.
     * @example rng.chisquare(3, { size: 10 });
     */
    chisquare: row<[df: ArrayLike]>('chisquare', { df: positive() }),

    /**
     * Exponential with mean `scale >= 0`, by default 1.
     * @example rng.exponential(1 / rate);
     */
    exponential: row<[scale?: ArrayLike]>('exponential', { scale: nonNegative(1) }),

    /**
     * Fisher's F, with `dfnum > 0` and `dfden > 0` degrees of freedom.
     * @example rng.f(1, 48);
     */
    f: row<[dfnum: ArrayLike, dfden: ArrayLike]>('f', { dfnum: positive(), dfden: positive() }),

    /**
     * Gamma with `shape >= 0` and `scale >= 0`, by default 1.
     * @example rng.gamma(2, 0.5);
     */
    gamma: row<[shape: ArrayLike, scale?: ArrayLike]>('gamma', {
      shape: nonNegative(),
      scale: nonNegative(1),
    }),

    /**
     * Gumbel, the law of maxima, with mode `loc` (0) and `scale >= 0` (1).
     * @example rng.gumbel(0, 0.1);
     */
    gumbel: row<[loc?: ArrayLike, scale?: ArrayLike]>('gumbel', {
      loc: real(0),
      scale: nonNegative(1),
    }),

    /**
     * Double exponential around `loc` (0), with `scale >= 0` (1).
     * @example rng.laplace(0, 2);
     */
    laplace: row<[loc?: ArrayLike, scale?: ArrayLike]>('laplace', {
      loc: real(0),
      scale: nonNegative(1),
    }),

    /**
     * Logistic around `loc` (0), with `scale >= 0` (1).
     * @example rng.logistic(10, 1);
     */
    logistic: row<[loc?: ArrayLike, scale?: ArrayLike]>('logistic', {
      loc: real(0),
      scale: nonNegative(1),
    }),

    /**
     * The exponential of a normal with `mean` (0) and standard deviation `sigma >= 0` (1).
     * @example rng.lognormal(3, 1);
     */
    lognormal: row<[mean?: ArrayLike, sigma?: ArrayLike]>('lognormal', {
      mean: real(0),
      sigma: nonNegative(1),
    }),

    /**
     * Chi-square with `df > 0` degrees of freedom and non-centrality `nonc >= 0`.
     * @example rng.noncentralChisquare(3, 20);
     */
    noncentralChisquare: row<[df: ArrayLike, nonc: ArrayLike]>('noncentralChisquare', {
      df: positive(),
      nonc: nonNegative(),
    }),

    /**
     * F with `dfnum > 0` and `dfden > 0` degrees of freedom and non-centrality `nonc >= 0`.
     * @example rng.noncentralF(3, 20, 3);
     */
    noncentralF: row<[dfnum: ArrayLike, dfden: ArrayLike, nonc: ArrayLike]>('noncentralF', {
      dfnum: positive(),
      dfden: positive(),
      nonc: nonNegative(),
    }),

    /**
     * Normal with mean `loc` (0) and standard deviation `scale >= 0` (1).
     * @example rng.normal([0, 10], 2, { size: [100, 2] });
     */
    normal: row<[loc?: ArrayLike, scale?: ArrayLike]>('normal', {
      loc: real(0),
      scale: nonNegative(1),
    }),

    /**
     * Pareto II (Lomax), which starts at 0, with shape `a > 0`.
     * @example rng.pareto(3);
     */
    pareto: row<[a: ArrayLike]>('pareto', { a: positive() }),

    /**
     * The density `a * x ** (a - 1)` on [0, 1], for `a > 0`.
     * @example rng.power(5);
     */
    power: row<[a: ArrayLike]>('power', { a: positive() }),

    /**
     * Rayleigh with mode `scale >= 0`, by default 1.
     * @example rng.rayleigh(3);
     */
    rayleigh: row<[scale?: ArrayLike]>('rayleigh', { scale: nonNegative(1) }),

    /**
     * Cauchy around 0, with half-width 1.
     * @example rng.standardCauchy({ size: 5 });
     */
    standardCauchy: row<[]>('standardCauchy', {}),

    /**
     * Student's t with `df > 0` degrees of freedom.
     * @example rng.standardT(10);
     */
    standardT: row<[df: ArrayLike]>('standardT', { df: positive() }),

    /**
     * Triangular from `left` to a greater `right`, with its peak at `mode` between them.
     * @example rng.triangular(-3, 0, 8);
     */
    triangular: row<[left: ArrayLike, mode: ArrayLike, right: ArrayLike]>(
      'triangular',
      { left: real(), mode: real(), right: real() },
      checkTriangle,
    ),

    /**
     * Uniform from `low` (0) up to `high` (1).
     * @throws {OverflowError} unless `high - low` is finite.
     * @example rng.uniform(-1, 1, { size: 3 });
     */
    uniform: row<[low?: ArrayLike, high?: ArrayLike]>(
      'uniform',
      { low: real(0), high: real(1) },
      checkInterval,
    ),

    /**
     * Angles in [-π, π] around `mu`, with concentration `kappa >= 0`.
     * @example rng.vonmises(0, 4);
     */
    vonmises: row<[mu: ArrayLike, kappa: ArrayLike]>('vonmises', {
      mu: real(),
      kappa: nonNegative(),
    }),

    /**
     * Inverse Gaussian with `mean > 0` and `scale > 0`.
     * @example rng.wald(3, 2);
     */
    wald: row<[mean: ArrayLike, scale: ArrayLike]>('wald', { mean: positive(), scale: positive() }),

    /**
     * Weibull with shape `a >= 0` and scale 1.
     * @example rng.weibull(5);
     */
    weibull: row<[a: ArrayLike]>('weibull', { a: nonNegative() }),
  };
}
