import * as nd from '@ndkit/ndarray-core';
import { benchmark, type Case } from '../case.ts';
import { uniform } from '../inputs.ts';
import { numpyTs } from '../numpy-ts-peer.ts';

type Float = 'float32' | 'float64';

/** The interval from which each function's arguments are drawn. */
const RANGES = {
  exp: [-10, 10],
  log: [0.001, 100],
  sin: [-10, 10],
  cos: [-10, 10],
  sqrt: [0, 100],
  tanh: [-5, 5],
  arctan: [-10, 10],
} as const;

const label = (name: string, dtype: Float): string =>
  dtype === 'float64' ? name : `${name}, ${dtype}`;

function ofOneArray(name: keyof typeof RANGES, dtype: Float, floor?: number): Case {
  const [low, high] = RANGES[name];
  return benchmark({
    name: label(name, dtype),
    inputs: () => ({ a: uniform(1e6, 1, low, high).astype(dtype) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        nd[name](a),
    peers: [{ name: 'NumPy', python: `np.${name}(a)`, floor }, numpyTs((np, { a }) => np[name](a))],
    // Near the zeros of sin and cos, numpy-ts is accurate only in absolute terms.
    tolerance: { ulps: 4, atol: dtype === 'float64' ? 1e-15 : 1e-6 },
  });
}

function raisedTo(exponent: number): Case {
  return benchmark({
    name: `power, exponent ${exponent}`,
    memoryBound: exponent === 2,
    inputs: () => ({ a: uniform(1e6, 1, 0, 100) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        nd.power(a, exponent),
    peers: [
      { name: 'NumPy', python: `a ** ${exponent}` },
      numpyTs((np, { a }) => np.power(a, exponent), { tolerance: { ulps: 16 } }),
    ],
    tolerance: { ulps: 2 },
  });
}

export const cases: Case[] = [
  ofOneArray('exp', 'float64', 0.3),
  ofOneArray('sin', 'float64', 2),
  ...(['cos', 'log', 'sqrt', 'tanh', 'arctan'] as const).map((name) => ofOneArray(name, 'float64')),
  ...(['exp', 'sin', 'cos', 'log', 'sqrt', 'tanh'] as const).map((name) =>
    ofOneArray(name, 'float32'),
  ),
  ...[2, 3, 2.5].map(raisedTo),
];
