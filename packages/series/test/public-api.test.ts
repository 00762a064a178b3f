import { expect, test } from 'vitest';
import * as series from '../src/index.ts';

test('the exports are pinned', () => {
  // biome-ignore format: a list
  expect(Object.keys(series).sort()).toEqual([
    'Column', 'DataFrame', 'Index', 'KeyError', 'MultiIndex', 'Row', 'Series', 'coargsort',
    'computeJoinSize', 'genRanges', 'joinOnEqWithDt', 'merge',
  ]);
});
