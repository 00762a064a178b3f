import { setbufsize } from '@ndkit/errstate';
import { add, arange, array, linspace, multiply, remainder } from '@ndkit/ndarray-core';
import { heap, scratchSlot } from '@ndkit/ndarray-core/kernel';
import {
  expectLikeNumpy,
  expectSame,
  forAll,
  LAYOUTS,
  numpy,
  outcomeOf,
  sampleArray,
  withLayout,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinAlgError, polyfit, polyval } from '../src/index.ts';

const FULL =
  "dict(zip(['coefficients', 'residuals', 'rank', 'singularValues', 'rcond'], np.polyfit(x, y, deg, w=w, full=True)))";
const COV = "dict(zip(['coefficients', 'covariance'], np.polyfit(x, y, deg, w=w, cov=cov)))";
const CLOSE = { rtol: 1e-8, atol: 1e-9 };

async function draw({
  m,
  columns = [],
  weighted = false,
  complex = '',
  layout = 'plain',
  seed = 0,
}) {
  const code = `
    rng = np.random.default_rng(seed)
    normal = lambda name, *shape: rng.normal(size=shape) + (1j * rng.normal(size=shape) if name in kinds else 0)
    [normal('x', m), normal('y', m, *columns), rng.uniform(0.5, 2, m)]`;
  const [x, y, w] = (await numpy(code, { m, columns, kinds: complex, seed })).map((a) =>
    withLayout(a, layout),
  );
  return { x, y, w: weighted ? w : undefined };
}

const problems = fc.record({
  m: fc.oneof(fc.integer({ min: 1, max: 8 }), fc.constantFrom(50, 511, 1300, 8193, 20000)),
  deg: fc.nat(5),
  columns: fc.constantFrom([], [], [1], [3]),
  weighted: fc.boolean(),
  complex: fc.constantFrom('', '', 'y'),
  layout: fc.constantFrom(...LAYOUTS.filter((layout) => layout !== 'broadcast')),
  seed: fc.noShrink(fc.nat()),
});

test('coefficients, diagnostics and warnings agree with NumPy', () =>
  forAll(problems, async ({ deg, ...problem }) => {
    const { x, y, w } = await draw(problem);
    const given = { x, y, w, deg };
    await expectLikeNumpy(() => polyfit(x, y, deg, { w, full: true }), FULL, given, CLOSE);
    await expectLikeNumpy(() => polyfit(x, y, deg, { w }), 'np.polyfit(x, y, deg, w=w)', given, {
      ...CLOSE,
      warnings: true,
    });
  }));

// NumPy scales a complex column by √Σz², not by its length, so only the fit itself is the same.
test('complex x gives the coefficients that NumPy does', async () => {
  const { x, y, w } = await draw({ m: 700, weighted: true, complex: 'xy' });
  await expectLikeNumpy(
    () => polyfit(x, y, 4, { w }),
    'np.polyfit(x, y, 4, w=w)',
    { x, y, w },
    CLOSE,
  );
});

test('a poorly conditioned fit of many weighted columns is refined to nine digits', () => {
  const i = arange(9001).reshape([-1, 1]);
  const exact = array([
    [1, 2],
    [-3, 1],
    [2, 5],
    [7, -1],
  ]);
  const w = add(1, remainder(i, 3)).ravel();
  const x = add(remainder(i, 50), 1000);
  expectSame(polyfit(x.ravel(), polyval(exact, x), 3, { w }), exact, { rtol: 1e-9 });
});

test('the covariance agrees with NumPy', () =>
  forAll(
    fc.tuple(problems, fc.constantFrom(true, 'unscaled')),
    async ([{ deg, ...problem }, cov]) => {
      const { x, y, w } = await draw({ ...problem, m: problem.m + 12, complex: '' });
      await expectLikeNumpy(
        () => polyfit(x, y, deg, { w, cov }),
        COV,
        { x, y, w, deg, cov },
        CLOSE,
      );
    },
    40,
  ));

test.each(['bool', 'int8', 'uint64', 'float32'])('%s data gives a float64 fit', async (dtype) => {
  const [x, y] = [1, 2].map((seed) => sampleArray({ dtype, shape: [30], values: 'small', seed }));
  await expectLikeNumpy(
    () => polyfit(x, y, 1, { full: true }),
    FULL,
    { x, y, deg: 1, w: null },
    CLOSE,
  );
});

test('rcond lowers the rank, and the block size changes nothing', async () => {
  const { x, y } = await draw({ m: 9000, columns: [200] });
  const fit = () => polyfit(x, y, 4, { rcond: 0.3 });
  const previous = setbufsize(16);
  const small = outcomeOf(fit).value;
  setbufsize(previous);
  expectSame(small, await numpy('np.polyfit(x, y, 4, rcond=0.3)', { x, y }), CLOSE);
  expect(outcomeOf(fit).warnings).toEqual(['RankWarning']);
});

test('timestamps serve as x', () => {
  const t = multiply(0.17, arange(15));
  expect(
    Math.abs(polyfit(add(1644487998, t), add(multiply(45, t), 836), 1).item(0) - 45),
  ).toBeLessThan(1e-4);
});

/** The largest relative error of our coefficients and of NumPy's, against an 80-digit solution. */
function errorsOf(x, y, deg) {
  const code = `
    import mpmath
    with mpmath.workdps(80):
        a = mpmath.matrix([[mpmath.mpf(float(t)) ** (deg - j) for j in range(deg + 1)] for t in x])
        exact = mpmath.lu_solve(a.T * a, a.T * mpmath.matrix(y.tolist()))
        error = lambda found: float(max(abs(float(c) / e - 1) for c, e in zip(found, exact)))
        result = {'ours': error(ours), 'theirs': error(np.polyfit(x, y, deg))}
    result`;
  return numpy(code, { x, y, deg, ours: polyfit(x, y, deg) });
}

// Wampler (1970): x = 0 to 20, and degree 5. The later problems add multiples of a vector that no
// quintic can fit, which leaves the answer as it is; here it is made of sixth differences.
const STENCIL = [1, -6, 15, -20, 15, -6, 1];
const unfittable = Array.from({ length: 21 }, (_, i) => 100 * STENCIL[i % 7]);
const wampler = (p, noise) => () => [
  arange(21),
  add(polyval(p, arange(21)), multiply(unfittable, noise)),
  5,
];
const ONES = [1, 1, 1, 1, 1, 1];

test.each([
  ['Wampler 1', wampler(ONES, 0)],
  ['Wampler 2', wampler([1e-5, 1e-4, 1e-3, 1e-2, 0.1, 1], 0)],
  ['Wampler 1 with a residual', wampler(ONES, 1)],
  ['Wampler 1 with a large residual', wampler(ONES, 100)],
  ['Wampler 1 with a huge residual', wampler(ONES, 1e4)],
  [
    'degree 10 far from the origin',
    () => [
      linspace(-9, -3, 82),
      sampleArray({ dtype: 'float64', shape: [82], values: 'finite' }),
      10,
    ],
  ],
  ['timestamps', () => [linspace(1644487998, 1644488001, 15), linspace(836, 971, 15), 1]],
])('%s is fitted at least as accurately as by NumPy', async (_, make) => {
  const { ours, theirs } = await errorsOf(...make());
  expect(ours).toBeLessThan(1e-12);
  expect(ours).toBeLessThanOrEqual(theirs);
});

test('the memory that a fit uses does not grow with the number of points', () => {
  const reach = (m) => {
    const x = linspace(0, 1, m);
    const start = scratchSlot(0, 1);
    const memory = heap('uint8')
      .subarray(start, start + 4e6)
      .fill(0xa5);
    polyfit(x, x, 5);
    return memory.findLastIndex((byte) => byte !== 0xa5);
  };
  expect(reach(1e6)).toBe(reach(1e5));
  expect(reach(1e6)).toBeLessThan(3e5);
});

test('bad input throws what NumPy does', async () => {
  for (const [x, y, deg, w] of [
    [[], [], 1],
    [[1, 2], [1], 1],
    [[[1]], [1], 0],
    [[1], [[[1]]], 0],
    [[1], 1, 0],
    [[1], [1], -1],
    [[1, 2], [1, 2], 1, [1]],
  ]) {
    await expectLikeNumpy(() => polyfit(x, y, deg, { w }), 'np.polyfit(x, y, deg, w=w)', {
      x,
      y,
      deg,
      w,
    });
  }
  expect(() => polyfit([1, NaN, 3], [1, 2, 3], 1)).toThrow(LinAlgError);
  expect(() => polyfit([1, 1e200, 3], [1, 2, 3], 2)).toThrow('terms up to degree 2');
  expect(() => polyfit([1, 2], [1, 2], 1, { cov: true })).toThrow('must outnumber');
  expect(() => polyfit([1, 2], [1, 2], 1e9)).toThrow('deg may be at most 2048');
  expect(() => polyfit([1, 2], [1, 2], 1.5)).toThrow('deg must be an integer');
  expectSame(polyfit([1, 2, 3], [1, NaN, 3], 1), array([NaN, NaN]));
});

test.each([
  [1, 1e-20, 1e-150],
  [1e-30, 1e-200, 1],
  [1, 1e-307, 1],
  [1, 1e-140, 1e-90],
  [1e-20, 1e-145, 1],
  [1e20, 1e-140, 1e50],
])('refinement does no harm with x near %d, y near %d and w near %d', async (ofX, ofY, ofW) => {
  const x = linspace(0, ofX, 40);
  const y = multiply(sampleArray({ dtype: 'float64', shape: [40], values: 'finite' }), ofY);
  const w = linspace(ofW, 2 * ofW, 40);
  await expectLikeNumpy(
    () => polyfit(x, y, 4, { w }),
    'np.polyfit(x, y, 4, w=w)',
    { x, y, w },
    { rtol: 1e-10 },
  );
});
