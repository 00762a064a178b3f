import { expect, test } from 'vitest';
import * as sorting from '../src/index.ts';

test('the exports are pinned', () => {
  // biome-ignore format: a list
  expect(Object.keys(sorting).sort()).toEqual([
    'argpartition', 'argsort', 'intersect1d', 'isin', 'lexsort', 'median', 'nanmedian',
    'nanpercentile', 'nanquantile', 'partition', 'percentile', 'quantile', 'searchsorted',
    'setdiff1d', 'setxor1d', 'sort', 'union1d', 'unique', 'uniqueAll', 'uniqueCounts',
    'uniqueInverse', 'uniqueValues',
  ]);
});
