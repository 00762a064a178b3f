import {
  arrays,
  dtypes,
  EDGE_LENGTHS,
  expectLikeNumpy,
  forAll,
  sampleArray,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { norm } from '../src/index.ts';

const CODE = 'np.linalg.norm(x, ord, tuple(axis) if type(axis) is list else axis, keepdims)';

test('every order, axis and dtype agrees with NumPy', () =>
  forAll(
    fc.record({
      x: arrays({ dtype: dtypes(), shape: shapes({ maxDims: 3 }), values: 'small' }),
      ord: fc.constantFrom(undefined, 'fro', 'nuc', 0, 1, -1, 2, -2, 1.5, Infinity, -Infinity),
      axis: fc.constantFrom(undefined, undefined, 0, -1, [0, 1], [-1, 0], [1], [0, 1, 2]),
      keepdims: fc.boolean(),
    }),
    ({ x, ...options }) => {
      // With both at fault, NumPy names the order first, and ndkit the axis.
      fc.pre(typeof options.ord !== 'string' || x.ndim > 1 || options.axis === undefined);
      const rtol = { float16: 4e-3, float32: 1e-6, complex64: 1e-6 }[x.dtype] ?? 1e-13;
      return expectLikeNumpy(
        () => norm(x, options),
        CODE,
        { x, ...options },
        { rtol, atol: 1e-12 },
      );
    },
    600,
  ));

test.each(EDGE_LENGTHS)('rows of length %i cross blocks', async (length) => {
  const x = sampleArray({ dtype: 'float64', shape: [3, length], values: 'finite' });
  for (const axis of [0, 1]) {
    await expectLikeNumpy(
      () => norm(x, { axis }),
      'np.linalg.norm(x, axis=axis)',
      { x, axis },
      { rtol: 1e-13 },
    );
  }
});

test('NaN wins in every order but 0', () => {
  for (const ord of [1, 2, 3, Infinity, -Infinity]) expect(norm([1, NaN, 2], { ord })).toBeNaN();
  expect(norm([1, NaN, 0], { ord: 0 })).toBe(2);
});

test.each([[[1e200, 1]], [[Infinity, 1]]])('the norm of %j raises the flags that NumPy does', (x) =>
  expectLikeNumpy(() => norm(x), 'np.linalg.norm(x)', { x }, { flags: true }),
);
