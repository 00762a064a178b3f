import { add, fuse, multiply, type NDArray, sin, square, subtract, sum } from '@ndkit/ndarray-core';
import { benchmark, type Case } from '../case.ts';
import { uniform } from '../inputs.ts';
import { numpyTs, type TheirWork } from '../numpy-ts-peer.ts';

type Inputs = Record<string, NDArray>;

/** Marks a temporary of numpy-ts, which is disposed of when the result is there. */
type Held = <T extends { dispose(): void }>(temporary: T) => T;

type TheirExpression = (...work: [...Parameters<TheirWork>, held: Held]) => unknown;

interface Expression {
  /** Its inputs, a letter each. */
  names: string;
  ours(inputs: Inputs): unknown;
  numpy: string;
  numexpr: string;
  theirs: TheirExpression;
}

const callByCall =
  (expression: TheirExpression): TheirWork =>
  (np, inputs) => {
    const temporaries: { dispose(): void }[] = [];
    const result = expression(np, inputs, (temporary) => {
      temporaries.push(temporary);
      return temporary;
    });
    for (const temporary of temporaries) temporary.dispose();
    return result;
  };

/** An expression under `fuse`, beside numexpr on one thread and peers that take it call by call. */
function fused(name: string, size: number, expression: Expression): Case {
  const { names, ours, numpy, numexpr, theirs } = expression;
  const run = fuse(ours);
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
      numpyTs(callByCall(theirs)),
    ],
  });
}

const PRODUCTS: Expression = {
  names: 'abcde',
  ours: ({ a, b, c, d, e }) => subtract(add(multiply(a, b), multiply(c, d)), e),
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
    ours: ({ x, y }) => add(multiply(x, x), sin(y)),
    numpy: 'x*x + np.sin(y)',
    numexpr: 'x*x + sin(y)',
    theirs: (np, { x, y }, held) => np.add(held(np.multiply(x, x)), held(np.sin(y))),
  }),
  fused('sum((x - y)**2)', 1e6, {
    names: 'xy',
    ours: ({ x, y }) => sum(square(subtract(x, y))),
    numpy: '((x - y)**2).sum()',
    numexpr: 'sum((x - y)**2)',
    theirs: (np, { x, y }, held) => np.sum(held(np.square(held(np.subtract(x, y))))),
  }),
];
