import { array, divide, ValueError } from '@ndkit/ndarray-core';
import { expect, test } from 'vitest';
import { arrays, expectLikeNumpy, expectSame, forAll, numpy } from '../src/index.ts';

test('arrays reach Python in their own layout, and come back whole', () =>
  forAll(arrays(), async (a) => {
    const [back, strides] = await numpy('[a, a.strides]', { a });
    expectSame(back, a);
    if (a.size > 0) expect(strides).toEqual(a.strides.map((stride) => stride * a.itemsize));
  }));

test.each([
  ['a dtype', array([1]), array([1n]), {}],
  ['a shape', array([1]), array([[1]]), {}],
  ['the sign of a zero', array([0]), array([-0]), {}],
  ['the last bit of an int64', array([2n ** 60n]), array([2n ** 60n + 1n]), { rtol: 1 }],
  ['NaN and a number', array([NaN]), array([1]), { atol: 1 }],
  ['two ulps, when one is allowed', 1 + 2 * Number.EPSILON, array(1), { ulps: 1 }],
  ['a number and a boolean', 1, array(true), {}],
  ['the length of a list', [1, 2], [1], {}],
])('expectSame tells apart %s', (_, actual, expected, tolerance) => {
  expect(() => expectSame(actual, expected, tolerance)).toThrow('expected');
});

test('expectLikeNumpy notices a missing error, another class of error, and other flags', async () => {
  const refuse = () => {
    throw new ValueError();
  };
  await expect(expectLikeNumpy(() => 1, '[][0]')).rejects.toThrow('raised IndexError');
  await expect(expectLikeNumpy(refuse, '[][0]')).rejects.toThrow('threw ValueError');
  const flagged = expectLikeNumpy(() => divide(1, 0), 'np.float64("inf")', {}, { flags: true });
  await expect(flagged).rejects.toThrow('raised flags 0, but ours 1');
});
