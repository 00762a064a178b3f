import { arange, divide, sum } from '@ndkit/ndarray-core';
import { defaultRng, type Generator } from '@ndkit/random-pcg';
import { benchmark, type Case } from '../case.ts';
import { uniform } from '../inputs.ts';

const size = 1e6;
const SEEDED = 'rng = np.random.default_rng(1)';

function draws(
  name: string,
  ours: (rng: Generator) => unknown,
  python: string,
  floor?: number,
): Case {
  return benchmark({
    name,
    inputs: () => ({ size }),
    ours() {
      const rng = defaultRng(1);
      return () => ours(rng);
    },
    peers: [{ name: 'NumPy', setup: SEEDED, python, floor }],
    tolerance: { ulps: 8 },
  });
}

/** One call is too short to time, so both sides make 1000 and return the last. */
function scalars(
  name: string,
  ours: (rng: Generator) => number,
  python: string,
  floor?: number,
): Case {
  return benchmark({
    name: `${name}, 1000 scalar calls`,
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
    ],
  });
}

export const cases: Case[] = [
  draws('random', (rng) => rng.random({ size }), 'rng.random(size)', 0.8),
  draws(
    'random, float32',
    (rng) => rng.random({ size, dtype: 'float32' }),
    'rng.random(size, np.float32)',
  ),
  draws(
    'integers(0, 1000)',
    (rng) => rng.integers(0, 1000, { size }),
    'rng.integers(0, 1000, size)',
    1,
  ),
  draws('standardNormal', (rng) => rng.standardNormal({ size }), 'rng.standard_normal(size)', 1.5),
  draws('normal(3, 2)', (rng) => rng.normal(3, 2, { size }), 'rng.normal(3, 2, size)'),
  draws('exponential', (rng) => rng.exponential({ size }), 'rng.exponential(size=size)'),
  draws('gamma(2.5)', (rng) => rng.gamma(2.5, { size }), 'rng.gamma(2.5, size=size)'),
  draws('poisson(50)', (rng) => rng.poisson(50, { size }), 'rng.poisson(50, size)'),
  draws(
    'binomial(100, 0.4)',
    (rng) => rng.binomial(100, 0.4, { size }),
    'rng.binomial(100, 0.4, size)',
  ),
  draws('permutation', (rng) => rng.permutation(size), 'rng.permutation(size)'),
  draws('normal, 10 elements', (rng) => rng.normal(3, 2, { size: 10 }), 'rng.normal(3, 2, 10)'),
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
    peers: [{ name: 'NumPy', setup: SEEDED, python: 'rng.choice(a, size, p=p)' }],
  }),
  scalars('random', (rng) => rng.random(), 'rng.random()', 10),
  scalars('normal', (rng) => rng.normal(3, 2), 'rng.normal(3, 2)'),
  scalars('integers', (rng) => rng.integers(1000), 'rng.integers(1000)'),
  scalars('choice', (rng) => rng.choice(1000), 'rng.choice(1000)'),
];
