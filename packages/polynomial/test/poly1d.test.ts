import { array, scope } from '@ndkit/ndarray-core';
import { arrays, expectLikeNumpy, forAll, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Poly1d } from '../src/index.ts';

const coefficients = (values, maxSide, ...names) =>
  arrays({
    dtype: fc.constantFrom(...names),
    shape: shapes({ minDims: 1, maxDims: 1, maxSide }),
    values,
  });
const small = coefficients('small', 4, 'int64', 'float64', 'complex128');

test.each([
  ['p + q', (p, q) => p.add(q)],
  ['p - q', (p, q) => p.subtract(q)],
  ['p * q', (p, q) => p.multiply(q)],
  ['p * 3', (p) => p.multiply(3)],
  ['p / 4', (p) => p.divide(4)],
  ['p / np.float64(4)', (p) => p.divide(array(4))],
  ['-p', (p) => p.negative()],
  ['p ** 3', (p) => p.power(3)],
  ['p(q)', (p, q) => p.evaluate(q)],
  ['p.deriv(2)', (p) => p.deriv({ m: 2 })],
  ['p.integ(2, [1.5, 2])', (p) => p.integ({ m: 2, k: [1.5, 2] })],
])('%s agrees with NumPy', (expression, f) =>
  forAll(
    fc.tuple(small, small),
    ([a, b]) => {
      const code = `p, q = np.poly1d(a), np.poly1d(b)\n(${expression}).coeffs`;
      return expectLikeNumpy(
        () => f(new Poly1d(a), new Poly1d(b)).coeffs,
        code,
        { a, b },
        { ulps: 1 },
      );
    },
    30,
  ),
);

test("printing is NumPy's, wrapped lines and special values included", () =>
  forAll(
    fc.tuple(
      coefficients('special', 25, 'float64', 'complex128', 'int16'),
      fc.constantFrom('x', 'lambda'),
    ),
    ([c, variable]) =>
      expectLikeNumpy(
        () => String(new Poly1d(c, { variable })),
        'str(np.poly1d(c, variable=variable))',
        { c, variable },
      ),
    300,
  ));

test('printing rounds ties to even, and carries into the exponent', () => {
  expect(String(new Poly1d([0.15625, 9999.5]))).toBe(' \n0.1562 x + 1e+04');
});

test('coefficients are read and written by power', () => {
  const given = array([0, 1, 2, 3]);
  const p = new Poly1d(given);
  expect([p.order, p.get(0), p.get(2), p.get(9), p.get(-1)]).toEqual([2, 3, 1, 0, 0]);
  p.set(1, 7);
  scope(() => p.set(4, 5));
  expect([...p]).toEqual([5, 0, 1, 7, 3]);
  expect(given.tolist()).toEqual([0, 1, 2, 3]);
  expect(() => p.set(-1, 1)).toThrow('power must be at least 0');
  expect(() => p.set(9, { re: 0, im: 1 })).toThrow(TypeError);
  expect(p.order).toBe(4);
});

test('roots, division and equality', () => {
  const p = scope(() => new Poly1d([1, 2], { r: true, variable: 't' }));
  expect(p.roots.tolist()).toEqual([2, 1]);
  const { quotient, remainder } = p.divmod([1, -1]);
  expect([[...quotient], [...remainder], quotient.variable]).toEqual([[1, -2], [0], 't']);
  expect([p.equals(new Poly1d([1n, -3n, 2n])), p.equals(quotient), p.equals([1, -3, 2])]).toEqual([
    true,
    false,
    false,
  ]);
});

test('bad arguments are named', () => {
  const p = new Poly1d([1, 2, 3]);
  expect(() => new Poly1d([[1]])).toThrow('must be 1-D');
  expect(() => p.power(-1)).toThrow('the exponent must be at least 0');
  expect(() => p.power(1025)).toThrow('at most 2048; got 2050');
  expect(() => p.divide(p)).toThrow('use divmod');
});
