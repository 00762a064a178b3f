import { setbufsize } from '@ndkit/errstate';
import { array, empty, scope, zeros } from '@ndkit/ndarray-core';
import { EDGE_LENGTHS, expectSame, LAYOUTS, numpy, withLayout } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import { defaultRng } from '../src/index.ts';
import { type Call, expectSameDraws } from './calls.ts';
import { PARAMETERS } from './parameters.ts';

const SIZE = 5000 * Number(process.env.NDKIT_RUNS ?? 1);

describe.each(Object.entries(PARAMETERS))('%s', (method, sets) => {
  test("gives NumPy's scalars and arrays", () =>
    expectSameDraws(
      sets.flatMap((set): Call[] => [
        [method, set],
        [method, set, { size: SIZE }],
        [method, set, { size: [] }],
        [method, set, { size: [2, 0] }],
      ]),
    ));

  const full = sets.filter((set) => set.length === sets.at(-1).length);
  if (full[0].length === 0) return;

  test('broadcasts parameters of every layout', () => {
    const columns = full[0].map((_, i) => full.map((set) => set[i]));
    const isCount = (i) => method === 'hypergeometric' || (method === 'binomial' && i === 0);
    const laidOut = (layout) =>
      columns.map((column, i) =>
        withLayout(array([column, column], { dtype: isCount(i) ? 'int64' : 'float64' }), layout),
      );
    return expectSameDraws([
      [method, columns],
      [method, columns, { size: [3, full.length] }],
      [method, columns, { size: full.length + 1 }],
      [method, columns, { size: [] }],
      ...LAYOUTS.map((layout): Call => [method, laidOut(layout), { size: [2, 2, full.length] }]),
    ]);
  });

  test('accepts and refuses the parameters that NumPy does', () => {
    const isCount = (i) => method === 'hypergeometric' || (method === 'binomial' && i === 0);
    const calls = full[0].flatMap((_, i) =>
      (isCount(i) ? [-1, 0, 3, 1e9] : [-1, 0, 1, 1.5, NaN, Infinity, -Infinity, 1e19]).flatMap(
        (value): Call[] => [
          [method, full[0].with(i, value), { size: 2 }],
          [method, full[0].with(i, [value, full[0][i]])],
        ],
      ),
    );
    // An angle of 1e19 has no digits left.
    return expectSameDraws(
      calls.filter(([, [a]]) => method !== 'vonmises' || [a].flat()[0] !== 1e19),
    );
  });
});

describe('the standard distributions', () => {
  const calls: Call[] = [
    ['random', []],
    ['standardNormal', []],
    ['standardExponential', []],
    ['standardExponential', [], { method: 'inv' }],
    ...[0, 0.3, 1, 2.5].map((shape): Call => ['standardGamma', [shape]]),
  ];
  const withOptions = (more) =>
    calls.map(([m, p, options]): Call => [m, p, { ...options, ...more() }]);

  test.each(['float32', 'float64'])('draw %s at every edge length', (dtype) =>
    expectSameDraws(
      [undefined, ...EDGE_LENGTHS].flatMap((size) => withOptions(() => ({ dtype, size }))),
    ),
  );

  test('fill out in memory order, and refuse one that does not suit', () =>
    expectSameDraws([
      ...LAYOUTS.flatMap((layout) =>
        withOptions(() => ({ out: withLayout(zeros([3, 4]), layout) })).filter(
          // NumPy's standard_gamma alone refuses a column-major out.
          ([method]) => method !== 'standardGamma' || layout !== 'transposed',
        ),
      ),
      ...withOptions(() => ({ out: zeros(3, { dtype: 'float32' }), dtype: 'float32', size: 3 })),
      ...withOptions(() => ({ out: zeros(3, { dtype: 'float32' }) })),
      ...withOptions(() => ({ out: zeros(3), size: 4 })),
      ...withOptions(() => ({ dtype: 'int32' })),
    ]));

  test('return out itself, which may hold the parameter', () => {
    const out = array([0.5, 2, 3]);
    expect(defaultRng(1).standardGamma(out, { out })).toBe(out);
    expectSame(out, defaultRng(1).standardGamma([0.5, 2, 3]));
  });

  // Enough draws to reach every layer's wedge, and the tail some hundred times.
  test.each([
    ['standardNormal', 'standard_normal', 3.65],
    ['standardExponential', 'standard_exponential', 7.69],
  ])(
    '%s has the same bits as NumPy short of the tail, and 1 ulp in it',
    async (method, name, tail) => {
      for (const dtype of ['float32', 'float64']) {
        const ours = defaultRng(5)[method]({ size: 5e5, dtype });
        const { body, worst, inTail } = await numpy(
          `
        theirs = getattr(np.random.default_rng(5), name)(ours.size, dtype=ours.dtype)
        ulps, far = abs((ours - theirs) / np.spacing(theirs)), abs(theirs) > tail
        dict(body=float(ulps[~far].max()), worst=float(ulps.max()), inTail=int(far.sum()))`,
          { ours, name, tail },
        );
        expect(body).toBe(0);
        expect(worst).toBeLessThanOrEqual(1);
        expect(inTail).toBeGreaterThan(100);
      }
    },
  );
});

test('huge zipf counts differ only by the rounding of a power', async () => {
  const ours = defaultRng(3).zipf(1.01, { size: 50000 }).astype('float64');
  const theirs = await numpy('np.random.default_rng(3).zipf(1.01, 50000).astype(float)');
  expectSame(ours, theirs, { rtol: 1e-15 });
});

describe('arguments', () => {
  test('seeds beyond 32 bits give the draws that NumPy does', () => {
    expect(defaultRng(42).random()).toBe(0.7739560485559633);
    expect(defaultRng(2 ** 32 + 42).random()).toBe(0.7935026873922878);
  });

  test('options may follow any number of parameters', () => {
    const expected = defaultRng(1).normal(0, 1, { size: 3 });
    expectSame(defaultRng(1).normal({ size: 3 }), expected);
    expectSame(defaultRng(1).normal(0, { size: 3 }), expected);
    expectSame(defaultRng(1).normal(undefined, 1n, { size: 3 }), expected);
  });

  test('an array among the parameters gives an array, even a 0-d one', () => {
    expect(defaultRng(1).normal(array(0)).shape).toEqual([]);
    expect(defaultRng(1).normal(0n, true)).toBe(defaultRng(1).normal());
    expect(defaultRng(1).normal(new Float32Array(2)).dtype).toBe('float64');
  });

  test('a scale of -0 counts as 0', () => {
    expect(defaultRng(1).normal(3, -0)).toBe(3);
  });

  test.each([
    [(rng) => rng.random(3), /as in random\(\{ size \}\); got 3/],
    [(rng) => rng.uniform(-1, 1, 3), /uniform\(low, high, \{ size \}\)/],
    [(rng) => rng.normal({ scale: 2 }), /no option 'scale'/],
    [(rng) => rng.normal(0, [1, -2]), /scale of normal must be at least 0; got -2/],
    [(rng) => rng.normal('1'), /got '1'/],
    [(rng) => rng.normal(null), /got null/],
    [(rng) => rng.normal({ re: 1, im: 1 }), /loc of normal must be real/],
    [(rng) => rng.beta(1), /beta needs its parameter b/],
    [(rng) => rng.binomial(2.5, 0.5), /n of binomial must hold integers/],
    [(rng) => rng.binomial(new BigUint64Array([2n ** 63n]), 0.5), /must fit int64/],
    [(rng) => rng.uniform([0, 5], 1), /low <= high; got 5 and 1/],
    [(rng) => rng.random({ size: -1 }), /size must be at least 0/],
    [(rng) => rng.random({ size: [1e6, 1e6] }), /too large/],
    [(rng) => rng.random({ out: empty(2).flat }), /out must be an NDArray/],
    [(rng) => rng.standardExponential({ method: 'fast' }), /'zig', 'inv'/],
  ])('%s is refused, and draws nothing', (call, message) => {
    const rng = defaultRng(1);
    expect(() => call(rng)).toThrow(message);
    expect(rng.random()).toBe(defaultRng(1).random());
  });

  test('a count beyond 2^53 is refused as a scalar, and whole in an array', async () => {
    expect(() => defaultRng(1).geometric(1e-30)).toThrow(/itemBigInt/);
    await expectSameDraws([
      ['geometric', [1e-30], { size: 2 }],
      ['binomial', [2n ** 62n + 1n, 1], { size: 2 }],
    ]);
  });

  test('neither the block size nor a scope changes a draw', () => {
    const draw = (rng) => [
      rng.standardNormal({ size: 1000 }),
      rng.integers(200, { size: 1001, dtype: 'uint8' }),
      rng.integers([3, 200], { size: [101, 2], dtype: 'uint8' }),
      rng.permutation(100),
      rng.multinomial(9, new Array(20).fill(0.05), { size: 5 }),
      rng.choice(3, { size: 100, p: [0.2, 0.3, 0.5] }),
    ];
    const expected = draw(defaultRng(1));
    const [rng] = scope(() => [defaultRng(1)]);
    const before = setbufsize(16);
    try {
      expectSame(draw(rng), expected);
    } finally {
      setbufsize(before);
    }
  });
});
