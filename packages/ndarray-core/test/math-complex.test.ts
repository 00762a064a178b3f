import { errstate, FLAGS } from '@ndkit/errstate';
import {
  arrays,
  dtypes,
  expectLikeNumpy,
  expectSame,
  forAll,
  numpy,
  outcomeOf,
} from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';

// biome-ignore format: a list
const ANNEX_G = [
  'sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'arcsin', 'arccos', 'arctan', 'sinh', 'cosh', 'tanh',
  'arcsinh', 'arccosh', 'arctanh', 'log2', 'log10',
];

const GRID = `
  info = np.finfo(dtype)
  sizes = np.array([0, .5, 1, 1 + info.eps, 2, 3, 89, 710, 1e-10, 1e10, info.tiny / 64, info.max, np.inf], info.dtype)
  parts = np.concatenate([sizes, -sizes, sizes[:1] * np.nan])
  z = np.empty((parts.size, parts.size), dtype)
  z.real, z.imag = parts[:, None], parts
  z.ravel()`;

const FLAGS_OF_EACH = `
  def flags(value):
      raised = [0]
      with np.errstate(all='call', under='ignore', call=lambda _, flags: raised.append(flags)):
          getattr(np, name)(value)
      return raised[-1] & ~4
  [flags(value) for value in z]`;

const partsOf = (z: nd.NDArray): nd.NDArray => nd.stack([nd.real(z), nd.imag(z)], { axis: -1 });

describe.each(['complex64', 'complex128'] as const)('in %s', (dtype) => {
  test.each(ANNEX_G)('%s has the special values and branch cuts of C99', async (name) => {
    const z = await numpy<nd.NDArray>(GRID, { dtype });
    const theirs = await numpy<nd.NDArray>(`np.${name}(z)`, { z });
    const ours = errstate({ all: 'ignore' }, () => nd[name](z));
    // Each part is held to its own size, and to its sign even where it is zero.
    expectSame(partsOf(ours), partsOf(theirs), { ulps: 6 });
    const signs = (w: nd.NDArray): unknown =>
      partsOf(w)
        .flatten()
        .tolist()
        .map((part) => Math.sign(1 / part));
    expect(signs(ours)).toEqual(signs(theirs));
  });

  test.each(ANNEX_G)('%s raises the flags of C99 for arguments without NaN', async (name) => {
    const z = await numpy<nd.NDArray>('z[~np.isnan(z)]', { z: await numpy(GRID, { dtype }) });
    const ours = z.tolist().map((value) => {
      return outcomeOf(() => nd[name](nd.array(value, { dtype }))).flags & ~FLAGS.under;
    });
    expect(ours).toEqual(await numpy(FLAGS_OF_EACH, { name, z }));
  });
});

test.each([...ANNEX_G, 'exp2', 'expm1', 'log1p', 'angle', 'cbrt', 'deg2rad'])(
  '%s treats complex arrays of any layout as NumPy does',
  (name) =>
    forAll(
      arrays({ dtype: dtypes('c'), values: 'small' }),
      (z) => expectLikeNumpy(() => nd[name](z), `np.${name}(z)`, { z }, { ulps: 16, flags: true }),
      15,
    ),
);

test('the logarithms keep their digits where the real part is small', () => {
  expect(nd.log1p({ re: 1e-20, im: 1e-30 }).item()).toEqual({ re: 1e-20, im: 1e-30 });
  // The squares of these two floats sum to 1 + 4.44e-17.
  expectSame(nd.log({ re: 0.6, im: 0.8 }).item().re, 2.2204460492503132e-17, { ulps: 2 });
});

test('the real part of a logarithm is accurate on the unit circle', async () => {
  const z = await numpy<nd.NDArray>('np.exp(1j * np.linspace(-3, 3, 2000))');
  const exact = `
    from fractions import Fraction as F
    np.array([float((F(w.real) ** 2 + F(w.imag) ** 2 - 1) / 2) for w in z])`;
  await expectLikeNumpy(() => nd.real(nd.log(z)), exact, { z }, { ulps: 3 });
});

test('a complex result that is lost to zero underflows', () => {
  expect(outcomeOf(() => nd.exp({ re: -800, im: 1 })).flags).toBe(FLAGS.under);
  expect(outcomeOf(() => nd.exp({ re: -Infinity, im: 1 })).flags).toBe(0);
  expect(outcomeOf(() => nd.power({ re: 1e-200, im: 0 }, 2)).flags).toBe(FLAGS.under);
});
