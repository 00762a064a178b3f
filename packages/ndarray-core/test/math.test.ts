import { errstate, FLAGS } from '@ndkit/errstate';
import {
  arrays,
  dtypes,
  EDGE_LENGTHS,
  expectLikeNumpy,
  expectSame,
  forAll,
  numpy,
  outcomeOf,
  sampleArray,
  shapes,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';

// biome-ignore format: a list
const UNARY = [
  'sqrt', 'cbrt', 'exp', 'exp2', 'expm1', 'log', 'log2', 'log10', 'log1p', 'sin', 'cos', 'tan',
  'arcsin', 'arccos', 'arctan', 'sinh', 'cosh', 'tanh', 'arcsinh', 'arccosh', 'arctanh',
  'deg2rad', 'rad2deg', 'degrees', 'radians', 'angle',
];
const BINARY = ['arctan2', 'hypot', 'logaddexp', 'logaddexp2'];
const FLOATS = ['float16', 'float32', 'float64'] as const;

// NumPy's own float32 loops are allowed 4 ulps.
const CLOSE = { ulps: 6 };

const SIZES = [0, 0.5, 1, 2, 3, 89, 710, 1e-10, 1e-40, 1e-310, 3e38, 1.7e308, Infinity];
const SPECIAL = [NaN, ...SIZES, ...SIZES.map((size) => -size)];

const quietly = <R>(body: () => R): R => errstate({ all: 'ignore' }, body);

describe.each(UNARY)('%s', (name) => {
  test('takes every real dtype and layout', () =>
    forAll(
      arrays({ dtype: dtypes('biuf') }),
      (x) => expectLikeNumpy(() => nd[name](x), `np.${name}(x)`, { x }, CLOSE),
      40,
    ));

  test.each(FLOATS)('gives the special values and flags of %s', async (dtype) => {
    for (const value of SPECIAL) {
      const x = quietly(() => nd.array([value], { dtype }));
      // A comparison with no tolerance also tells the zeros apart.
      const expectations = { flags: true, ...(value === 0 && name !== 'arccos' ? {} : CLOSE) };
      await expectLikeNumpy(() => nd[name](x), `np.${name}(x)`, { x }, expectations);
    }
  });
});

describe.each(BINARY)('%s', (name) => {
  // Sums of logarithms cancel, and NumPy compares with NaN in them in a way that raises a flag.
  const expectations = name.startsWith('log')
    ? { ...CLOSE, atol: 1e-7 }
    : { ...CLOSE, flags: true };

  test('broadcasts and promotes', () => {
    const pairs = shapes().chain((shape) => {
      const operand = arrays({ shape: shapesBroadcastingTo(shape), values: 'small' });
      return fc.tuple(operand, fc.oneof(operand, fc.constantFrom(2, -1.5, true)));
    });
    return forAll(pairs, ([a, b]) =>
      expectLikeNumpy(() => nd[name](a, b), `np.${name}(a, b)`, { a, b }, expectations),
    );
  });

  test.each(FLOATS)('gives the special values of %s', async (dtype) => {
    const b = quietly(() => nd.array(SPECIAL, { dtype }));
    const a = b.reshape([-1, 1]);
    await expectLikeNumpy(() => nd[name](a, b), `np.${name}(a, b)`, { a, b }, expectations);
  });
});

test('arctan2 tells the zeros apart', async () => {
  const [y, x] = [
    [[0], [-0]],
    [0, -0, 1, -1, Infinity, -Infinity],
  ].map((a) => nd.array(a));
  await expectLikeNumpy(() => nd.arctan2(y, x), 'np.arctan2(y, x)', { y, x });
});

describe.each(['float32', 'float64'] as const)('in %s', (dtype) => {
  test.each([...UNARY, ...BINARY, 'power'])(
    '%s of an element does not depend on its neighbours',
    (name) => {
      const operands = (UNARY.includes(name) ? [1] : [1, 2]).map((seed) =>
        sampleArray({ dtype, shape: [203], seed }),
      );
      const together = quietly(() => nd[name](...operands)).tolist();
      const alone = together.map((_, i) => {
        const pairs = operands.map((a) => nd.full([2], a.item(i), { dtype }));
        return quietly(() => nd[name](...pairs)).item(1);
      });
      expect(alone).toEqual(together);
    },
  );

  test.each(EDGE_LENGTHS)('only the last of %i elements raises an error', async (length) => {
    // This leaves bad arguments in the scratch memory beyond the end.
    quietly(() => nd.log(nd.full([8192], -1, { dtype })));
    const x = await numpy<nd.NDArray>('np.arange(length, dtype=dtype)[::-1].copy()', {
      length,
      dtype,
    });
    await expectLikeNumpy(() => nd.log(x), 'np.log(x)', { x }, { ...CLOSE, flags: true });
  });
});

test.each([
  ['exp', [-720], true],
  ['exp', [-1000], true],
  ['exp', [-Infinity], false],
  ['exp', [-705], false],
  ['exp2', [-1070.5], true],
  ['exp2', [-1070], false],
  ['sin', [1e-310], true],
  ['sin', [0], false],
  ['log', [1], false],
  ['deg2rad', [1e-307], true],
  ['arctan2', [1e-300, 1e300], true],
  ['arctan2', [1, Infinity], false],
  ['power', [1e-200, 2], true],
  ['power', [1e-105, 3], true],
  ['power', [10, -320.5], true],
  ['power', [0, 3], false],
  ['logaddexp', [0, -720], true],
])('%s of %j underflows: %s', (name, operands, underflows) => {
  const { flags } = outcomeOf(() => nd[name](...operands.map((value) => nd.array(value))));
  expect(flags).toBe(underflows ? FLAGS.under : 0);
});

test('out may be the operand, and where shields elements from errors', () => {
  const x = nd.array([1, 0, -1, 1e-320]);
  const { value, flags } = outcomeOf(() => nd.log10(x, { out: x, where: nd.greater(x, 0) }));
  expect(value).toBe(x);
  expect(flags).toBe(0);
  expectSame(x, nd.array([0, 0, -1, Math.log10(1e-320)]), { ulps: 1 });
});

test('angle gives degrees, and refuses unknown options', async () => {
  await forAll(arrays(), (z) =>
    expectLikeNumpy(() => nd.angle(z, { deg: true }), 'np.angle(z, deg=True)', { z }, CLOSE),
  );
  expect(() => nd.angle(1, { degrees: true } as never)).toThrow(/no option 'degrees'/);
});

test('the array API names are the same functions', () => {
  for (const name of ['sin', 'cos', 'tan', 'tan2', 'sinh', 'cosh', 'tanh']) {
    expect(nd[`a${name}`].name).toBe(`arc${name}`);
  }
  expect(nd.pow).toBe(nd.power);
});
