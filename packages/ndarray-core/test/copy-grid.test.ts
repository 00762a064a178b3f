import { expectLikeNumpy, sampleArray } from '@ndkit/testkit';
import { describe, test } from 'vitest';
import { add, concatenate, zeros } from '../src/index.ts';

// On both sides of a short row, a long row and a tile, and with rows that clash in the cache.
const SHAPES = [
  [300, 7],
  [300, 8],
  [3, 79],
  [3, 80],
  [257, 259],
  [19, 1024],
];

describe.each(['uint8', 'int64', 'complex64'])('%s', (dtype) => {
  test.each(SHAPES)('%i by %i elements move from and to other layouts', async (rows, columns) => {
    const a = sampleArray({ dtype, shape: [rows, columns] });
    const column = sampleArray({ dtype, shape: [columns, 1] });
    const across = () => zeros([columns, rows], { dtype }).T;
    await expectLikeNumpy(() => a.T.copy(), 'a.T', { a });
    await expectLikeNumpy(() => concatenate([a], { out: across() }), 'a', { a });
    await expectLikeNumpy(() => concatenate([a, a], { axis: 1 }), 'np.hstack([a, a])', { a });
    await expectLikeNumpy(() => add(a.T, column), 'a.T + column', { a, column });
  });
});
