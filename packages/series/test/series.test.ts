import { arange, ones, ValueError } from '@ndkit/ndarray-core';
import { Categorical } from '@ndkit/strings';
import { forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Series } from '../src/index.ts';
import { columns, dtypesBut, expectLikePandas, labelled, sizes } from './like-pandas.ts';

const SMALL = { int64: [-7n, -1n, 2n, 12n], float64: [-1.5, 0.25, 2, 3], int8: [-3, 1, 2, 5] };
const numbers = fc
  .constantFrom(...Object.keys(SMALL))
  .chain((dtype) => labelled(dtype, SMALL[dtype]));

describe('operators', () => {
  test('align by label as pandas does, with labels that repeat', () =>
    forAll(
      fc.tuple(
        numbers,
        numbers,
        fc.constantFrom('add', 'sub', 'mul', 'div', 'floordiv', 'mod'),
        fc.boolean(),
      ),
      ([a, b, name, fills]) =>
        expectLikePandas(
          a[name](b, fills ? { fillValue: 1 } : {}),
          `a.${name}(b${fills ? ', fill_value=1' : ''})`,
          { a, b },
        ),
      120,
    ));

  test('take one value, or a column', async () => {
    const s = Series.from([-7, null, 4], { dtype: 'int32', name: 'n' });
    await expectLikePandas(s.pow(2).mul(0.5), 's ** 2 * 0.5', { s });
    await expectLikePandas(s.add(Int32Array.of(1, 2, 3)), 's + np.int32([1, 2, 3])', { s });
    expect(s.add(null).isna().all()).toBe(true);
    expect(s.floordiv([0n, 1n, 3n]).tolist()).toEqual([null, null, 1]);
    expect(s.div(0).tolist()).toEqual([-Infinity, NaN, Infinity]);
    expect(Series.from(['a', null]).add('!').tolist()).toEqual(['a!', null]);
    expect(() => s.add([1])).toThrow(/lengths must match/);
    expect(() => s.add('1')).toThrow('add does not work on int32 and string values');
    expect(() => s.lt('1')).toThrow(/no order/);
  });

  test('compare every dtype, and a missing value as NaN', () =>
    forAll(
      fc
        .tuple(dtypesBut('bigint'), sizes)
        .chain(([dtype, size]) =>
          fc.tuple(
            columns(dtype, size),
            columns(dtype, size),
            fc.constantFrom('eq', 'ne', 'lt', 'le', 'gt', 'ge'),
          ),
        ),
      ([x, y, name]) => {
        const [a, b] = [Series.from(x), Series.from(y)];
        return expectLikePandas(a[name](b), `a.${name}(b).fillna(name == 'ne').astype(bool)`, {
          a,
          b,
          name,
        });
      },
    ));

  test("follow Kleene's logic", async () => {
    const states = [true, false, null];
    const a = Series.from(states.flatMap((state) => [state, state, state]));
    const b = Series.from([...states, ...states, ...states]);
    await expectLikePandas(a.and(b), 'a & b', { a, b });
    await expectLikePandas(a.or(b.not()), 'a | ~b', { a, b });
  });

  test('work on times', async () => {
    const t = Series.from(['2024-03-01 12:00', null, '1969-12-31 23:59:59.5'], {
      dtype: 'datetime64[ns]',
    });
    const d = t.sub(new Date('2000-01-01'));
    await expectLikePandas(d, "t - pd.Timestamp('2000-01-01')", { t });
    await expectLikePandas(t.add('1h30min'), "t + pd.Timedelta('1h30min')", { t });
    await expectLikePandas(t.ge('2024-03-01'), "t >= '2024-03-01'", { t });
    await expectLikePandas(d.mul(2).div(0.5).mod('7D'), "(d * 2 / 0.5) % pd.Timedelta('7D')", {
      d,
    });
    await expectLikePandas(d.dt.totalSeconds(), 'd.dt.total_seconds()', { d });
    expect(t.mean()).toEqual(new Date((Date.UTC(2024, 2, 1, 12) - 500) / 2));
    expect(() => t.add('100000D')).toThrow(/out of bounds/);
    expect(() => t.add(t)).toThrow(TypeError);
  });
});

test("reductions are pandas'", () =>
  forAll(
    fc.tuple(
      numbers,
      fc.constantFrom('sum', 'prod', 'min', 'max', 'mean', 'median', 'std', 'variance'),
      fc.boolean(),
    ),
    async ([s, name, skipna]) => {
      const call = `s.${name.replace('variance', 'var')}(skipna=skipna)`;
      await expectLikePandas(s[name]({ skipna }), call, { s, skipna }, { digits: 11 });
      if (s.count() === 0) expect(() => s.argmin()).toThrow(ValueError);
      else
        await expectLikePandas(`${s.argmin()} ${s.idxmax()}`, "f'{s.argmin()} {s.idxmax()}'", {
          s,
        });
    },
    120,
  ));

test("sorting, shifting, filling and stacking are pandas', for every dtype", () =>
  forAll(
    dtypesBut('bigint').chain((dtype) =>
      fc.tuple(labelled(dtype), labelled(dtype), fc.integer({ min: -3, max: 3 })),
    ),
    async ([s, other, periods]) => {
      const ascending = periods > 0;
      const variables = { s, other, periods, ascending };
      await expectLikePandas(
        s.sortValues({ ascending }),
        "s.sort_values(ascending=ascending, kind='stable')",
        variables,
      );
      await expectLikePandas(s.sortIndex(), "s.sort_index(kind='stable')", variables);
      await expectLikePandas(s.shift({ periods }), 's.shift(periods)', variables);
      await expectLikePandas(s.dropna(), 's.dropna()', variables);
      await expectLikePandas(Series.concat([s, other]), 'pd.concat([s, other])', variables);
      expect(s.hasRepeatLabels()).toBe(new Set(s.index.tolist()).size < s.size);
    },
    50,
  ));

test('diff keeps the length, and neither wraps nor rounds first', () => {
  expect(Series.from([1, 4, 9]).diff().tolist()).toEqual([NaN, 3, 5]);
  expect(Series.from(Uint8Array.of(200, 1)).diff().tolist()).toEqual([NaN, -199]);
  expect(
    Series.from([2n ** 60n, 2n ** 60n + 1n])
      .diff({ periods: -1 })
      .tolist(),
  ).toEqual([-1, NaN]);
  expect(
    Series.from([2n ** 62n, -(2n ** 63n)])
      .diff()
      .iat(1),
  ).toBe(-3 * 2 ** 62);
  expect(
    Series.from(BigUint64Array.of(0n, 2n ** 63n, 0n))
      .diff()
      .tolist(),
  ).toEqual([NaN, 2 ** 63, -(2 ** 63)]);
  expect(Series.from([true, true, false]).diff().tolist()).toEqual([null, false, true]);
  expect(
    Series.from([new Date(0), new Date(5)])
      .diff()
      .tolist(),
  ).toEqual([null, 5_000_000n]);
});

test('fillna takes a value, a column or a series', () => {
  const data = Series.from([1, NaN, 3, NaN, 5]);
  expect(data.fillna(ones(5)).tolist()).toEqual([1, 1, 3, 1, 5]);
  expect(data.fillna(Series.from(ones(5))).tolist()).toEqual([1, 1, 3, 1, 5]);
  expect(data.fillna(100).tolist()).toEqual([1, 100, 3, 100, 5]);
  expect(data.fillna(Series.from([7], { index: [3] })).tolist()).toEqual([1, NaN, 3, 7, 5]);
  expect([data.hasnans(), data.fillna(0).hasnans()]).toEqual([true, false]);
  const s = Series.from([1, 2, NaN], { index: [1, 2, 4] });
  expect([s.isnull().at(4), s.notnull().tolist()]).toEqual([true, [true, true, false]]);
});

test('map takes an object, a Map, a series or a function', () => {
  const s = Series.from([2n, 3n, 2n, 3n, 4n]);
  expect(s.map({ 4: 25, 2: 30, 1: 7, 3: 5 }).tolist()).toEqual([30, 5, 30, 5, 25]);
  expect(s.map(Series.from([...'abcd'], { index: [4, 2, 1, 3] })).tolist()).toEqual([...'bdbda']);
  expect(s.map(new Map([[4, true]])).tolist()).toEqual([null, null, null, null, true]);
  expect(s.map((value) => `#${value}`).iat(0)).toBe('#2');
  expect(Series.from(['constructor', 'a']).astype('category').map({ a: 1 }).tolist()).toEqual([
    NaN,
    1,
  ]);
  expect(() => s.map(Series.from([1, 2], { index: [2, 2] }))).toThrow(/no label repeats/);
});

test('isin takes lists of another type, sets and missing values', () => {
  expect(Series.from([1n, 2n, null]).isin([2, 2.5, null]).tolist()).toEqual([false, true, true]);
  expect(
    Series.from(['a', 'b'])
      .isin(new Set(['b']))
      .tolist(),
  ).toEqual([false, true]);
  expect(Series.from([1, NaN]).isin(['1']).tolist()).toEqual([false, false]);
  expect(Series.from([1]).isin([]).tolist()).toEqual([false]);
});

test('valueCounts puts the most frequent first, and equal ones as they appear', () => {
  const counts = Series.from([3, 2, 1, 2, 1, 1, NaN, 4]).valueCounts();
  expect([counts.index.tolist(), counts.tolist()]).toEqual([
    [1, 2, 3, 4],
    [3, 2, 1, 1],
  ]);
  const categories = Series.from(Categorical.from([...'abacba'], { categories: [...'dcba'] }));
  expect(categories.valueCounts().tolist()).toEqual([3, 2, 1, 0]);
  expect(
    Series.from([...'abbb'])
      .valueCounts({ normalize: true, sort: false })
      .tolist(),
  ).toEqual([0.25, 0.75]);
});

test('series are set side by side by label', async () => {
  const a = Series.from([1, 2], { index: ['y', 'x'], name: 'a' });
  const b = Series.from(['p', 'q'], { index: ['z', 'y'] });
  await expectLikePandas(Series.concat([a, b], { axis: 1 }), 'pd.concat([a, b], axis=1)', { a, b });
  const frame = Series.concat([a, [['x'], [5]]], {
    axis: 1,
    indexLabels: ['key'],
    valueLabels: ['u', 'v'],
  });
  expect(frame.toDict()).toEqual({ key: ['y', 'x'], u: [1, 2], v: [NaN, 5] });
  expect(a.toDataFrame({ indexLabels: ['k'], valueLabel: 'v' }).columns).toEqual(['k', 'v']);
  expect(() => Series.concat([a], { axis: 2 })).toThrow(ValueError);
});

test('JSON holds the values', () => {
  const s = Series.from([1n, null], { name: 'n' });
  expect(JSON.stringify([s, s.values, s.toDataFrame(), s.toDataFrame().row(0)])).toBe(
    '[[1,null],[1,null],[{"n":1},{"n":null}],{"n":1}]',
  );
  expect([...s]).toEqual([1, null]);
});

test('memoryUsage counts values and labels', () => {
  const s = Series.from(arange(3));
  expect([s.memoryUsage(), s.memoryUsage({ index: false })]).toEqual([48, 24]);
  expect(Series.from(arange(3000)).memoryUsage({ unit: 'KB' })).toBe(46.875);
});

test('str works on strings and categories', async () => {
  for (const dtype of ['string', 'category'] as const) {
    const s = Series.from(['apple', 'banana', null, 'apricot'], { dtype, index: [...'wxyz'] });
    expect(s.str.startswith('a').tolist()).toEqual([true, false, false, true]);
    expect(s.str.endswith(['e', 't']).at('z')).toBe(true);
    expect(s.str.len().tolist()).toEqual([5, 6, null, 7]);
    await expectLikePandas(s.str.contains('(?:an){2}'), "s.str.contains('(?:an){2}', na=False)", {
      s,
    });
    for (const name of ['upper', 'lower', 'title', 'capitalize']) {
      await expectLikePandas(s.str[name](), `s.astype('str').str.${name}()`, { s });
    }
  }
  expect(() => Series.from([1]).str).toThrow(/strings or categories/);
});

test('dt rounds and reads times as pandas does', () => {
  const times = fc.oneof(
    fc.bigInt({ min: -(2n ** 62n), max: 2n ** 62n }),
    fc.integer({ min: -99, max: 99 }).map((k) => BigInt(k) * 30_000_000_000n),
    fc.constant(null),
  );
  return forAll(
    fc.tuple(
      fc.array(times),
      fc.constantFrom('datetime64[ns]', 'timedelta64[ns]'),
      fc.constantFrom('floor', 'ceil', 'round'),
      fc.constantFrom('D', 'h', 'min', '15min', '1h30min', 's', 'ms', '7ns'),
      fc.constantFrom('year', 'month', 'day', 'dayofweek', 'hour', 'minute', 'second'),
    ),
    async ([values, dtype, name, freq, field]) => {
      const s = Series.from(values, { dtype });
      await expectLikePandas(s.dt[name](freq), `s.dt.${name}(freq)`, { s, freq });
      if (dtype === 'datetime64[ns]')
        await expectLikePandas(s.dt[field], `s.dt.${field}.astype('Int32')`, { s });
    },
  );
});

test('dt refuses a frequency that is not fixed', () => {
  const s = Series.from([1_000_000_000_000n], { dtype: 'datetime64[ns]' });
  expect(s.dt.floor('D').tolist()).toEqual([new Date(0)]);
  for (const freq of ['M', 'm', 'W', 'ME', '0s', '-1h', '', 5])
    expect(() => s.dt.floor(freq)).toThrow(ValueError);
  expect(() => Series.from([1]).dt).toThrow(TypeError);
});
