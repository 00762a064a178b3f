import { arange, divide, mean, type NDArray, std, sum } from '@ndkit/ndarray-core';
import { defaultRng, type Generator } from '@ndkit/random-pcg';
import type * as np from 'numpy-ts';
import { benchmark, type Case, type JsPeer } from '../case.ts';
import { uniform } from '../inputs.ts';
import { preparedNumpyTs } from '../numpy-ts-peer.ts';

const size = 1e6;
const SEEDED = 'rng = np.random.default_rng(1)';

type TheirGenerator = ReturnType<typeof np.random.default_rng>;

/** For a sampler that gives other numbers than NumPy's: the distributions must agree. */
const BY_MOMENTS = {
  digest: (sample: unknown): number[] => [
    mean(sample as NDArray<'float64'>),
    std(sample as NDArray<'float64'>),
  ],
  tolerance: { rtol: 0.01, atol: 0.01 },
};

function theirDraws(
  draw: (rng: TheirGenerator, library: typeof np) => unknown,
  options?: typeof BY_MOMENTS,
): JsPeer<object> {
  return preparedNumpyTs((library) => {
    const rng = library.random.default_rng(1);
    return () => draw(rng, library);
  }, options);
}

function draws(
  name: string,
  ours: (rng: Generator) => unknown,
  python: string,
  theirs: JsPeer<object>[],
  { floor, count = size }: { floor?: number; count?: number } = {},
): Case {
  return benchmark({
    name,
    size: count,
    inputs: () => ({ size }),
    ours() {
      const rng = defaultRng(1);
      return () => ours(rng);
    },
    peers: [{ name: 'NumPy', setup: SEEDED, python, floor }, ...theirs],
    tolerance: { ulps: 8 },
  });
}

/** One call is too short to time, so both sides make 1000 and return the last. */
function scalars(
  name: string,
  ours: (rng: Generator) => number,
  python: string,
  theirs: (rng: TheirGenerator) => unknown,
  floor?: number,
): Case {
  return benchmark({
    name: `${name}, 1000 scalar calls`,
    size: 1000,
    inputs: () => ({}),
    ours() {
      const rng = defaultRng(1);
      return () => {
        let last = 0;
        for (let i = 0; i < 1000; i++) last = ours(rng);
        return last;
      };
    },
    peers: [
      {
        name: 'NumPy',
        setup: `${SEEDED}\ndef calls(rng=rng):\n    for _ in range(1000): last = ${python}\n    return last`,
        python: 'calls()',
        floor,
      },
      theirDraws((rng) => {
        let last: unknown;
        for (let i = 0; i < 1000; i++) last = theirs(rng);
        return last;
      }),
    ],
  });
}

export const cases: Case[] = [
  draws(
    'random',
    (rng) => rng.random({ size }),
    'rng.random(size)',
    [theirDraws((rng) => rng.random(size))],
    { floor: 0.8 },
  ),
  draws(
    'random, float32',
    (rng) => rng.random({ size, dtype: 'float32' }),
    'rng.random(size, np.float32)',
    [],
  ),
  draws(
    'integers(0, 1000)',
    (rng) => rng.integers(0, 1000, { size }),
    'rng.integers(0, 1000, size)',
    [theirDraws((rng) => rng.integers(0, 1000, size))],
    { floor: 1 },
  ),
  draws(
    'standardNormal',
    (rng) => rng.standardNormal({ size }),
    'rng.standard_normal(size)',
    [theirDraws((rng) => rng.standard_normal(size))],
    { floor: 1.5 },
  ),
  draws('normal(3, 2)', (rng) => rng.normal(3, 2, { size }), 'rng.normal(3, 2, size)', [
    theirDraws((rng) => rng.normal(3, 2, size)),
  ]),
  draws('exponential', (rng) => rng.exponential({ size }), 'rng.exponential(size=size)', [
    theirDraws((rng) => rng.exponential(1, size)),
  ]),
  draws('gamma(2.5)', (rng) => rng.gamma(2.5, { size }), 'rng.gamma(2.5, size=size)', [
    theirDraws((_, { random }) => random.gamma(2.5, 1, size), BY_MOMENTS),
  ]),
  draws('poisson(50)', (rng) => rng.poisson(50, { size }), 'rng.poisson(50, size)', [
    theirDraws((rng) => rng.poisson(50, size), BY_MOMENTS),
  ]),
  draws(
    'binomial(100, 0.4)',
    (rng) => rng.binomial(100, 0.4, { size }),
    'rng.binomial(100, 0.4, size)',
    [theirDraws((rng) => rng.binomial(100, 0.4, size), BY_MOMENTS)],
  ),
  draws('permutation', (rng) => rng.permutation(size), 'rng.permutation(size)', [
    theirDraws((rng) => rng.permutation(size), BY_MOMENTS),
  ]),
  draws(
    'normal, 10 elements',
    (rng) => rng.normal(3, 2, { size: 10 }),
    'rng.normal(3, 2, 10)',
    [theirDraws((rng) => rng.normal(3, 2, 10))],
    { count: 10 },
  ),
  benchmark({
    name: 'choice, 1000 weights',
    inputs() {
      const weights = uniform(1000, 1);
      return { a: arange(1000), p: divide(weights, sum(weights)), size };
    },
    ours({ a, p }) {
      const rng = defaultRng(1);
      return () => rng.choice(a, { size, p });
    },
    peers: [
      { name: 'NumPy', setup: SEEDED, python: 'rng.choice(a, size, p=p)' },
      preparedNumpyTs(
        (library, { p }) => {
          const [rng, weights] = [
            library.random.default_rng(1),
            Array.from(p.data as Float64Array),
          ];
          return () => rng.choice(1000, size, true, weights);
        },
        { dtype: 'int64' },
      ),
    ],
  }),
  scalars(
    'random',
    (rng) => rng.random(),
    'rng.random()',
    (rng) => rng.random(),
    10,
  ),
  scalars(
    'normal',
    (rng) => rng.normal(3, 2),
    'rng.normal(3, 2)',
    (rng) => rng.normal(3, 2),
  ),
  scalars(
    'integers',
    (rng) => rng.integers(1000),
    'rng.integers(1000)',
    (rng) => rng.integers(1000),
  ),
  scalars(
    'choice',
    (rng) => rng.choice(1000),
    'rng.choice(1000)',
    (rng) => rng.choice(1000),
  ),
];
