import { arange, asarray, eye, ones } from '@ndkit/ndarray-core';
import { arrays, expectSame, forAll, seededRandom } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, csrMatrix, matmul, multiply, negative, subtract } from '../src/index.ts';
import {
  anyMatrix,
  expectLikeScipy,
  make,
  matrices,
  side,
  storable,
  withBufsize,
} from './scipy.ts';

const CLOSE = { rtol: 1e-5, atol: 1e-4 };
const sides = fc.tuple(side, side, side);

test('products with vectors and arrays, on either side, agree with SciPy', () =>
  forAll(
    fc
      .tuple(sides, fc.boolean(), fc.constantFrom('small' as const, 'special' as const))
      .chain(([[n, k, m], isVector, values]) =>
        fc.tuple(
          matrices([n, k], storable, values),
          arrays({ shape: isVector ? [k] : [k, m], values }),
        ),
      ),
    async ([a, x]) => {
      await expectLikeScipy(() => withBufsize(16, () => matmul(a, x)), 'a @ x', { a, x }, CLOSE);
      await expectLikeScipy(() => matmul(x.T, a.T), 'x.T @ a.T', { a, x }, CLOSE);
    },
    150,
  ));

function scattered(format: 'csr' | 'csc', shape: number[], count: number, seed: number) {
  const random = seededRandom(seed);
  // Skewed, so that there are long lines as well as runs of empty ones.
  const draw = (length: number) => new Int32Array(count).map(() => random() ** 6 * length);
  const data = new Float64Array(count).map(() => Math.ceil(random() * 9));
  return make[format]({ data, row: draw(shape[0]), col: draw(shape[1]) }, { shape });
}

test.each(['csr', 'csc'] as const)(
  '%s products do not depend on blocks or batches',
  async (format) => {
    const a = scattered(format, [2000, 1500], 3000, 1);
    for (const x of [arange(1500), arange(4500).reshape([1500, 3])]) {
      for (const size of [16, 8192]) {
        await expectLikeScipy(() => withBufsize(size, () => matmul(a, x)), 'a @ x', { a, x });
      }
    }
    await expectLikeScipy(() => matmul(a, a.T), 'a @ a.T', { a });
  },
);

test('a dense operand too wide for one panel is taken in several', () => {
  const x = arange(1200 * 1000, { dtype: 'float64' }).reshape([1200, 1000]);
  const product = matmul(csrMatrix(eye(1200)), x);
  expect(Buffer.from(product.data.buffer).equals(Buffer.from(x.data.buffer))).toBe(true);
});

test('sparse products agree with SciPy', () =>
  forAll(
    sides.chain(([n, k, m]) => fc.tuple(matrices([n, k]), matrices([k, m]))),
    ([a, b]) => expectLikeScipy(() => matmul(a, b), 'a @ b', { a, b }, CLOSE),
  ));

test('sparse sums, differences and element-wise products agree with SciPy', () =>
  forAll(
    fc
      .tuple(side, side)
      .chain((shape) => fc.tuple(matrices(shape, storable, 'special'), matrices(shape))),
    async ([a, b]) => {
      await expectLikeScipy(() => add(a, b), 'a + b', { a, b }, { atol: 0 });
      await expectLikeScipy(() => multiply(a, b), 'a.multiply(b)', { a, b }, CLOSE);
      if (a.dtype === 'bool') return;
      await expectLikeScipy(() => subtract(a, b), 'a - b', { a, b }, { atol: 0 });
      await expectLikeScipy(() => negative(a), '-a', { a });
    },
  ));

test('dense and scalar operands', async () => {
  const a = csrMatrix(
    asarray(
      [
        [0, 2, 0],
        [3, 0, 4],
      ],
      { dtype: 'float32' },
    ),
  );
  const x = arange(3);
  await expectLikeScipy(() => add(a, x), 'a + x', { a, x });
  await expectLikeScipy(() => subtract(x, a), 'x - a', { a, x });
  await expectLikeScipy(() => multiply(x, a), 'a.multiply(x).tocsr()', { a, x });
  await expectLikeScipy(() => multiply(a, 0.5), 'a * 0.5', { a });
  expect(subtract(a, a).nnz).toBe(0);
  expect(() => add(a, 1)).toThrow(/would fill/);
  expect(() => add(a, a.T)).toThrow(/one shape; got \(2, 3\) and \(3, 2\)/);
  expect(() => add(x, x)).toThrow(/needs a sparse operand/);
  expect(() => matmul(a, [1, 2])).toThrow(/got \(2, 3\) and \(2,\)/);
  expect(() => matmul(a, 2)).toThrow(/matmul takes shapes/);
  expect(() => matmul(x as never, x)).toThrow(/needs a sparse operand/);
});

test('sums and means agree with SciPy', () =>
  forAll(fc.tuple(anyMatrix(), fc.constantFrom(null, 0, 1, -1, -2, 2)), async ([a, axis]) => {
    const python = (name: string) => `sp.csr_array(a).${name}(axis=${axis ?? 'None'})`;
    if (axis === 2) return expect(() => a.sum({ axis })).toThrow(/axis 2/);
    await expectLikeScipy(() => a.sum({ axis }), python('sum'), { a }, CLOSE);
    if (!a.shape.includes(0))
      await expectLikeScipy(() => a.mean({ axis }), python('mean'), { a }, CLOSE);
  }));

test('sums take dtype and keepdims, and keep small terms', () => {
  const a = csrMatrix(ones([2, 200], { dtype: 'int8' }));
  expectSame(
    a.sum({ axis: 1, dtype: 'int8', keepdims: true }),
    asarray([[-56], [-56]], { dtype: 'int8' }),
  );
  expect(a.mean({ keepdims: true }).tolist()).toEqual([[1]]);
  expect(
    csrMatrix(new Float32Array([2 ** 24, 1, 1]))
      .sum({ axis: 1 })
      .item(),
  ).toBe(2 ** 24 + 2);
});
