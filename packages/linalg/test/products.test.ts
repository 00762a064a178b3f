import { array } from '@ndkit/ndarray-core';
import {
  arrays,
  dtypesOfKind,
  expectLikeNumpy,
  forAll,
  LAYOUTS,
  sampleArray,
  shapes,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot, matmul, outer } from '../src/index.ts';

// On small whole numbers every order of summation gives the same value, but for the sign of zero.
const EXACT = { atol: 0 };

const operands = fc
  .tuple(shapes({ maxDims: 2, maxSide: 3 }), shapes({ minDims: 3, maxDims: 3, maxSide: 11 }))
  .chain(([batch, [m, k, n]]) => {
    const operand = (core) =>
      arrays({
        values: 'small',
        shape: fc.oneof(
          { weight: 4, arbitrary: shapesBroadcastingTo(batch).map((s) => [...s, ...core]) },
          { weight: 1, arbitrary: fc.constant([k]) },
        ),
      });
    return fc.tuple(operand([m, k]), operand([k, n]));
  });

test.each([matmul, dot])('%o agrees with NumPy for all dtypes, layouts and ranks', (f) =>
  forAll(
    operands,
    ([a, b]) => expectLikeNumpy(() => f(a, b), `np.${f.name}(a, b)`, { a, b }, EXACT),
    250,
  ),
);

test.each([matmul, dot, outer])('%o takes or refuses any two shapes as NumPy does', (f) => {
  const any = arrays({ values: 'small', shape: shapes({ maxDims: 3, maxSide: 2 }) });
  return forAll(fc.tuple(any, any), ([a, b]) =>
    expectLikeNumpy(() => f(a, b), `np.${f.name}(a, b)`, { a, b }, EXACT),
  );
});

test.each(dtypesOfKind('biu'))('%s products wrap around exactly', async (dtype) => {
  const [a, b] = [
    [9, 37],
    [37, 19],
  ].map((shape, seed) => sampleArray({ dtype, shape, seed }));
  await expectLikeNumpy(() => matmul(a, b), 'a @ b', { a, b });
});

test.each([
  [[259, 261], [261, 263], 'float64'],
  [[5, 300], [300, 270], 'int16'],
  [[70, 260], [260, 33], 'complex64'],
  [[20000], [20000], 'float32'],
  [[3, 9000], [9000], 'complex128'],
  [[9000, 3], [3, 3], 'uint8'],
  [[1000, 3, 3], [1000, 3, 3], 'float64'],
  [[2, 300, 40], [2, 40, 40], 'int64'],
])('%j times %j crosses tiles in %s', async (left, right, dtype) => {
  for (const layout of LAYOUTS.slice(1, 3)) {
    const [a, b] = [left, right].map((shape, seed) =>
      sampleArray({ dtype, shape, seed, layout, values: 'small' }),
    );
    await expectLikeNumpy(() => matmul(a, b), 'a @ b', { a, b }, EXACT);
  }
});

test('out may be an operand, strided, or of another dtype', async () => {
  const make = (dtype, layout) => sampleArray({ dtype, shape: [5, 5], layout, values: 'small' });
  const a = make('int8', 'plain');
  for (const out of [
    make('float32', 'plain'),
    make('int8', 'transposed'),
    make('bool', 'plain'),
    a,
  ]) {
    await expectLikeNumpy(() => matmul(a, a, { out }), 'np.matmul(a, a, out=out)', { a, out });
  }
  expect(() => matmul(a, a, { out: array([1]) })).toThrow('out has shape (1,)');
  expect(matmul(array([100], { dtype: 'int8' }), [2n], { dtype: 'int16' }).item()).toBe(200);
  expect(() => matmul([1], [1], { dtype: 'int16' })).toThrow(TypeError);
});

test.each([
  [
    [1e200, 1],
    [1e200, 1],
  ],
  [
    [Infinity, 1],
    [0, 1],
  ],
  [
    [Infinity, 1],
    [1, 1],
  ],
  [
    [NaN, 1],
    [1, 1],
  ],
])('%j times %j raises the flags that NumPy does', async (...values) => {
  const [a, b] = values.map((vector) => array(vector));
  await expectLikeNumpy(() => matmul(a, b), 'a @ b', { a, b }, { flags: true });
});
