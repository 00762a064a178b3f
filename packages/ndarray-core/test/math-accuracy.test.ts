import { errstate } from '@ndkit/errstate';
import { numpy } from '@ndkit/testkit';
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
