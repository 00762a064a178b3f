import { slice } from '@ndkit/indexing';
import { arange, IndexError, ones, ValueError } from '@ndkit/ndarray-core';
import { Categorical } from '@ndkit/strings';
import { forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Index, KeyError, MultiIndex, Series } from '../src/index.ts';
import { columns, dtypesBut, expectLikePandas, labelled, sizes } from './like-pandas.ts';

const SMALL = { int64: [-7n, -1n, 2n, 12n], float64: [-1.5, 0.25, 2, 3], int8: [-3, 1, 2, 5] };
const numbers = fc
  .constantFrom(...Object.keys(SMALL))
  .chain((dtype) => labelled(dtype, SMALL[dtype]));

describe('selection', () => {
  test('by label gives every row of each label, in the order asked for', () =>
    forAll(
      fc
        .tuple(dtypesBut('bool', 'bigint'), fc.integer({ min: 1, max: 9 }))
        .chain(([dtype, size]) =>
          fc.tuple(columns(dtype, size), fc.array(fc.nat(size - 1), { maxLength: 4 })),
        ),
      async ([labels, picks]) => {
        const s = Series.from(arange(labels.size), { index: labels });
        const keys = Series.from(labels.take(picks)).dropna();
        await expectLikePandas(s.loc(keys.values), 's.loc[keys.array]', { s, keys });
        await expectLikePandas(s.locate(keys.values), 's[s.index.isin(keys.array)]', { s, keys });
      },
      60,
    ));

  test('takes labels as JS values of any fitting type', () => {
    expect(Series.from([1, 2]).at(1)).toBe(2);
    expect(Series.from([1, 2]).loc([1n, 0]).tolist()).toEqual([2, 1]);
    expect(() => Series.from([1, 2]).at(0.5)).toThrow(KeyError);
    expect(() => Series.from([1, 2]).at('0')).toThrow(KeyError);
    expect(
      Series.from([1, 2], { index: [NaN, -0] })
        .loc([0, null])
        .tolist(),
    ).toEqual([2, 1]);
    const days = Series.from([1, 2], { index: [new Date(0), new Date('2024-03-01')] });
    expect([days.at('2024-03-01'), days.at(new Date(0))]).toEqual([2, 1]);
    const wide = Series.from([1, 2], { index: Index.from([2n ** 70n, 5n], { dtype: 'bigint' }) });
    expect([wide.at(2n ** 70n), wide.at(5), wide.locate(2n ** 200n).size]).toEqual([1, 2, 0]);
    const labels = Array.from({ length: 100 }, (_, k) => `row ${k}`);
    const named = Series.from(arange(100), { index: labels });
    expect(labels.map((label) => named.at(label))).toEqual(named.tolist());
    expect(() => named.at('row 100')).toThrow("the label 'row 100' is not in the index");
    expect(() => Series.from([1, 2], { index: ['a', 'a'] }).at('a')).toThrow(/use loc/);
  });

  test('by position and by mask', () => {
    const s = Series.from([10, 20, 30, 40], { index: [...'abcd'] });
    const labelsOf = ({ index }: Series) => index.tolist().join('');
    const picks = [
      -1,
      [2, -4],
      [],
      '1::2',
      slice(null, null, -2),
      slice(9, 9),
      [true, false, false, true],
    ];
    expect(picks.map((pick) => labelsOf(s.iloc(pick)))).toEqual([
      'd',
      'ca',
      '',
      'bd',
      'db',
      '',
      'ad',
    ]);
    expect(
      [s.head(2), s.head(-1), s.tail(9), s.tail(-3), s.tail(0), s.topn(2)].map(labelsOf),
    ).toEqual(['ab', 'abc', 'abcd', 'd', '', 'dc']);
    expect(labelsOf(s.loc(s.gt(15).iloc('::-1')))).toBe('bcd');
    expect(s.iat(-2)).toBe(30);
    for (const bad of [4, [0, -5], [2n ** 32n], [true]])
      expect(() => s.iloc(bad)).toThrow(IndexError);
    expect(() => s.loc(s.gt(15).head(2))).toThrow(IndexError);
    expect(() => s.iloc([0.5])).toThrow(TypeError);
  });

  test('in a MultiIndex', () => {
    const index = MultiIndex.fromArrays(
      [
        [1, 1, 2],
        ['red', 'blue', 'red'],
      ],
      { names: ['num', 'color'] },
    );
    const s = Series.from([10, 20, 30], { index });
    expect(s.at([1, 'blue'])).toBe(20);
    expect(
      s
        .loc([
          [2, 'red'],
          [1, 'red'],
        ])
        .tolist(),
    ).toEqual([30, 10]);
    expect(
      s
        .locate([
          [2, 'blue'],
          [1, 'blue'],
        ])
        .index.tolist(),
    ).toEqual([[1, 'blue']]);
    expect(index.lookup([2, 'red']).tolist()).toEqual([false, false, true]);
    expect(s.idxmax()).toEqual([2, 'red']);
    expect(index.toDict().color.tolist()).toEqual(['red', 'blue', 'red']);
    const longer = index.concat(MultiIndex.fromTuples([[3, 'red']], { names: ['num', null] }));
    expect([longer instanceof MultiIndex, longer.size, longer.names]).toEqual([
      true,
      4,
      ['num', null],
    ]);
    expect(() => s.at([1])).toThrow(/array of 2 values/);
    expect(() => index.concat([1])).toThrow(/2 and 1 levels/);
  });

  test('locate looks the values of a series up, and keeps its labels', () => {
    const found = Series.from(['x', 'y'], { index: [1, 2] }).locate(
      Series.from([2, 3], { index: ['p', 'q'] }),
    );
    expect([found.index.tolist(), found.tolist()]).toEqual([
      ['p', 'q'],
      ['y', null],
    ]);
  });
});

test('withLoc and withIloc change a copy, and refuse what the dtype cannot hold', () => {
  const s = Series.from([1, 2, 3], { dtype: 'int8', index: [...'aba'] });
  expect(s.withLoc('a', 0).tolist()).toEqual([0, 2, 0]);
  expect(s.withIloc([2, 0], [null, 7]).tolist()).toEqual([7, 2, null]);
  expect(s.withLoc(s.gt(1), 9).dtype).toBe('int8');
  for (const value of [0.5, 300, 'x'])
    expect(() => s.withIloc(0, value)).toThrow(/int8 column cannot hold/);
  expect(() => s.withIloc([0, 1], [1])).toThrow(ValueError);
  expect(s.tolist()).toEqual([1, 2, 3]);
  const sizes = Series.from(Categorical.from(['S', null, 'M']));
  expect(sizes.fillna('M').astype('string').tolist()).toEqual(['S', 'M', 'M']);
  expect(sizes.fillna('M').dtype).toBe('category');
  expect(() => sizes.fillna('L')).toThrow(/add it to the categories/);
});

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
