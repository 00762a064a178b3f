// The walk-through in the documentation of the Python package multidim-indexing.
import { asarray } from '@ndkit/ndarray-core';
import { expectLikeNumpy, expectSame } from '@ndkit/testkit';
import { expect, test } from 'vitest';
import { MultidimView } from '../src/index.ts';

const B = 256;
const high = B * 64 * 64;
const data = asarray(new Int32Array(high).map((_, i) => i))
  .astype('int64')
  .reshape([B, 64, 64]);

test('a list of indices picks one entry each', () => {
  // biome-ignore format: a table
  const keys = [[0, 5, 3], [2, 7, 5], [100, 23, 45], [3, 6, 4], [4, 2, 1]];
  const expected = keys.map((key) => data.item(...key));
  expect(new MultidimView(data).get(keys).tolist()).toEqual(expected);
});

test('keys for each batch equal those with the batch number in front', async () => {
  // biome-ignore format: a table
  const perBatch = [[-3.5, 0.2], [-4, 0.1], [-7, 0.5], [3, 2]];
  // biome-ignore format: a table
  const valueRanges = [[0, B], [-5, 5], [0, 10]];
  const full = Array.from({ length: B }, (_, b) => perBatch.map((key) => [b, ...key]));
  const view = new MultidimView(data, { valueRanges, invalidValue: -1 });
  expectSame(view.get(Array(B).fill(perBatch)), view.get(full));
  // Batch 128 lies halfway between two nodes, where rounding errors decide in Python.
  const untied = full.toSpliced(128, 1);
  await expectLikeNumpy(
    () => view.get(untied),
    `
    from multidim_indexing.numpy_view import NumpyMultidimView
    data = np.arange(256 * 64 * 64).reshape(256, 64, 64)
    NumpyMultidimView(data, valueRanges)[np.array(untied, float)]`,
    { valueRanges, untied },
  );
});

test.each(['nearest', 'linear'])('%s keys on the boundary are valid', (method) => {
  // biome-ignore format: a table
  const view = new MultidimView(data, { valueRanges: [[-2.5, 5], [0, 4], [0, 10]], method });
  // biome-ignore format: a table
  expect(view.get([[-2.5, 0, 0], [-2.51, 0.5, 0], [5, 4, 10]]).tolist()).toEqual([0, -1, high - 1]);
});
