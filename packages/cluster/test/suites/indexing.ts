import { get, slice, take } from '@ndkit/indexing';
import { arange, array, greater, IndexError, NDArray, remainder } from '@ndkit/ndarray-core';
import { expectSame } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import * as remote from '../../src/index.ts';
import { cluster, spread } from '../shared-cluster.ts';

const a = arange(60).reshape([5, 3, 4]);
const ints = (values) => array(values, { dtype: 'int64' });
const mask = greater(remainder(a, 7), 3);

describe('indexing', () => {
  test.each(
    [
      [],
      ['1:5:2', '::-1'],
      ['-100::-1'],
      ['100:-100:-2, ..., None'],
      [-1, null, slice(1, 1e30)],
      [1, 2, 3],
      [ints([4, 0, -1, 0])],
      [ints([])],
      [ints(2), 1],
      [
        ':',
        ints([
          [0, 1],
          [2, 0],
        ]),
      ],
      [0, ':', ints([1, 2])],
      [':', 1, ints([1, 2])],
      [null, ':', ints([1, 2]), '...', 0],
      [ints([[0], [4]]), ':', ints([1, 2, 3])],
      [':', ints([0, 2]), ints([3, 1])],
      [mask],
      [get(mask, '...', 0), '1:'],
      ['...', get(mask, 0, 1)],
    ].map((index) => [index]),
  )('get equals the local one, with local and remote arrays (%#)', async (index) => {
    const sent = index.map((entry) => (entry instanceof NDArray ? spread(entry) : entry));
    expectSame(await remote.get(spread(a), ...index).collect(), get(a, ...index));
    if (sent.every((entry, i) => entry === index[i])) return;
    expectSame(await remote.get(spread(a), ...sent).collect(), get(a, ...index));
  });

  test.each([
    [[59, -60, 7], {}],
    [
      [
        [0, 1],
        [3, 3],
      ],
      { axis: -1 },
    ],
    [[7, -9], { axis: 0, mode: 'wrap' }],
    [[7, -9], { axis: 1, mode: 'clip' }],
    [2, { axis: 1 }],
  ])('take(%j, %j) equals the local one', async (indices, options) => {
    for (const sent of [indices, spread(ints(indices))]) {
      expectSame(await remote.take(spread(a), sent, options).collect(), take(a, indices, options));
    }
  });

  test('bad indices are IndexErrors', async () => {
    const x = spread(a);
    const bad = [[5], [[5]], [0.5], [[0.5]], [0, 0, 0, 0], ['...', '...'], [[true]]];
    for (const index of [
      ...bad,
      [
        [0, 1],
        [0, 1, 2],
      ],
    ]) {
      expect(() => remote.get(x, ...index)).toThrow(IndexError);
    }
    await expect(remote.take(x, cluster.array([60n])).collect()).rejects.toThrow(IndexError);
  });

  test('a mask leaves a length unknown until persist', async () => {
    const x = cluster.arange(12, { chunkSize: 4 });
    const high = remote.get(x, remote.greater(x, 6));
    expect([high.shape, high.size]).toEqual([[null], null]);
    expect(() => remote.get(high, '1:')).toThrow(/persist/);
    expect(() => remote.add(high, x)).toThrow(/persist/);
    const twice = remote.get(remote.add(high, high), remote.less(high, 9));
    expect((await twice.collect()).tolist()).toEqual([14, 16]);
    const held = await high.persist();
    expect(held.shape).toEqual([5]);
    expect((await remote.get(held, '::-2').collect()).tolist()).toEqual([11, 9, 7]);
  });

  test('selections by different masks are not paired by chance', async () => {
    const x = cluster.arange(4, { chunkSize: 2 });
    const [p, q] = [0, 3].map((n) => remote.get(x, remote.notEqual(x, n)));
    await expect(remote.add(p, q).collect()).rejects.toThrow(/different masks/);
  });
});
