import { errstate } from '@ndkit/errstate';
import { numpy, outcomeOf } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';

// biome-ignore format: a list
const NAMES = [
  'arccos', 'arccosh', 'arcsin', 'arcsinh', 'arctan', 'arctanh', 'cbrt', 'cos', 'cosh', 'exp', 'exp2',
  'expm1', 'log', 'log10', 'log1p', 'log2', 'sin', 'sinh', 'tan', 'tanh',
];

const READ_SET = `
  from pathlib import Path
  path = Path(np.__file__).parent / f'_core/tests/data/umath-validation-set-{name}.csv'
  rows = [line.split(',') for line in path.read_text().splitlines() if line.startswith(f'np.{dtype}')]
  x, y = (np.array([int(row[i], 16) for row in rows], f'uint{dtype[-2:]}').view(dtype) for i in (1, 2))
  dict(x=x, y=y, ulps=max(int(row[3]) for row in rows))`;

const WORST_STEPS = `
  assert np.array_equal(np.isnan(ours), np.isnan(y)), 'NaN in other places'
  known = ~np.isnan(y)
  np.testing.assert_array_max_ulp(ours[known], y[known], ulps).max().item()`;

describe.each(['float32', 'float64'])('%s', (dtype) => {
  test.each(NAMES)('%s passes the accuracy set in the NumPy wheel', async (name) => {
    const { x, y, ulps } = await numpy<{ x: nd.NDArray; y: nd.NDArray; ulps: number }>(READ_SET, {
      name,
      dtype,
    });
    expect(x.size).toBeGreaterThan(50);
    const ours = errstate({ all: 'ignore' }, () => nd[name](x));
    expect(await numpy(WORST_STEPS, { ours, y, ulps })).toBeLessThanOrEqual(ulps);
  });
});

/** The most that each function may differ from the true value, in ulps. */
// biome-ignore format: a table
const BOUNDS = {
  exp: 1, exp2: 1, expm1: 1.5, log: 1, log2: 1, log10: 1, log1p: 1, cbrt: 1, power: 1, hypot: 1.5,
  sin: 1, cos: 1, tan: 1, arcsin: 1, arccos: 1, arctan: 1, arctan2: 1.5,
  sinh: 2.5, cosh: 2.5, tanh: 2.5, arcsinh: 2.5, arccosh: 2.5, arctanh: 2.5,
};

// Small, moderate and huge arguments; those near 1 and near multiples of π/2; and those around the
// limits of the vector forms.
const ARGUMENTS = `
  rng, n, info = np.random.default_rng(seed), 100, np.finfo(dtype)
  sizes = np.concatenate([
      rng.uniform(0, 1, n), rng.uniform(0, 20, n), rng.uniform(80, 110, n), rng.uniform(690, 750, n),
      2 ** rng.uniform(-30, 0, n), 2 ** rng.uniform(19, 23, n), 1 + rng.normal(size=n) ** 9 / 1e6,
      2 ** rng.uniform(info.minexp - 20, info.maxexp - 1, n), rng.integers(1, 10**6, n) * (np.pi / 2),
  ])
  rng.permutation(sizes * rng.choice([-1, 1, 1], sizes.size)).astype(dtype)`;

const WORST_ERROR = `
  import mpmath as mp
  mp.mp.prec = 120
  others = dict(exp2=lambda x: 2 ** x, log2=lambda x: mp.log(x, 2), cbrt=lambda x: mp.sign(x) * mp.cbrt(abs(x)))
  true = others.get(name) or getattr(mp, name.replace('arc', 'a'))
  theirs = getattr(np, name)(*operands)
  usable = np.isfinite(theirs) & (theirs != 0)
  assert usable.sum() > 150 and np.isfinite(ours[usable]).all()
  float(max(
      abs(true(*(mp.mpf(float(a[i])) for a in operands)) - float(ours[i])) / float(np.spacing(abs(ours[i])))
      for i in np.flatnonzero(usable)
  ))`;

describe.each(['float32', 'float64'])('in %s', (dtype) => {
  test.each(Object.entries(BOUNDS))(
    '%s is within %s ulps of the true value',
    async (name, bound) => {
      const operands = [await numpy(ARGUMENTS, { dtype, seed: 1 })];
      if (name === 'power') {
        operands.push(await numpy('np.linspace(-20, 20, 1201)[150:-151].astype(dtype)', { dtype }));
      } else if (name === 'hypot' || name === 'arctan2') {
        operands.push(await numpy(ARGUMENTS, { dtype, seed: 2 }));
      }
      const ours = outcomeOf(() => nd[name](...operands)).value;
      expect(await numpy(WORST_ERROR, { name, operands, ours })).toBeLessThan(bound);
    },
  );

  test.each([3, 4])('a power with the scalar exponent %i is within 1 ulp', async (exponent) => {
    const x = await numpy<nd.NDArray>(ARGUMENTS, { dtype, seed: 1 });
    const ours = outcomeOf(() => nd.power(x, exponent)).value;
    const operands = [x, nd.fullLike(x, exponent)];
    expect(await numpy(WORST_ERROR, { name: 'power', operands, ours })).toBeLessThan(1);
  });
});

// Each grid has at least two arguments for every entry of the function's table.
test.each([
  ['log', 'float64', 0.8, 'np.geomspace(0.7, 1.42, 500)'],
  ['sin', 'float64', 0.6, '(np.arange(256) + 0.5) * np.pi / 128'],
  ['cos', 'float64', 0.6, '(np.arange(256) + 0.5) * np.pi / 128'],
  ['arctan', 'float64', 0.6, 'np.geomspace(1 / 64, 64, 400)'],
  ['tanh', 'float64', 1.5, '(np.arange(320) + 0.5) / 16'],
  ['tanh', 'float32', 1.5, '(np.arange(320) + 0.5) / 16'],
])('%s in %s is within %s ulps all through its table', async (name, dtype, bound, grid) => {
  const x = await numpy(`(${grid}).astype(dtype)`, { dtype });
  const ours = nd[name](x);
  expect(await numpy(WORST_ERROR, { name, operands: [x], ours })).toBeLessThan(bound);
});

test.each(['float32', 'float64'])('a result in %s does not depend on its neighbours', (dtype) => {
  const x = nd.linspace(-3, 3, 301).astype(dtype);
  const exponents = nd.rint(nd.flip(x));
  errstate({ all: 'ignore' }, () => {
    for (const name of Object.keys(BOUNDS)) {
      const operands = ['power', 'hypot', 'arctan2'].includes(name) ? [x, exponents] : [x];
      const alone = Array.from({ length: x.size }, (_, i) =>
        nd[name](...operands.map((a) => nd.full([2], a.item(i), { dtype }))).item(0),
      );
      expect(nd[name](...operands).tolist(), name).toEqual(alone);
    }
  });
});

test('the float64 that is nearest to a multiple of π/2 keeps its digits', () => {
  expect(nd.cos(6381956970095103 * 2 ** 797).item()).toBe(-4.687165924254628e-19);
});

test('results that a float can hold are exact', () => {
  const powers = Array.from({ length: 23 }, (_, i) => i);
  const tens = powers.map((i) => Number(`1e${i}`));
  const twos = powers.map((i) => 1 << i);
  expect(nd.power(10, powers).tolist()).toEqual(tens);
  expect(nd.log10(tens).tolist()).toEqual(powers);
  expect(nd.exp2(powers).tolist()).toEqual(twos);
  expect(nd.log2(twos).tolist()).toEqual(powers);
  expect(nd.cbrt(nd.power(powers, 3)).tolist()).toEqual(powers);
  expect(nd.power(nd.power(powers, 4), 0.25).tolist()).toEqual(powers);
});
