// Matrices large enough to span many blocks, and every level of the set that orders a product's row.
import { arange, asarray, remainder } from '@ndkit/ndarray-core';
import { sampleArray, seededRandom } from '@ndkit/testkit';
import { test } from 'vitest';
import { csrMatrix, get, matmul } from '../src/index.ts';
import { expectLikeScipy, withBufsize } from './scipy.ts';

/** The first rows are by far the fullest, and some of the last are empty. */
function skewed(shape, count, dtype) {
  const random = seededRandom(count);
  const draw = (length, power) =>
    asarray(new Int32Array(count).map(() => length * random() ** power));
  const data = sampleArray({ dtype, shape: [count], values: 'small' });
  return csrMatrix({ data, row: draw(shape[0], 4), col: draw(shape[1], 1) }, { shape });
}

test('triplets are sorted and summed in lines of any length', () => {
  const random = seededRandom(1);
  const draw = (length, power) =>
    asarray(new Int32Array(30_000).map(() => length * random() ** power));
  const data = sampleArray({ dtype: 'float64', shape: [30_000], values: 'small' });
  const parts = { data, row: draw(400, 6), col: draw(300, 1) };
  return expectLikeScipy(() => csrMatrix(parts), 'sp.csr_matrix((data, (row, col)))', parts);
});

test.each(['float64', 'int8', 'complex128'])('a wide product of %s agrees with SciPy', (dtype) => {
  const [a, b] = [skewed([30, 200], 400, dtype), skewed([200, 200_000], 5000, dtype)];
  return expectLikeScipy(() => matmul(a, b), 'a @ b', { a, b });
});

test.each(['float64', 'bool', 'complex128'])(
  'rows of any length of %s are copied',
  async (dtype) => {
    const a = skewed([900, 500], 3000, dtype);
    const listed = remainder(arange(0, 7000, 7), 900);
    for (const rows of [listed, asarray([899n, 0n, 450n])]) {
      await expectLikeScipy(() => withBufsize(64, () => get(a, rows)), 'a[rows]', { a, rows });
    }
    await expectLikeScipy(() => a.tocsc(), 'a.tocsc()', { a });
    await expectLikeScipy(() => a.sum({ axis: 1 }), 'a.sum(axis=1).A1', { a });
  },
);
