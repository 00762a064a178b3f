import { errstate, setbufsize } from '@ndkit/errstate';
import { Histogram, histogram, histogram2d } from '@ndkit/histogram';
import { matmul } from '@ndkit/linalg';
import { interpn, MultidimView } from '@ndkit/multidim-view';
import * as nd from '@ndkit/ndarray-core';
import { Chebyshev, polyfit, polyval } from '@ndkit/polynomial';
import { defaultRng, Generator, PCG64, PCG64DXSM } from '@ndkit/random-pcg';
import { argsort, median, sort } from '@ndkit/sorting';
import { describe, expect, test } from 'vitest';
import { expectSameOnThreads } from './pool.ts';

const N = 401 * 503;
const rng = defaultRng(8);
const normal = (...size) => rng.standardNormal({ size });
const [x, y] = [normal(N), normal(N)];
const z = nd.add(x, nd.multiply(y, { re: 0, im: 1 }));
const special = x.copy();
[NaN, Infinity, -Infinity, -0, 1e-320, 1e300, -800].forEach((value, i) => {
  special.data[20_011 * i + 5] = value;
});

/** A test for each piece of work, which must also succeed. */
function sameFor(cases) {
  test.each(Object.keys(cases))('%s', async (name) => {
    expect(await expectSameOnThreads(cases[name])).toHaveProperty('result');
  });
}

describe('element-wise functions', () => {
  const unary = `exp exp2 expm1 log log2 log10 log1p sqrt cbrt sin cos tan arcsin arccos arctan sinh
    cosh tanh arcsinh arccosh arctanh`.split(/\s+/);
  const binary = 'arctan2 hypot logaddexp logaddexp2 power floatPower'.split(' ');

  test.each([...unary, ...binary])('%s gives the same bits and reports', async (name) => {
    const operands = binary.includes(name) ? [special, y] : [special];
    expect(await expectSameOnThreads(() => nd[name](...operands), [2])).toHaveProperty('result');
  });

  const matrix = x.reshape([401, 503]);
  sameFor({
    float32: () => nd.sin(special.astype('float32')),
    float16: () => nd.sin(special.astype('float16')),
    complex: () => nd.exp(z),
    'a cast of the operand': () => nd.sin(nd.arange(N, { dtype: 'int32' })),
    'a cast of the result': () =>
      nd.exp(nd.multiply(x, 50), { out: nd.zeros(N, { dtype: 'float32' }) }),
    'a transposed operand': () => nd.tanh(matrix.T),
    'a reversed result': () => nd.tanh(x, { out: nd.flip(nd.zeros(N)) }),
    'a scalar, a row and a column': () =>
      [2.5, normalRow, normalColumn].map((b) => nd.arctan2(matrix, b)),
    'several blocks a task': () => nd.arctan2(nd.tile(matrix, [4, 1]), normalRow),
    'in place': () => {
      const a = x.copy();
      return nd.sin(a, { out: a });
    },
    'onto its own reverse': () => {
      const a = x.copy();
      return nd.sin(a, { out: nd.flip(a) });
    },
    'blocks that outgrow the first memory': () =>
      errstate({}, () => {
        setbufsize(2 ** 21);
        return nd.sin(nd.linspace(0, 9, 2 ** 22 + 5));
      }),
  });
  const [normalRow, normalColumn] = [normal(503), normal(401, 1)];

  test('one bad element in any block is reported once, as on one thread', async () => {
    for (const at of [0, 8191, 100_000, N - 1]) {
      const a = nd.ones(N);
      a.data[at] = 0;
      const { reports } = await expectSameOnThreads(() => nd.log(a), [2]);
      expect(reports).toEqual([['divide by zero', 1]]);
    }
  });

  test("'raise' throws the same error", async () => {
    const { error } = await expectSameOnThreads(() => errstate({ all: 'raise' }, () => nd.log(x)));
    expect(error).toBe('FloatingPointError: invalid value encountered in log');
  });

  test('loops that must look at their own results stay right', async () => {
    const exponents = nd.ones(N, { dtype: 'int32' });
    exponents.data[N - 2] = -1;
    const work = () => [
      nd.sin(x),
      nd.log(x, { where: nd.greater(x, 0) }),
      nd.arrayEqual(x, special),
    ];
    await expectSameOnThreads(work);
    const { error } = await expectSameOnThreads(() => [nd.sin(x), nd.power(exponents, exponents)]);
    expect(error).toMatch('negative exponent -1');
  });
});

describe('polynomials', () => {
  const coefficients = normal(11);
  const columns = nd.stack([y, x, nd.sin(x)], { axis: 1 });
  sameFor({
    polyval: () => polyval(coefficients, special),
    'polyval, complex': () => polyval(coefficients, z),
    'a Chebyshev series on a domain': () =>
      new Chebyshev(coefficients, { domain: [-3, 5] }).evaluate(special),
    'polyfit, with its residuals': () => polyfit(x, y, 5, { full: true }),
    'polyfit, weighted, of several columns': () =>
      polyfit(x, columns, 3, { w: nd.abs(y), full: true }),
    'polyfit, complex': () => polyfit(z, y, 2, { full: true }),
  });
});

describe('histograms', () => {
  const long = normal(3 * N);
  long.data[77] = NaN;
  const range = [-2, 2];
  sameFor({
    'even bins': () => histogram(long, { bins: 100, range }),
    'uneven bins': () => histogram(long, { bins: [-3, -1, -0.9, 0, 0.1, 4] }),
    float32: () => histogram(long.astype('float32'), { bins: 7, range }),
    'two axes': () => histogram2d(long, nd.flip(long), { bins: 20, range: [range, range] }),
    'two axes of many bins': () =>
      histogram2d(long, nd.flip(long), { bins: 700, range: [range, range] }),
    weights: () =>
      histogram2d(long, nd.flip(long), { bins: 9, range: [range, range], weights: nd.abs(long) }),
    'an accumulator': () => new Histogram({ bins: 10, range }).fill(long).toJSON(),
  });
});

describe('grid lookups', () => {
  const grid = normal(9, 10, 11);
  const keys = rng.uniform(-0.2, 8.5, { size: [120_001, 3] });
  const nodes = grid.shape.map((length) => nd.square(nd.linspace(0, 3, length)));
  sameFor({
    nearest: () => new MultidimView(grid, { invalidValue: NaN }).get(keys),
    linear: () => new MultidimView(grid, { method: 'linear' }).get(keys.astype('float32')),
    gradient: () => new MultidimView(grid, { method: 'linear' }).gradient(keys),
    'missed keys': () =>
      new MultidimView(grid, { invalidValue: (missed) => nd.sum(missed, { axis: 1 }) }).get(keys),
    'valid keys and indices': () => [
      new MultidimView(grid).isValid(keys),
      new MultidimView(grid).toIndices(keys),
    ],
    'uneven axes': () => interpn(nodes, grid, keys, { boundsError: false }),
    'writes, of which the last wins': () => {
      const target = grid.copy();
      new MultidimView(target).set(keys, nd.arange(120_001));
      return target;
    },
  });

  test('the first missed key is the one refused, and the pool goes on', async () => {
    const inside = nd.clip(keys, 0, 8);
    inside.data[3 * 50_000] = -7;
    inside.data[3 * 53_000] = -9;
    const view = new MultidimView(grid, { checkSafety: false });
    expect((await expectSameOnThreads(() => view.get(inside))).error).toMatch('key [-7,');
  });
});

describe.each([PCG64, PCG64DXSM])('uniform draws from %o', (Bits) => {
  const drawing = (draw) => () => {
    const generator = new Generator(new Bits(42));
    return [draw(generator), generator.bitGenerator.state, generator.random()];
  };
  const floats = (generator, size) => generator.random({ size, dtype: 'float32' });
  sameFor({
    float64: drawing((g) => g.random({ size: N })),
    'several blocks a task': drawing((g) => [g.random({ size: 4 * N }), floats(g, 4 * N + 1)]),
    'float64 after half a word': drawing((g) => [floats(g, 1), g.random({ size: N })]),
    'float32, odd and even counts in turn': drawing((g) =>
      [N, N + 1, N, N + 1].map((n) => floats(g, n)),
    ),
    'between bounds': drawing((g) => [g.uniform(-1, 3, { size: N }), g.uniform(x, 9)]),
    'into an array in column order': drawing((g) => g.random({ out: nd.zeros([401, 503]).T })),
  });
});

describe('sorting', () => {
  const ties = nd.round(special, { decimals: 2 });
  const close = nd.concatenate([nd.add(nd.multiply(x, 1e-13), 1), [-1e300, 1e300, 5]]);
  const wide = nd.multiply(x, 1e8).astype('int32');
  const lanes = ties.reshape([401, 503]);
  sameFor({
    'a long lane': () => [sort(special), sort(ties, { stable: true }), sort(wide)],
    'its order': () => [argsort(special), argsort(ties), argsort(wide.astype('uint64'))],
    'keys that differ only in their last bits': () => [argsort(close), sort(close), sort(x)],
    'lanes that need no pieces': () =>
      [nd.arange(N), nd.ones(N), wide.astype('int8'), x].map((a) => sort(a)),
    'two long lanes': () => sort(nd.stack([x, y], { axis: 1 }), { axis: 0 }),
    'short lanes': () => [sort(lanes), sort(lanes.astype('float32'), { axis: 0 })],
    'their orders': () => argsort(lanes, { axis: 0 }),
    'their medians': () => median(lanes, { axis: 1 }),
  });
});

describe('matmul', () => {
  const [a, b] = [normal(131, 600), normal(600, 259)];
  const [stack, tall] = [normal(300, 16, 16), normal(9000, 12)];
  const whole = (m, dtype) => nd.multiply(m, 99).astype('int64').astype(dtype);
  sameFor({
    float64: () => matmul(a, b),
    'transposed float32': () => matmul(b.astype('float32').T, a.astype('float32').T),
    'mixed dtypes': () => matmul(whole(a, 'int8'), b),
    int16: () => matmul(whole(a, 'int16'), whole(b, 'int16')),
    complex: () => matmul(nd.multiply(a, { re: 1, im: 2 }), b),
    overflow: () => matmul(nd.multiply(a, 1e200), nd.multiply(b, 1e200)),
    'a stack': () => matmul(stack, stack),
    'a tall matrix by one tile': () => matmul(tall, nd.ones([12, 40])),
  });
});
