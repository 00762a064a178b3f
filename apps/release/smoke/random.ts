import { defaultRng, Generator, PCG64DXSM, RandomStream } from '@ndkit/random-pcg';
import { multivariateNormal } from '@ndkit/random-pcg/multivariate-normal';
import type { Cases } from './digest.ts';

const size = 2000;

// biome-ignore format: a table of distributions and their parameters
const PARAMETERS = {
  random: [], standardNormal: [], standardExponential: [], standardCauchy: [], standardGamma: [0.4],
  beta: [0.5, 3], binomial: [900, 0.3], chisquare: [3], f: [4, 9], gamma: [2.5, 2], geometric: [0.05],
  gumbel: [0, 2], hypergeometric: [90, 200, 50], integers: [-7, 1e12], laplace: [0, 2], logistic: [0, 2],
  lognormal: [0, 1], logseries: [0.9], negativeBinomial: [5, 0.2], noncentralChisquare: [3, 8],
  noncentralF: [3, 9, 2], pareto: [3], poisson: [40], power: [2.5], rayleigh: [2], standardT: [5],
  triangular: [0, 1, 4], uniform: [-1, 3], vonmises: [0, 4], wald: [1, 2], weibull: [1.5], zipf: [2.5],
} satisfies Partial<Record<keyof Generator, number[]>>;

export const randomCases: Cases = {
  first: () => defaultRng(42).random(),
  entropy: () => new Set([1, 2].map(() => defaultRng().random())).size,
  streams: () => [
    new Generator(new PCG64DXSM(7)).bytes(100),
    defaultRng(7)
      .spawn(3)
      .map((child) => child.random()),
    new RandomStream('uint16', { seed: 17 }).getNth(10n ** 20n),
  ],
  sampling: () => {
    const rng = defaultRng(8);
    return [
      rng.permutation(size),
      rng.choice(1e6, { size, replace: false }),
      rng.dirichlet([0.05, 1, 4], { size }),
      rng.multinomial(50, [0.2, 0.3, 0.5], { size }),
      multivariateNormal(
        rng,
        [0, 1],
        [
          [2, 1],
          [1, 3],
        ],
        { size },
      ),
    ];
  },
};

for (const [name, parameters] of Object.entries(PARAMETERS)) {
  randomCases[name] = () => {
    const rng = defaultRng(9);
    return Reflect.apply(rng[name as keyof typeof PARAMETERS], rng, [...parameters, { size }]);
  };
}
