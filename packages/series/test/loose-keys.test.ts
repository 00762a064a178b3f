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

test('a named level of the index serves as a key', () => {
  const df = DataFrame.from({ k: ['b', 'a', 'b'], v: [1, 2, 3] });
  const totals = df.groupBy('k').sum();
  expect(merge(df, totals, { on: 'k' }).toDict()).toEqual({
    k: ['b', 'a', 'b'],
    v_x: [1, 2, 3],
    v_y: [4, 2, 4],
  });
  expect(merge(totals, df, { on: 'k' }).columns).toEqual(['k', 'v_x', 'v_y']);
  expect(df.setIndex('k').groupBy('k').sum().equals(totals)).toBe(true);
  expect(df.setIndex(['k', 'v']).groupBy('k').size().tolist()).toEqual([1, 2]);
  expect(df.setIndex('k').sortValues('k').column('v').tolist()).toEqual([2, 1, 3]);
});

test('a list of aggregations for one column is told how to name them', () => {
  const groups = DataFrame.from({ k: [1], v: [2] }).groupBy('k');
  expect(() => groups.agg({ v: ['sum', 'mean'] })).toThrow("{ total: ['v', 'sum'] }");
});
