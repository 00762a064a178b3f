import { type ArrayLike, ValueError } from '@ndkit/ndarray-core';
import { type JointCheck, type Row, simple } from './define.ts';
import { between, count, probability } from './domain.ts';
import type { KernelName } from './draw-into.ts';
import type { Distribution } from './signatures.ts';

/** Ten standard deviations below the top of int64. */
const MAX_POISSON_MEAN = 9.223372006484771e18;

/** With more items than this, the hypergeometric sampler would lose precision. */
export const MAX_URN = 999_999_999;

function row<P extends unknown[]>(
  name: KernelName,
  parameters: Row['parameters'],
  check?: JointCheck,
): Distribution<P, 'int64'> {
  return simple(name, 'int64', parameters, check) as Distribution<P, 'int64'>;
}

function checkUrn(ngood: number, nbad: number, nsample: number): void {
  if (nsample > ngood + nbad) {
    throw new ValueError(`hypergeometric cannot take ${nsample} of ${ngood} + ${nbad} items`);
  }
}

function checkFailuresFit(n: number, p: number): void {
  if (((1 - p) / p) * (n + 10 * Math.sqrt(n)) > MAX_POISSON_MEAN) {
    throw new ValueError(`negativeBinomial with n ${n} and p ${p} could overflow int64`);
  }
}

/** The distributions of int64 values. */
export function discreteDistributions() {
  const chanceOfSuccess = between(Number.MIN_VALUE, 1, 'in (0, 1]');
  return {
    /**
     * Successes in `n >= 0` trials, each with probability `p`.
     * @example rng.binomial(10, 0.5);
     */
    binomial: row<[n: ArrayLike, p: ArrayLike]>('binomial', { n: count(), p: probability() }),

    /**
     * Trials up to and including the first success, each with probability `p > 0`.
     * @example rng.geometric(0.35);
     */
    geometric: row<[p: ArrayLike]>('geometric', { p: chanceOfSuccess }),

    /**
     * Good items among `nsample` that are taken from `ngood` and `nbad`, each under 10^9.
     * @example rng.hypergeometric(15, 15, 12);
     */
    hypergeometric: row<[ngood: ArrayLike, nbad: ArrayLike, nsample: ArrayLike]>(
      'hypergeometric',
      { ngood: count(MAX_URN), nbad: count(MAX_URN), nsample: count() },
      checkUrn,
    ),

    /**
     * `k >= 1` with a mass proportional to `p ** k / k`, for `0 <= p < 1`.
     * @example rng.logseries(0.6);
     */
    logseries: row<[p: ArrayLike]>('logseries', {
      p: between(0, 1 - Number.EPSILON / 2, 'in [0, 1)'),
    }),

    /**
     * Failures before `n > 0` successes, each with probability `p > 0`.
     * @example rng.negativeBinomial(1, 0.1);
     */
    negativeBinomial: row<[n: ArrayLike, p: ArrayLike]>(
      'negativeBinomial',
      { n: between(Number.MIN_VALUE, Infinity, 'above 0'), p: chanceOfSuccess },
      checkFailuresFit,
    ),

    /**
     * Poisson with mean `lam >= 0`, by default 1.
     * @example rng.poisson([5, 500], { size: [100, 2] });
     */
    poisson: row<[lam?: ArrayLike]>('poisson', {
      lam: between(0, MAX_POISSON_MEAN, `from 0 to ${MAX_POISSON_MEAN}`, 1),
    }),

    /**
     * `k >= 1` with a mass proportional to `k ** -a`, for `a > 1`.
     * @example rng.zipf(4);
     */
    zipf: row<[a: ArrayLike]>('zipf', { a: between(1 + Number.EPSILON, Infinity, 'above 1') }),
  };
}
