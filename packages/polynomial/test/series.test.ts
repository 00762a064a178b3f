import { array, linspace, scope, sin } from '@ndkit/ndarray-core';
import { arrays, expectLikeNumpy, expectSame, forAll, sampleArray, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Chebyshev, Legendre, Polynomial } from '../src/index.ts';

const CLOSE = { rtol: 1e-11, atol: 1e-9 };
const PRELUDE = `
from numpy.polynomial import Chebyshev, Legendre, Polynomial
Kind = getattr(np.polynomial, kind)
`;

const coefficients = (values, maxSide) =>
  arrays({
    dtype: fc.constantFrom('float64', 'float64', 'int8', 'complex128'),
    shape: shapes({ minDims: 1, maxDims: 1, minSide: 1, maxSide }),
    values,
  });
const frames = fc.constantFrom(
  {},
  { domain: [0, 4] },
  { domain: [3, -1], window: [0, 1], symbol: 't' },
  { domain: [-2, 2] },
);
const partsOf = ({ coef, domain, window, symbol }) => ({ coef, domain, window, symbol });
const PARTS = "{'coef': r.coef, 'domain': r.domain, 'window': r.window, 'symbol': r.symbol}";

describe.each([Polynomial, Chebyshev, Legendre].map((Kind) => [Kind.name, Kind]))(
  '%s',
  (kind, Kind) => {
    test.each([
      ['p + q', (p, q) => p.add(q)],
      ['p - [1, 2]', (p) => p.subtract([1, 2])],
      ['p * q', (p, q) => p.multiply(q)],
      ['p / 4', (p) => p.divide(4)],
      ['p // Kind([1, 3, 2], **frame)', (p) => p.divmod([1, 3, 2]).quotient],
      ['p % Kind([1, 3, 2], **frame)', (p) => p.divmod([1, 3, 2]).remainder],
      ['-p', (p) => p.negative()],
      ['p ** 3', (p) => p.power(3)],
      ['p(q)', (p, q) => p.evaluate(q)],
      ['p.deriv(2)', (p) => p.deriv({ m: 2 })],
      ['p.integ()', (p) => p.integ()],
      ['p.integ(3, [1, 2], 0.5)', (p) => p.integ({ m: 3, k: [1, 2], lbnd: 0.5 })],
      ['p.convert()', (p) => p.convert()],
      ['p.convert(kind=Polynomial)', (p) => p.convert({ kind: Polynomial })],
      [
        'p.convert([1, 2], Legendre, [0, 1])',
        (p) => p.convert({ kind: Legendre, domain: [1, 2], window: [0, 1] }),
      ],
      ['p.trim(4)', (p) => p.trim({ tol: 4 })],
      ['p.cutdeg(2)', (p) => p.cutdeg(2)],
      ['Kind.fromroots(a, **frame)', (p, _, frame) => Kind.fromroots(p.coef, frame)],
      [
        'Kind.basis(3, **frame) * Kind.identity(**frame)',
        (_p, _q, frame) => Kind.basis(3, frame).multiply(Kind.identity(frame)),
      ],
    ])('%s agrees with NumPy', (expression, f) =>
      forAll(
        fc.tuple(coefficients('small', 5), coefficients('small', 3), frames),
        ([a, b, frame]) =>
          expectLikeNumpy(
            () => partsOf(f(new Kind(a, frame), new Kind(b, frame), frame)),
            `${PRELUDE}p, q = Kind(a, **frame), Kind(b, **frame)\nr = ${expression}\n${PARTS}`,
            { kind, a, b, frame },
            CLOSE,
          ),
        15,
      ),
    );

    test('values agree with NumPy', () =>
      forAll(
        fc.tuple(
          coefficients('small', 7),
          arrays({ values: 'small', dtype: fc.constantFrom('float64', 'int32', 'complex128') }),
          frames,
        ),
        ([c, x, frame]) =>
          expectLikeNumpy(
            () => new Kind(c, frame).evaluate(x),
            `${PRELUDE}Kind(c, **frame)(x)`,
            { kind, c, x, frame },
            CLOSE,
          ),
        40,
      ));

    test('roots agree with NumPy', async () => {
      for (let seed = 0; seed < 16; seed++) {
        const dtype = seed % 3 === 0 ? 'complex128' : 'float64';
        const c = sampleArray({ dtype, shape: [1 + (seed % 8)], values: 'finite', seed });
        const code = `${PRELUDE}Kind(c, [0, 4]).roots()`;
        await expectLikeNumpy(
          () => new Kind(c, { domain: [0, 4] }).roots(),
          code,
          { kind, c },
          CLOSE,
        );
      }
    });

    test('printing agrees with NumPy', () =>
      forAll(
        fc.tuple(coefficients('finite', 14), frames),
        ([c, frame]) =>
          expectLikeNumpy(() => String(new Kind(c, frame)), `${PRELUDE}str(Kind(c, **frame))`, {
            kind,
            c,
            frame,
          }),
        40,
      ));

    test.each([
      [5, {}],
      [[0, 3, 1], { window: [0, 1] }],
      [2, { domain: [] }],
      [8, { domain: [0, 20], w: linspace(1, 2, 9000) }],
    ])('a fit of degree %j agrees with NumPy', async (deg, options) => {
      const x = linspace(2, 11, 9000);
      const y = sin(x);
      const code = `${PRELUDE}r, rest = Kind.fit(x, y, deg, full=True, **options)
{'series': ${PARTS}, **dict(zip(['residuals', 'rank', 'singularValues', 'rcond'], rest))}`;
      const fit = () => {
        const { series, ...rest } = Kind.fit(x, y, deg, { ...options, full: true });
        return { series: partsOf(series), ...rest };
      };
      await expectLikeNumpy(fit, code, { kind, x, y, deg, options }, { rtol: 1e-8, atol: 1e-10 });
    });

    test('a fit to one repeated x widens the domain, and warns', () =>
      expectLikeNumpy(
        () => partsOf(Kind.fit([3, 3], [1, 2], 2)),
        `${PRELUDE}r = Kind.fit([3., 3], [1, 2], 2)\n${PARTS}`,
        { kind },
        { ...CLOSE, warnings: true },
      ));
  },
);

test('a fit to timestamps keeps its digits, and survives a scope', () => {
  const t = [0, 1, 2, 3, 4, 5, 6];
  const p = scope(() =>
    Polynomial.fit(
      t.map((s) => BigInt(1644487998 + s)),
      t.map((s) => s ** 3 - s),
      3,
    ),
  );
  expect(p.evaluate(1644487998 + 7)).toBeCloseTo(336, 3);
  expectSame(p.linspace({ n: 2 }).x, array([1644487998, 1644488004]));
});

test('the roots of a Chebyshev polynomial of degree 100 are its nodes', () => {
  const nodes = Array.from({ length: 100 }, (_, k) => -Math.cos((Math.PI * (k + 0.5)) / 100));
  expectSame(Chebyshev.basis(100).roots(), array(nodes), { atol: 1e-14 });
});

test('series that do not match, and bad arguments, are named', () => {
  const p = new Polynomial([1, 2]);
  expect([
    p.equals(new Polynomial([1n, 2n])),
    p.equals(new Legendre([1, 2])),
    p instanceof Legendre,
  ]).toEqual([true, false, false]);
  expect(() => p.add(new Chebyshev([1]))).toThrow('differ in kind');
  expect(() => p.add(new Polynomial([1], { domain: [0, 1] }))).toThrow('differ in domain');
  expect(() => p.divide(0)).toThrow('by zero');
  expect(() => p.power(5000)).toThrow('at most 2048');
  expect(() => p.convert({ kind: 'Chebyshev' })).toThrow('kind must be');
  expect(() => p.integ({ k: [1, 2] })).toThrow('2 constants for 1');
  expect(() => new Polynomial([])).toThrow('must not be empty');
  expect(() => new Polynomial([1], { domain: [1, 1] })).toThrow('different ends');
  expect(() => new Polynomial([1], { domain: [0, { re: 1, im: 1 }] })).toThrow('must be real');
  expect(() => new Polynomial([1], { symbol: '2x' })).toThrow('identifier');
  expect(() => Polynomial.fit([1, NaN], [1, 2], 1)).toThrow('x must be finite');
  expect(() => Polynomial.fit([1, 2], [[1], [2]], 1)).toThrow('y must be 1-D');
});

test('a long series divides by a scalar, but not by a series', () => {
  const long = new Legendre(new Float64Array(5e4).fill(1));
  expect(long.divide(2).coef.item(-1)).toBe(0.5);
  expect(() => long.divmod([1, 1])).toThrow('at most 2048');
});

test('a Chebyshev product keeps its small terms', async () => {
  const c = [1e-20, 1e-10, 1e-20, 1];
  const code = 'np.polynomial.chebyshev.chebmul(c, c)';
  await expectLikeNumpy(() => new Chebyshev(c).multiply(c).coef, code, { c }, { ulps: 2 });
});

test.each([NaN, Infinity])('a coefficient of %d spoils only its own term in calculus', (bad) => {
  const p = new Polynomial([1, 2, 3, bad]);
  expect([...p.deriv()]).toEqual([2, 6, bad]);
  expect([...p.integ()].slice(1)).toEqual([1, 1, 1, bad]);
});

test('arrays serve as degrees, as an empty domain and as a divisor', () => {
  const [x, y] = [
    [1, 2, 3],
    [1, 2, 4],
  ];
  const expected = Legendre.fit(x, y, [0, 2], { domain: [] });
  for (const deg of [array([0n, 2n]), Int32Array.of(2, 0)]) {
    expect(Legendre.fit(x, y, deg, { domain: array([]) }).equals(expected)).toBe(true);
  }
  expect(Legendre.fit(x, y, array(1)).degree()).toBe(1);
  expect([...new Legendre([2, 4]).divide(array(2))]).toEqual([1, 2]);
  expect(() => expected.divide(array([2]))).toThrow('use divmod');
  expect(() => expected.linspace({ n: -1 })).toThrow(/^n must be at least 0/);
  expect(() => expected.trim({ tol: '1' })).toThrow('tol must be a number');
});
