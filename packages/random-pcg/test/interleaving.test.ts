import { dtypesOfKind, expectSame, forAll, numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultRng } from '../src/index.ts';
import { expectSameDraws, KINDS } from './calls.ts';
import { PARAMETERS } from './parameters.ts';

const size = fc.oneof(fc.constant(undefined), fc.nat(9), fc.nat(70));
const call = (method, parameters, options = {}) =>
  fc.tuple(fc.constant(method), fc.constantFrom(...parameters), fc.record(options));

const distributions = Object.entries(PARAMETERS).map(([method, sets]) =>
  call(method, sets, { size }),
);

// These use half-words, and so can leave a spare half for a much later call.
const narrow = [
  ...['random', 'standardNormal', 'standardExponential', 'standardGamma'].map((method) =>
    call(method, PARAMETERS[method], { size, dtype: fc.constant('float32') }),
  ),
  call('integers', [[2], [100], [3, 120], [[99]]], {
    size,
    dtype: fc.constantFrom(...dtypesOfKind('biu')),
  }),
  call('integers', [[3e9], [2 ** 40]], { size }),
  call('integers', [[[2, 99, 7]]], { dtype: fc.constantFrom(...dtypesOfKind('iu')) }),
  call('bytes', [[1], [6], [13]]),
  call('choice', [[70], [1000]], { size, replace: fc.boolean(), shuffle: fc.boolean() }),
  call('choice', [[3]], { size, replace: fc.boolean(), p: fc.constant([0.2, 0.5, 0.3]) }),
  call('permutation', [[2], [7], [40]]),
  call(
    'permuted',
    [
      [
        [
          [1.5, 2, 3],
          [4, 5, 6],
        ],
      ],
    ],
    { axis: fc.constantFrom(undefined, 0, 1) },
  ),
  call('dirichlet', [[[1, 2, 0.5]]], { size }),
  call('multinomial', [[90, [0.5, 0.2, 0.3]]], { size }),
  call('multivariateHypergeometric', [[[9, 30, 4], 12]], {
    size,
    method: fc.constantFrom('count', 'marginals'),
  }),
];

test.each(Object.keys(KINDS))(
  "any sequence of calls on a %s gives NumPy's draws and state",
  (kind) => {
    const calls = fc.array(fc.oneof(fc.oneof(...distributions), fc.oneof(...narrow)), {
      minLength: 30,
      maxLength: 60,
    });
    return forAll(
      fc.tuple(calls, fc.nat()),
      ([list, seed]) => expectSameDraws(list, seed, kind),
      60,
    );
  },
);

test('generators that take turns do not disturb each other', () => {
  const step = (rng) => [rng.random(), rng.integers(9), rng.bitGenerator.randomRaw(), rng.normal()];
  const [a, b, alone] = [defaultRng(1), defaultRng(2), defaultRng(1)];
  const expected = [step(alone), step(alone), step(alone)];
  const taken = expected.map(() => {
    step(b);
    return step(a);
  });
  expectSame(taken, expected);
});

test("a Generator has NumPy's methods, but for multivariateNormal", async () => {
  const names = await numpy('[name for name in dir(np.random.Generator) if name[0] != "_"]');
  const camel = names.map((name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()));
  expect(camel.filter((name) => !(name in defaultRng(1)))).toEqual(['multivariateNormal']);
});
