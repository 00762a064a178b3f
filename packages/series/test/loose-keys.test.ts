import { expect, test } from 'vitest';
import { DataFrame, merge, Series } from '../src/index.ts';

test.each([
  ['string', 'a'],
  ['category', 'a'],
  ['datetime64[ns]', new Date(0)],
] as const)('a column of nulls takes the dtype of a %s column', (dtype, value) => {
  const blank = DataFrame.from({ k: [null] });
  const typed = DataFrame.from({ k: Series.from([value, null], { dtype }), v: [1, 2] });
  const stacked = DataFrame.concat([blank, typed]).column('k');
  expect([stacked.dtype, stacked.tolist()]).toEqual([dtype, [null, value, null]]);
  expect(merge(blank, typed).toDict()).toEqual({ k: [null], v: [2] });
  expect(() => merge(DataFrame.from({ k: [null, 1] }), typed)).toThrow(/cannot merge on 'k'/);
});

test('a number is not silently unequal to the category made from it', () => {
  const years = Series.from([2023n, 2024n, null]).astype('category');
  const searches = [
    () => years.eq(2024),
    () => years.ne(2024),
    () => years.isin([2024]),
    () => years.map(new Map([[2024, 'leap']])),
    () => years.valueCounts().loc(2024),
  ];
  for (const search of searches) expect(search).toThrow(/categories are text/);
  expect(years.eq('2024').tolist()).toEqual([false, true, false]);
  expect(years.isin([null]).tolist()).toEqual([false, false, true]);
});
