import { inspect } from 'node:util';
import { ix_, slice } from '@ndkit/indexing';
import { arange, array, asarray, ones, scope, zeros } from '@ndkit/ndarray-core';
import { arrays, expectSame, forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cscMatrix, csrMatrix, find, get, SparseMatrix } from '../src/index.ts';
import {
  anyMatrix,
  expectLikeScipy,
  formats,
  make,
  matrices,
  side,
  storable,
  thinned,
} from './scipy.ts';

const ints = (values: number[]) => array(values, { dtype: 'int32' });

test('dense arrays of any layout, dtype and values convert as in SciPy', () =>
  forAll(
    fc.tuple(
      formats,
      fc.tuple(side, side).chain((shape) => thinned(shape, storable, 'special')),
    ),
    ([format, dense]) =>
      expectLikeScipy(() => make[format](dense), `sp.${format}_matrix(dense)`, { dense }),
  ));

test('triplets are sorted and their duplicates summed, in short and long lines', () =>
  forAll(
    fc.constantFrom(0, 1, 9, 300).chain((n) =>
      fc.record({
        format: formats,
        data: arrays({ dtype: storable, shape: [n], values: 'small' }),
        row: fc.array(fc.nat(2), { minLength: n, maxLength: n }).map(ints),
        col: fc.array(fc.nat(40), { minLength: n, maxLength: n }).map(ints),
      }),
    ),
    ({ format, ...parts }) =>
      expectLikeScipy(
        () => make[format](parts, { shape: [3, 41] }),
        `sp.${format}_matrix((data, (row, col)), shape=(3, 41))`,
        parts,
        { atol: 1e-3 },
      ),
  ));

test('compressed arrays are copied, sorted and summed, and give the shape', () => {
  const parts = { data: array([1, 2, 3]), indices: ints([2, 0, 2]), indptr: ints([0, 3, 3]) };
  expect(csrMatrix(parts).toarray().tolist()).toEqual([
    [2, 0, 4],
    [0, 0, 0],
  ]);
  expect(cscMatrix(parts).shape).toEqual([3, 2]);
  expect(parts.indices.tolist()).toEqual([2, 0, 2]);
  expect(csrMatrix([0, 1]).shape).toEqual([1, 2]);
  expect(csrMatrix(ones([1, 1], { dtype: 'float16' })).dtype).toBe('float32');
});

test.each([
  [{ data: [1], row: [2], col: [0] }, /row must be at least 0 and below 2; got 2/],
  [{ data: [1], row: [0], col: [-1] }, /col must be .* got -1/],
  [{ data: [1], row: [2n ** 32n], col: [0] }, /got 4294967296/],
  [{ data: [1], row: [0.5], col: [0] }, /row must hold integers/],
  [{ data: [1, 2], row: [0], col: [0, 1] }, /row must have shape \(2,\)/],
  [{ data: [[1]], row: [0], col: [0] }, /data must have shape/],
  [{ data: [1], indices: [2], indptr: [0, 1, 1] }, /indices must be .* below 2/],
  [{ data: [1], indices: [0], indptr: [0, 1] }, /indptr must have shape \(3,\)/],
  [{ data: [1], indices: [0], indptr: [1, 1, 1] }, /indptr must run from 0 to 1/],
  [{ data: [1], indices: [0], indptr: [0, 0, 0] }, /indptr must run from 0 to 1/],
  [{ data: [1], rows: [0], col: [0] }, /got the keys/],
  [[[1, 2, 3]], /shape is \(2, 2\), but the matrix has \(1, 3\)/],
  [[[[1]]], /two axes/],
])('invalid structure is refused: %#', (source, message) => {
  expect(() => csrMatrix(source as never, { shape: [2, 2] })).toThrow(message);
});

test('other misuse is refused', () => {
  expect(() => csrMatrix({ data: [1, 2], indices: [0, 1], indptr: [0, 2, 1, 2] })).toThrow(
    /must not decrease/,
  );
  expect(() => csrMatrix({ data: [], row: [], col: [] })).toThrow(/cannot be inferred/);
  expect(() => csrMatrix([[1]], { shape: [2 ** 31, 1] })).toThrow(/two lengths of at most/);
  expect(() => csrMatrix([[1]]).indices.fill(3)).toThrow(/read-only/);
  expect(() => new SparseMatrix([[1]] as never)).toThrow(/not with new/);
});

test('conversions, transposes, diagonals and find agree with SciPy', () =>
  forAll(
    fc.tuple(anyMatrix(), fc.integer({ min: -8, max: 8 })),
    async ([a, k]) => {
      await expectLikeScipy(() => a.tocsr(), 'a.tocsr()', { a });
      await expectLikeScipy(() => cscMatrix(a), 'a.tocsc()', { a });
      await expectLikeScipy(() => a.T, 'a.T', { a });
      await expectLikeScipy(() => a.toarray(), 'a.toarray()', { a }, { atol: 0 });
      await expectLikeScipy(() => a.diagonal({ k }), `a.diagonal(${k})`, { a }, { atol: 0 });
      await expectLikeScipy(() => find(a), `dict(zip(['row', 'col', 'data'], sp.find(a)))`, { a });
    },
    40,
  ));

test('a transpose shares its values, a copy does not, and both outlive a scope', () => {
  const a = scope(() => csrMatrix(arange(400).reshape([20, 20])).T);
  const [view, copy] = [a.T, a.copy()];
  a.data.fill(5);
  expect([view.item(-1, -1), copy.item(-1, -1), a.item(0, 0)]).toEqual([5, 399, 0]);
  expect(() => a.item(20, 0)).toThrow(/index 20 is out of bounds for axis 0/);
  expect(csrMatrix([[2n ** 60n]]).itemBigInt(0, 0)).toBe(2n ** 60n);
});

test('a matrix may have more places than a dense array', () => {
  const a = csrMatrix({ data: [7], row: [1], col: [2e9] }, { shape: [3, 2e9 + 1] });
  expect([a.item(1, -1), get(a, ':', '::-2').item(1, 0), a.sum()]).toEqual([7, 7, 7]);
  expect(() => a.toarray()).toThrow(/elements/);
});

const bound = fc.option(fc.integer({ min: -7, max: 7 }));
const entries = (length: number) =>
  fc.oneof(
    fc
      .tuple(bound, bound, fc.constantFrom(1, 1, 2, -1, -3))
      .map((p) => p.map((x) => x ?? '').join(':')),
    fc.constant(':'),
    fc.integer({ min: -length, max: length }).map(String),
    fc
      .array(fc.integer({ min: -length, max: length - 1 }), { maxLength: 6 })
      .map((list) => `[${list}]`),
    fc
      .array(fc.constantFrom('True', 'False'), { minLength: length, maxLength: length })
      .map((list) => `[${list}]`),
  );

test('rows and columns are selected as from a dense matrix', () =>
  forAll(
    fc
      .tuple(matrices([5, 6]), entries(5), entries(6))
      .filter(([, r, c]) => r[0] !== '[' || c[0] !== '['),
    ([a, rows, columns]) =>
      expectLikeScipy(
        () => get(a, rows, columns),
        `type(a)(a.toarray()[np.ix_(np.ravel(np.arange(5)[${rows}]), np.ravel(np.arange(6)[${columns}]))])`,
        { a },
        { atol: 0 },
      ),
    200,
  ));

test('two index arrays pair up, and ix_ selects a block, as in SciPy', async () => {
  const a = csrMatrix(arange(12).reshape([3, 4]));
  await expectLikeScipy(
    () => get(a, [0, 2, 0], [0, -1, 1]),
    'sp.csr_matrix(a[[0, 2, 0], [0, -1, 1]])',
    { a },
  );
  await expectLikeScipy(() => get(a, ...ix_([2, 0], [3, 0, 3])), 'a[np.ix_([2, 0], [3, 0, 3])]', {
    a,
  });
  for (const shape of [
    [2, 2],
    [1, 4],
    [4, 1],
  ]) {
    const rows = array([2n, 0n, 1n, 2n]).reshape(shape);
    await expectLikeScipy(() => get(a, rows, 1), 'sp.csr_matrix(a.toarray()[rows, 1])', {
      a,
      rows,
    });
  }
  await expectLikeScipy(() => get(a, '..., 1'), 'a[..., 1]', { a });
  await expectLikeScipy(() => get(a, slice(1, 3)), 'a[1:3]', { a });
  for (const index of [
    [
      [0, 1],
      [0, 1, 2],
    ],
    [0, 0, 0],
    [null],
    [[true]],
    [[0.5]],
    [[3]],
  ]) {
    expect(() => get(a, ...index)).toThrow(expect.objectContaining({ name: 'IndexError' }));
  }
});

test('printing is SciPy’s, and summarises', async () => {
  const dense = [
    zeros([2, 2]),
    array([
      [0.1, 0],
      [0, 1e20],
    ]),
    arange(80).reshape([8, 10]),
    asarray([[true]]),
  ];
  for (const a of dense.flatMap((d) => [csrMatrix(d), cscMatrix(d)])) {
    await expectLikeScipy(() => `${a}`, 'str(a)', { a });
    expectSame(inspect(a), `${a}`);
  }
  expect(csrMatrix([[1, 2, 3]]).toString({ maxprint: 2 })).toMatch(
    /\(0, 0\)\t1.0\n {2}:\t:\n {2}\(0, 2\)\t3.0$/,
  );
});
