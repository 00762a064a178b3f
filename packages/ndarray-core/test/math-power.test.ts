import { errstate } from '@ndkit/errstate';
import {
  arrays,
  dtypes,
  dtypesOfKind,
  expectLikeNumpy,
  forAll,
  numpy,
  sampleArray,
  shapes,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';

const pairsOf = (kinds: string) =>
  shapes().chain((shape) => {
    const operand = arrays({
      dtype: dtypes(kinds),
      shape: shapesBroadcastingTo(shape),
      values: 'small',
    });
    return fc.tuple(operand, fc.oneof(operand, fc.constantFrom(0, 1, 2, 3, 4, -1, 0.5, 300, true)));
  });

describe.each([
  ['power', 'np.power(a, b)'],
  ['floatPower', 'np.float_power(a, b)'],
])('%s', (name, code) => {
  test('broadcasts and promotes', () =>
    forAll(
      pairsOf('biuf'),
      ([a, b]) => expectLikeNumpy(() => nd[name](a, b), code, { a, b }, { ulps: 2, flags: true }),
      400,
    ));

  test('takes complex operands', async () => {
    const a = sampleArray({ dtype: 'complex128', shape: [60, 1], values: 'small' });
    const b = nd.array([0, 1, 2, 3, 7, -1, -6, 0.5, -1.5, { re: 1, im: 2 }, { re: 0, im: -1 }]);
    await expectLikeNumpy(() => nd[name](a, b), code, { a, b }, { ulps: 16, flags: true });
  });

  test.each(['float16', 'float32', 'float64'] as const)(
    'gives the special values of %s',
    async (dtype) => {
      const sizes = [0, 0.5, 1, 2, 3, 17, 1e-310, 1e-40, 1e10, 3e38, 1e308, Infinity];
      const values = [NaN, ...sizes, ...sizes.map((size) => -size)];
      const b = errstate({ all: 'ignore' }, () => nd.array(values, { dtype }));
      const a = b.reshape([-1, 1]);
      await expectLikeNumpy(() => nd[name](a, b), code, { a, b }, { ulps: 2, flags: true });
    },
  );
});

describe.each(['float16', 'float32', 'float64'] as const)('a %s base', (dtype) => {
  test.each([0, 1, 2, 3, 4, 5, -1, -2, 0.5, 2.5])('takes the scalar exponent %s', async (b) => {
    const a = sampleArray({ dtype, shape: [500] });
    const ulps = [0, 1].includes(b) ? undefined : 2;
    await expectLikeNumpy(() => nd.power(a, b), 'np.power(a, b)', { a, b }, { ulps, flags: true });
  });

  test('keeps the sign of -0 in odd powers', () => {
    const zero = nd.array([-0], { dtype });
    expect([1, 2, 3, 4, 5].map((b) => nd.power(zero, b).item(0))).toEqual([-0, 0, -0, 0, -0]);
  });
});

test.each(dtypesOfKind('iu'))('powers of %s are exact and wrap around', async (dtype) => {
  const a = sampleArray({ dtype, shape: [100] });
  const exponents = await numpy('np.maximum(b, ~b) if b.dtype.kind == "i" else b', {
    b: sampleArray({ dtype, shape: [100], seed: 1 }),
  });
  for (const b of [exponents, 0, 1, 2, 3, 64, 127]) {
    await expectLikeNumpy(() => nd.power(a, b), 'np.power(a, b)', { a, b });
  }
});

test('small whole powers of complex numbers are exact', () => {
  expect(nd.power({ re: 1, im: 1 }, [2, 8, -2]).tolist()).toEqual([
    { re: 0, im: 2 },
    { re: 16, im: 0 },
    { re: 0, im: -0.5 },
  ]);
});

describe('a negative integer exponent', () => {
  const exponents = nd.concatenate([
    nd.full([20_000], 2, { dtype: 'int8' }),
    nd.array([-3], { dtype: 'int8' }),
  ]);

  test('is refused before anything is written, even in a later block', () => {
    const out = nd.full([20_001], 7, { dtype: 'int32' });
    expect(() => nd.power(out, exponents, { out })).toThrow(nd.ValueError);
    expect(() => nd.power(out, exponents)).toThrow(/negative exponent -3/);
    expect(new Set(out.tolist())).toEqual(new Set([7]));
  });

  test('is allowed where it is left out, in floats, and with no bases', () => {
    const out = nd.full([20_001], 7, { dtype: 'int32' });
    nd.power(out, exponents, { out, where: nd.greater(exponents, 0) });
    expect([out.item(0), out.item(-1)]).toEqual([49, 7]);
    expect(nd.power(2, exponents, { dtype: 'float32' }).item(-1)).toBe(0.125);
    expect(nd.power(nd.arange(0), -1).shape).toEqual([0]);
  });
});

test('floatPower computes only in double precision', () => {
  expect(nd.floatPower(2, -1, { dtype: 'complex128' }).item().re).toBe(0.5);
  expect(() => nd.floatPower(2, 2, { dtype: 'float32' as never })).toThrow(TypeError);
});
