// The examples of NumPy's documentation.
import { array } from '@ndkit/ndarray-core';
import { expectSame, outcomeOf } from '@ndkit/testkit';
import { expect, test } from 'vitest';
import {
  Poly1d,
  poly,
  polyadd,
  polyder,
  polydiv,
  polyfit,
  polyint,
  polymul,
  polysub,
  polyval,
  roots,
} from '../src/index.ts';

const near = (actual, expected, atol = 1e-8) => expectSame(actual, array(expected), { atol });

test('poly', () => {
  near(poly([0, 0, 0]), [1, 0, 0, 0]);
  near(poly([-0.5, 0, 0.5]), [1, 0, -0.25, 0]);
  near(poly([0.25, 0, 0.5]), [1, -0.75, 0.125, 0]);
  near(
    poly([
      [0, 1 / 3],
      [-0.5, 0],
    ]),
    [1, 0, 0.16666667],
  );
});

test('polyadd, polysub, polymul and polydiv', () => {
  near(polyadd([1, 2], [9, 5, 4]), [9, 6, 6]);
  near(polysub([2, 10, -2], [3, 10, -4]), [-1, 0, 2]);
  near(polymul([1, 2, 3], [9, 5, 1]), [9, 23, 38, 17, 3]);
  expectSame(polydiv([3, 5, 2], [2, 1]), {
    quotient: array([1.5, 1.75]),
    remainder: array([0.25]),
  });
  expect(`${new Poly1d([1, 2])}`).toBe(' \n1 x + 2');
  expect(`${polyadd(new Poly1d([1, 2]), new Poly1d([9, 5, 4]))}`).toBe('   2\n9 x + 6 x + 6');
  expect(`${polymul(new Poly1d([1, 2, 3]), new Poly1d([9, 5, 1]))}`).toBe(
    '   4      3      2\n9 x + 23 x + 38 x + 17 x + 3',
  );
});

test('polyder', () => {
  const p = new Poly1d([1, 1, 1, 1]);
  expect([1, 2, 3, 4].map((m) => [...polyder(p, { m })])).toEqual([[3, 2, 1], [6, 2], [6], [0]]);
  expect(polyder(p).evaluate(2)).toBe(17);
  expect((p.evaluate(2 + 0.001) - p.evaluate(2)) / 0.001).toBe(17.007000999997857);
});

test('polyint', () => {
  const p = new Poly1d([1, 1, 1]);
  near(polyint(p).coeffs, [0.33333333, 0.5, 1, 0]);
  expect(polyder(polyint(p)).equals(p)).toBe(true);
  const atZero = (P) => [2, 1, 0].map((m) => polyder(P, { m }).evaluate(0));
  expect(atZero(polyint(p, { m: 3 }))).toEqual([0, 0, 0]);
  const P = polyint(p, { m: 3, k: [6, 5, 3] });
  near(P.coeffs, [0.01666667, 0.04166667, 0.16666667, 3, 5, 3]);
  expect(atZero(P)).toEqual([6, 5, 3]);
});

test('polyfit', () => {
  const [x, y] = [
    [0, 1, 2, 3, 4, 5],
    [0, 0.8, 0.9, 0.1, -0.8, -1],
  ];
  const z = polyfit(x, y, 3);
  near(z, [0.08703704, -0.81349206, 1.69312169, -0.03968254]);
  near(
    new Poly1d(z).evaluate([0.5, 3.5, 10]),
    [0.6143849206349179, -0.3473214285714304, 22.579365079365115],
    1e-12,
  );
  const { value, warnings } = outcomeOf(() => polyfit(x, y, 30));
  expect(warnings).toEqual(['RankWarning']);
  // Between the points the documentation has -0.105, marked "may vary"; this is NumPy 2.4's value.
  near(polyval(value, [4, 5, 4.5]), [-0.8, -1, -0.11804856672738445], 1e-12);
});

test('polyval', () => {
  for (const p of [[3, 0, 1], new Poly1d([3, 0, 1])]) {
    expect(polyval(p, 5)).toBe(76);
    expect(polyval(p, new Poly1d(5)).equals(new Poly1d([76]))).toBe(true);
  }
});

test('roots', () => {
  near(
    roots([3.2, 2, 1]),
    [0.46351241, -0.46351241].map((im) => ({ re: -0.3125, im })),
  );
});
