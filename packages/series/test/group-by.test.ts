import { setbufsize } from '@ndkit/errstate';
import { add, arange, arrayEqual, concatenate, full } from '@ndkit/ndarray-core';
import { forAll, seededRandom } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type Aggregation,
  coargsort,
  DataFrame,
  KeyError,
  MultiIndex,
  Series,
} from '../src/index.ts';
import { columns, dtypesBut, expectLikePandas, sizes, type TestDType } from './like-pandas.ts';

const inPandas = (name: string): string => (name === 'variance' ? 'var' : name);

const twoKeys = fc
  .tuple(dtypesBut(), dtypesBut(), fc.integer({ min: 1, max: 12 }))
  .chain(([a, b, size]) => fc.tuple(columns(a, size), columns(b, size)))
  .map(([a, b]) => DataFrame.from({ a, b, v: arange(a.size) }));

test("groups are pandas', on one key or two of every dtype", () =>
  forAll(
    fc.tuple(twoKeys, fc.constantFrom(['a'], ['a', 'b']), fc.boolean(), fc.boolean()),
    ([df, by, sort, dropna]) =>
      expectLikePandas(
        df.groupBy(by, { sort, dropna }).column('v').sum(),
        'df.groupby(by, sort=sort, dropna=dropna).v.sum()',
        { df, by, sort, dropna },
        // pandas infers a dtype for Python's integers.
        { dtypes: !Object.values(df.dtypes).includes('bigint') },
      ),
    80,
  ));

const ORDER: Aggregation[] = ['size', 'count', 'nunique', 'first', 'last', 'min', 'max'];
const NUMBERS: Aggregation[] = ['sum', 'prod', 'mean', 'median', 'std', 'variance', 'any', 'all'];
const SPANS = [-6_000_000n, 0n, 12_000_000n, 60_000_000n];

test.each<[TestDType, Aggregation[], unknown[]?]>([
  ['float64', [...ORDER, ...NUMBERS], [-1.5, 0, 0.125, 3, 1e3]],
  ['float64', [...ORDER, 'sum', 'mean'], [-Infinity, 1, 2]],
  ['float32', [...ORDER, 'sum', 'mean', 'median']],
  ['int64', [...ORDER, ...NUMBERS], [-7n, 0n, 1n, 12n]],
  ['int64', [...ORDER, 'sum', 'prod']],
  ['uint64', [...ORDER, 'sum']],
  ['bool', [...ORDER, 'sum', 'mean', 'any', 'all']],
  ['string', ORDER],
  ['category', ORDER],
  ['datetime64[ns]', [...ORDER, 'median'], SPANS],
  ['timedelta64[ns]', [...ORDER, 'sum', 'median'], SPANS],
])('the aggregations of %s are those of pandas: %s', (dtype, names, pool) =>
  forAll(
    fc
      .integer({ min: 1, max: 14 })
      .chain((size) => fc.tuple(columns('int8', size), columns(dtype, size, pool))),
    async ([k, v]) => {
      const df = DataFrame.from({ k, v });
      const variables = {
        df,
        plan: Object.fromEntries(names.map((name) => [name, inPandas(name)])),
      };
      const ours = df.groupBy('k').column('v').agg(names);
      await expectLikePandas(ours, "df.groupby('k').v.agg(**plan)", variables, {
        digits: dtype === 'float32' ? 5 : 11,
        // The dtype of pandas' float32 means depends on the number of rows.
        dtypes: dtype !== 'float32',
      });
    },
    15,
  ),
);

test.each([
  [20, 1],
  [8191, 1_000_003],
  [8192, 1_000_003],
  [30_000, 1],
  [30_000, 1_000_003],
])('%i keys that lie %i apart are numbered as they appear, in any block size', (count, step) => {
  const random = seededRandom(count);
  const drawn = Array.from({ length: 40_000 }, (_, row) =>
    row < count ? count - 1 - row : Math.floor(random() * count),
  );
  const valid = drawn.map((_, row) => row < count || row % 97 > 0);
  const expected = new Map<number | null, number>();
  drawn.forEach((key, row) => {
    const label = valid[row] ? (step * key) | 0 : null;
    expected.set(label, (expected.get(label) ?? 0) + 1);
  });
  for (const [dtype, size] of [
    ['int32', 16],
    ['int64', 8192],
  ] as const) {
    const s = Series.from(
      drawn.map((key) => (step * key) | 0),
      { dtype, valid },
    );
    const before = setbufsize(size);
    const counts = s.valueCounts({ sort: false, dropna: false });
    setbufsize(before);
    expect(counts.index.tolist()).toEqual([...expected.keys()]);
    expect(counts.tolist()).toEqual([...expected.values()]);
    const rows = Series.from(arange(s.size), { index: s });
    expect([rows.loc(0).size, rows.loc(null).size]).toEqual([expected.get(0), expected.get(null)]);
  }
});

test('sums of floats are compensated, and those of bigints exact', () => {
  const tenths = DataFrame.from({ k: full(10_000, 1), v: full(10_000, 0.1) });
  expect(tenths.groupBy('k').sum().column('v').tolist()).toEqual([1000]);
  const many = 300_000;
  const k = concatenate([arange(many), arange(many), arange(many)]);
  const v = concatenate([full(many, 0.5), full(many, NaN), arange(many).astype('float64')]);
  const sums = DataFrame.from({ k, v }).groupBy('k').column('v').sum();
  expect(arrayEqual(sums.toNdarray(), add(arange(many), 0.5))).toBe(true);
  const big = Series.from([2n ** 64n, 2n ** 64n, -1n], { dtype: 'bigint' }).groupBy([
    'a',
    'a',
    'b',
  ]);
  expect(big.agg(['sum', 'prod', 'min']).toDict()).toEqual({
    sum: [2n ** 65n, -1n],
    prod: [2n ** 128n, -1n],
    min: [2n ** 64n, -1n],
  });
});

test('a frame is aggregated whole, by a plan, row by row, or group by group', async () => {
  const df = DataFrame.from({
    k: ['b', 'a', null, 'b'],
    j: [1n, 1n, 1n, 2n],
    x: [1, 2, 4, 8],
    s: [...'wxyz'],
  });
  const groups = df.groupBy('k');
  await expectLikePandas(groups.max(), "df.groupby('k').max()", { df });
  await expectLikePandas(groups.size(), "df.groupby('k').size()", { df });
  await expectLikePandas(
    groups.select(['x']).std({ ddof: 0 }),
    "df.groupby('k')[['x']].std(ddof=0)",
    { df },
  );
  await expectLikePandas(
    groups.agg({ x: 'sum', n: ['s', 'nunique'] }),
    "df.groupby('k').agg(x=('x', 'sum'), n=('s', 'nunique'))",
    { df },
  );
  await expectLikePandas(
    groups.column('x').transform('mean'),
    "df.groupby('k').x.transform('mean')",
    { df },
  );
  await expectLikePandas(
    df.column('x').groupBy(df.column('k').iloc('::-1')).sum(),
    'df.x.groupby(df.k[::-1]).sum()',
    { df },
  );
  expect([...groups].map(([key, rows]) => [key, rows.column('x').tolist()])).toEqual([
    ['a', [2]],
    ['b', [1, 8]],
  ]);
  expect(df.groupBy(['k', 'j']).keys).toBeInstanceOf(MultiIndex);
  expect(df.head(0).groupBy('k').column('x').median().size).toBe(0);
  expect(() => groups.mean()).toThrow("mean does not work on the string values of 's'");
  expect(() => groups.agg({ x: 'average' })).toThrow(/must be one of 'size'/);
  expect(() => df.groupBy('z')).toThrow(KeyError);
});

test('rows sort stably by several keys, in either direction, as in pandas', () =>
  forAll(
    fc.tuple(twoKeys, fc.tuple(fc.boolean(), fc.boolean()), fc.constantFrom('first', 'last')),
    async ([df, ascending, naPosition]) => {
      // On several keys, pandas leaves NaN among -inf.
      fc.pre(
        !Object.values(df.toDict({ bigint: true }))
          .flat()
          .includes(-Infinity),
      );
      const sorted = df.sortValues(['a', 'b'], { ascending, naPosition });
      const variables = { df, ascending, naPosition };
      await expectLikePandas(
        sorted,
        "df.sort_values(['a', 'b'], ascending=ascending, na_position=naPosition)",
        variables,
      );
      const order = coargsort([df.column('a'), df.column('b')], { ascending, naPosition });
      expect(order.tolist()).toEqual(sorted.index.tolist());
    },
  ));

test('value counts, distinct values and membership are those of pandas', () =>
  forAll(
    fc
      .tuple(dtypesBut('bigint'), sizes)
      .chain(([dtype, size]) =>
        fc.tuple(columns(dtype, size), columns(dtype, 2), fc.boolean(), fc.boolean()),
      ),
    async ([values, among, dropna, ascending]) => {
      const [s, members] = [Series.from(values, { name: 'x' }), Series.from(among).dropna()];
      // Equal counts may come in any order.
      const counts = s.valueCounts({ dropna, ascending });
      expect(counts.tolist()).toEqual(counts.sortValues({ ascending }).tolist());
      const used = counts.loc(counts.gt(0)).sortIndex();
      await expectLikePandas(
        used,
        's.value_counts(dropna=dropna).loc[lambda n: n > 0].sort_index()',
        { s, dropna },
      );
      await expectLikePandas(Series.from(s.unique()), 'pd.Series(s.unique())', { s });
      await expectLikePandas(s.nunique({ dropna }), 's.nunique(dropna=dropna)', { s, dropna });
      await expectLikePandas(s.isin(members), 's.isin(members)', { s, members });
    },
    60,
  ));
