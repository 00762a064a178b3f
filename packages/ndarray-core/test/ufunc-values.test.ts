import {
  dtypesOfKind,
  expectLikeNumpy,
  numpy,
  numpyOutcome,
  outcomeOf,
  pyFloat,
  sampleArray,
} from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';

const UNARY = `abs negative positive sign conj square reciprocal floor ceil trunc rint invert
  logicalNot isnan isinf isfinite signbit`.split(/\s+/);
const BINARY = `add subtract multiply divide floorDivide remainder fmod maximum minimum fmax fmin
  copysign nextafter equal notEqual less lessEqual greater greaterEqual logicalAnd logicalOr
  logicalXor bitwiseAnd bitwiseOr bitwiseXor leftShift rightShift`.split(/\s+/);
const ALL = dtypesOfKind('biufc');

const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

// NumPy may fuse a multiplication with an addition in these, and takes the modulus from the C library.
const ROUNDED_IF_COMPLEX = ['multiply', 'divide', 'square', 'reciprocal', 'abs', 'sign'];
// Which of two zeros these return depends on the processor.
const ANY_ZERO = ['maximum', 'minimum', 'fmax', 'fmin'];

async function check(name, operands) {
  const rounded = ROUNDED_IF_COMPLEX.includes(name) && operands[0].dtype.startsWith('complex');
  const ulps = rounded ? 2 : ANY_ZERO.includes(name) ? 0 : undefined;
  const code = `np.${snake(name)}(*operands)`;
  await expectLikeNumpy(() => nd[name](...operands), code, { operands }, { ulps });
}

function sample(name, dtype, seed) {
  const fused = ['multiply', 'square'].includes(name) && dtype.startsWith('complex');
  const a = sampleArray({ dtype, shape: [500], seed, values: fused ? 'finite' : 'special' });
  // The integer reciprocal of zero is not determined.
  return name === 'reciprocal' && !/float|complex/.test(dtype) ? nd.bitwiseOr(a, true) : a;
}

describe('values and dtypes equal NumPy on special values', () => {
  test.each(UNARY)('%s', async (name) => {
    for (const dtype of ALL) await check(name, [sample(name, dtype, 1)]);
  });

  test.each(BINARY)('%s', async (name) => {
    for (const dtype of ALL) await check(name, [sample(name, dtype, 1), sample(name, dtype, 2)]);
  });
});

test.each(['add', 'divide', 'less', 'bitwiseAnd', 'copysign', 'leftShift', 'logicalAnd'])(
  '%s promotes every pair of dtypes, and every weak scalar, as NumPy does',
  async (name) => {
    const arrays = ALL.map((dtype) => sampleArray({ dtype, shape: [6], values: 'small' }));
    const scalars = [true, 3, -3, 300, 2n ** 40n, 2.5, { re: 1, im: 2 }];
    for (const a of arrays) {
      for (const b of [...arrays, ...scalars]) {
        const code = `np.${snake(name)}(a, b)`;
        await expectLikeNumpy(() => nd[name](a, b), code, { a, b }, { ulps: 2 });
      }
    }
  },
);

describe('floating-point flags equal NumPy for each special operand', () => {
  const SPECIALS = [0, -0, 1, -3, 0.1, 1e-308, 1e-30, 1e30, 1e308, Infinity, -Infinity, NaN];
  const flagsOf = (body) => outcomeOf(body).flags;

  test.each([
    ...['add', 'subtract', 'multiply', 'divide', 'fmod', 'nextafter'].map((name) => [name, 15]),
    ...['maximum', 'less', 'copysign'].map((name) => [name, 15]),
    // NumPy's kernels for these raise further flags on the way to a result.
    ['floorDivide', 3],
    ['remainder', 9],
  ])('%s', async (name, mask) => {
    for (const dtype of ['float32', 'float64']) {
      const all = await numpy('[np.array([x]).astype(dtype) for x in xs]', {
        xs: SPECIALS.map(pyFloat),
        dtype,
      });
      for (const a of all) {
        for (const b of all) {
          const code = `np.${snake(name)}(a, b)`;
          const { flags } = await numpyOutcome(code, { a, b });
          const label = `${dtype} ${a.item()}, ${b.item()}`;
          expect(flagsOf(() => nd[name](a, b)) & mask, label).toBe(flags & mask);
        }
      }
    }
  });

  test.each([
    ['a division by zero', () => nd.divide([1], 0), 1],
    ['an overflow', () => nd.multiply([1e308], 10), 2],
    ['an underflow', () => nd.multiply([1e-308], 1e-10), 4],
    ['zero by zero', () => nd.divide([0], 0), 8],
    ['an underflow by less than a digit', () => nd.multiply([0.30540484208863206], 1e-308), 4],
    ['an exact subnormal', () => nd.multiply([2 ** -1070], 0.5), 0],
    ['a float16 overflow', () => nd.add(nd.array([6e4], { dtype: 'float16' }), 6e4), 2],
    ['the lowest integer by -1', () => nd.floorDivide([-(2n ** 63n)], -1), 2],
    ['an integer remainder of zero', () => nd.remainder([1n], 0), 1],
  ])('%s', (_, body, flags) => expect(flagsOf(body)).toBe(flags));

  test('integers divided by zero give zeros and a divide error', () => {
    const { value, flags } = outcomeOf(() => nd.floorDivide([1n, 2n], 0).tolist());
    expect([value, flags]).toEqual([[0, 0], 1]);
  });
});

describe('integers compare exactly', () => {
  test('a signed one with a uint64', async () => {
    const a = nd.array([2n ** 63n - 1n, -1n, 2n ** 62n + 1n, 5n]);
    const b = nd.array([2n ** 63n, 2n ** 64n - 1n, 2n ** 62n, 5n], { dtype: 'uint64' });
    for (const name of ['equal', 'less', 'greaterEqual']) {
      await check(name, [a, b]);
      await check(name, [b, a]);
    }
  });

  test('an array with a scalar beyond its range', () => {
    const a = nd.array([0, 255], { dtype: 'uint8' });
    expect(nd.greater(a, -1).tolist()).toEqual([true, true]);
    expect(nd.less(10n ** 30n, a).tolist()).toEqual([false, false]);
  });
});
