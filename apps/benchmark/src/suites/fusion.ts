import * as nd from '@ndkit/ndarray-core';
import { benchmark, type Case } from '../case.ts';
import { uniform } from '../inputs.ts';
import { numpyTs, type TheirWork } from '../numpy-ts-peer.ts';

type Inputs = Record<string, nd.NDArray>;

interface Expression {
  /** Its inputs, a letter each. */
  names: string;
  ours: (inputs: Inputs) => unknown;
  numpy: string;
  numexpr: string;
  /** `held` marks a temporary, which is disposed of when the result is there. */
  theirs: (
    ...work: [...Parameters<TheirWork>, held: <T extends Disposable>(value: T) => T]
  ) => unknown;
}

interface Disposable {
  dispose(): void;
}

/** An expression under `fuse`, beside numexpr on one thread and peers that take it call by call. */
function fused(
  name: string,
  size: number,
  { names, ours, numpy, numexpr, theirs }: Expression,
): Case {
  const run = nd.fuse(ours);
  return benchmark<Inputs>({
    name,
    size,
    inputs: () => Object.fromEntries([...names].map((letter, i) => [letter, uniform(size, i + 1)])),
    vary: names[0],
    ours: (inputs) => () => run(inputs),
    tolerance: { rtol: 1e-11, atol: 1e-15 },
    peers: [
      { name: 'NumPy', python: numpy },
      {
        name: 'numexpr',
        setup: 'import numexpr; numexpr.set_num_threads(1)',
        python: `numexpr.evaluate('${numexpr}')`,
      },
      numpyTs((np, inputs) => {
        const temporaries: Disposable[] = [];
        const result = theirs(np, inputs, (value) => {
          temporaries.push(value);
          return value;
        });
        for (const temporary of temporaries) temporary.dispose();
        return result;
      }),
    ],
  });
}

const PRODUCTS: Expression = {
  names: 'abcde',
  ours: ({ a, b, c, d, e }) => nd.subtract(nd.add(nd.multiply(a, b), nd.multiply(c, d)), e),
  numpy: 'a*b + c*d - e',
  numexpr: 'a*b + c*d - e',
  theirs: (np, { a, b, c, d, e }, held) =>
    np.subtract(held(np.add(held(np.multiply(a, b)), held(np.multiply(c, d)))), e),
};

export const cases: Case[] = [
  fused('a*b + c*d - e', 1e6, PRODUCTS),
  fused('a*b + c*d - e, 1e7', 1e7, PRODUCTS),
  fused('x*x + sin(y)', 1e6, {
    names: 'xy',
    ours: ({ x, y }) => nd.add(nd.multiply(x, x), nd.sin(y)),
    numpy: 'x*x + np.sin(y)',
    numexpr: 'x*x + sin(y)',
    theirs: (np, { x, y }, held) => np.add(held(np.multiply(x, x)), held(np.sin(y))),
  }),
  fused('sum((x - y)**2)', 1e6, {
    names: 'xy',
    ours: ({ x, y }) => nd.sum(nd.square(nd.subtract(x, y))),
    numpy: '((x - y)**2).sum()',
    numexpr: 'sum((x - y)**2)',
    theirs: (np, { x, y }, held) => np.sum(held(np.square(held(np.subtract(x, y))))),
  }),
];
