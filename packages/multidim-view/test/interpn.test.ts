import { array } from '@ndkit/ndarray-core';
import { arrays, expectLikeNumpy, forAll, pyFloat, seededRandom, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { interpn } from '../src/index.ts';
import { keysAround } from './grids.ts';

function likeScipy(points, values, xi, options = {}, xiCode = 'xi') {
  const { method = 'linear', boundsError = true, fillValue = NaN } = options;
  return expectLikeNumpy(
    () => interpn(points, values, xi, options),
    `
    from scipy.interpolate import interpn
    # SciPy makes integers floats too, but forgets to when an axis descends.
    values = values if values.dtype.kind in 'fc' else values.astype(float)
    interpn([np.array(p, float) for p in points], values, ${xiCode}, method, boundsError, fill)`,
    {
      points,
      values,
      xi,
      method,
      boundsError,
      fill: fillValue === null ? null : pyFloat(fillValue),
    },
    { atol: 1e-11 },
  );
}

function unevenNodes(length, random) {
  const direction = random() < 0.5 ? -1 : 1;
  let x = 10 * random();
  return Array.from({ length }, () => {
    x += direction * (0.1 + random());
    return x;
  });
}

test('agrees with SciPy on uneven and descending axes, with trailing axes of values', () =>
  forAll(
    fc.record({
      values: arrays({ shape: shapes({ minDims: 1, minSide: 2 }), values: 'small' }),
      trailing: fc.nat(2),
      shape: shapes({ maxDims: 2, minSide: 1 }),
      seed: fc.nat(),
      options: fc.record({
        method: fc.constantFrom('linear', 'nearest'),
        boundsError: fc.constantFrom(false, false, false, true),
        fillValue: fc.constantFrom(NaN, 7, null),
      }),
    }),
    ({ values, trailing, shape, seed, options }) => {
      const random = seededRandom(seed);
      const d = Math.max(1, values.ndim - trailing);
      const points = values.shape.slice(0, d).map((length) => unevenNodes(length, random));
      const ranges = points.map((nodes) => [nodes[0], nodes.at(-1)]);
      return likeScipy(points, values, keysAround(ranges, shape, seed), { ...options });
    },
    400,
  ));

test.each([2, 3, 7, 64, 1000])('finds the cells among %i nodes, across blocks', (length) => {
  const nodes = unevenNodes(length, seededRandom(length));
  const xi = [...nodes, ...keysAround([[nodes[0], nodes.at(-1)]], [3000], 1).flat];
  const values = array(nodes.map((_, i) => i % 7));
  return likeScipy([nodes], values, xi, { boundsError: false, fillValue: null });
});

const points = [
  [0, 1, 4],
  [2, 0],
];
const values = array([1, 2, 3, 5, 8, 13]).reshape([3, 2]);

test.each(['linear', 'nearest'])('%s: ties, NaN and axes of length 1', async (method) => {
  for (const fillValue of [NaN, 0, null]) {
    const options = { method, boundsError: false, fillValue };
    await likeScipy(points, values, array([0.5, 1, 2.5, 1, NaN, 1, 9, NaN, 9, 1]), options);
    await likeScipy([[3], [0, 1]], array([[1, 2]]), [3, 0.75, 4, 0.75], options);
  }
});

test('takes one array for each axis, broadcast together', () =>
  likeScipy(points, values, [array([[0.5], [3]]), array([0, 0.5, 2])], {}, 'tuple(xi)'));

test('takes a scalar, no points, and values with an empty trailing axis', async () => {
  expect(interpn([[0, 2]], [1, 5], 0.5).tolist()).toEqual([2]);
  await likeScipy(points, values, []);
  await likeScipy([[0, 2]], array([[], []]), [1]);
});

test('a node keeps its value beside a NaN', () => {
  expect(interpn([[0, 0.1, 0.7]], [1, NaN, 3], [0, 0.7, 0.2]).tolist()).toEqual([1, 3, NaN]);
});

test('refuses what SciPy refuses', async () => {
  const line = array([1, 2, 3]);
  for (const nodes of [[0, 1], [0, 1, 1], [0, 2, 1], [0, NaN, 1], [[0, 1, 2]]]) {
    await likeScipy([nodes], line, [0]);
  }
  await likeScipy(points, line, [0, 0]);
  await likeScipy(points, values, [[0, 0, 0]]);
  await likeScipy(points, values, [0, 0, 0]);
  await likeScipy(points, values, [0, NaN]);
  await likeScipy(points, values, [0, 0], { method: 'bicubic' });
  expect(() => interpn(points, values, [5, 1])).toThrow(
    'key [5, 1] is out of bounds for [0, 4] × [0, 2]',
  );
});
