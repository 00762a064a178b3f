import { arange, array, scope } from '@ndkit/ndarray-core';
import { Column, DataFrame, Index, MultiIndex, Series } from '@ndkit/series';
import { Categorical, Strings } from '@ndkit/strings';
import { describe, expect, test } from 'vitest';
import { fromPandas, toPandas } from '../src/pandas.ts';
import { py } from './python.ts';

py.run('import datetime, decimal, numpy as np, pandas as pd, pyarrow as pa');

const DAY = 86_400_000_000_000n;
const INTEGERS = [
  'int8',
  'int16',
  'int32',
  'int64',
  'uint8',
  'uint16',
  'uint32',
  'uint64',
] as const;
const FLOATS = ['float16', 'float32', 'float64'] as const;
const sizes = Categorical.from(['M', null, 'S'], { categories: ['S', 'M', 'L'], ordered: true });

/** Each column beside the pandas array that it stands for. */
const PAIRS: [string, Column][] = [
  ...[...INTEGERS, ...FLOATS].map((dtype): [string, Column] => [
    `np.array([1, 0, 3], '${dtype}')`,
    Column.from([1, 0, 3], { dtype }),
  ]),
  ...INTEGERS.map((dtype): [string, Column] => [
    `pd.array([1, None, 3], '${dtype.replace('u', 'U').replace('i', 'I')}')`,
    Column.from([1, null, 3], { dtype }),
  ]),
  [
    "pd.array([2**63 - 1, None, -2**63], 'Int64')",
    Column.from([2n ** 63n - 1n, null, -(2n ** 63n)]),
  ],
  ['np.array([0.5, np.nan, -np.inf])', Column.from([0.5, NaN, -Infinity])],
  ['np.array([True, False, True])', Column.from([true, false, true])],
  ["pd.array([True, None, False], 'boolean')", Column.from([true, null, false])],
  ["pd.array(['é\\0😀', None, ''], 'str')", Column.from(['é\0😀', null, ''])],
  ["pd.array([None] * 3, 'str')", Column.from(Strings.from([null, null, null]))],
  ["pd.Categorical(['M', None, 'S'], ['S', 'M', 'L'], True)", Column.from(sizes)],
  ["pd.Categorical(['b', 'a', 'b'])", Column.from(Categorical.from(['b', 'a', 'b']))],
  ["np.array([1, 'NaT', -5], 'M8[ns]')", Column.from([1n, null, -5n], { dtype: 'datetime64[ns]' })],
  ["np.array([1, 2, 3], 'M8[ns]')", Column.from([1n, 2n, 3n], { dtype: 'datetime64[ns]' })],
  [
    "np.array([1, 'NaT', -5], 'm8[ns]')",
    Column.from([1n, null, -5n], { dtype: 'timedelta64[ns]' }),
  ],
  ['np.array([-2**90, None, 1])', Column.from([-(2n ** 90n), null, 1n], { dtype: 'bigint' })],
];

function contents(column: Column) {
  const { dtype, values } = column;
  const order = values instanceof Categorical && [values.categories.tolist(), values.ordered];
  return { dtype, order, values: column.tolist({ bigint: true }) };
}

const read = (source: string) => fromPandas<Series>(py.eval(source));

describe.each(PAIRS)('%s', (source, column) => {
  test('crosses both ways as a series, whole and in part', () => {
    for (const rows of [
      [0, 1, 2],
      [2, 1],
    ]) {
      const series = Series.from(column.take(rows), { name: 'x' });
      const expected = py.eval(`pd.Series((${source})[rows], name='x')`, { rows });
      py.run`pd.testing.assert_series_equal(${toPandas(series)}, ${expected}, check_exact=True)`;
      const back = fromPandas<Series>(expected);
      expect([contents(back.values), back.name]).toEqual([contents(series.values), 'x']);
      expect(back.index.isRange).toBe(true);
    }
  });

  test('crosses both ways without rows', () => {
    const back = fromPandas<Series>(toPandas(Series.from(column.take([]))));
    expect([back.dtype, back.size]).toEqual([column.is('bigint') ? 'string' : column.dtype, 0]);
  });

  test('crosses both ways as an index, and as a level of one', () => {
    const expected = contents(column.dtype === 'float16' ? column.astype('float32') : column);
    const plain = fromPandas<Index>(toPandas(Index.from(column, { name: 'k' })));
    expect([contents(plain.toColumn()), plain.name]).toEqual([expected, 'k']);
    const multi = MultiIndex.fromArrays([['a', 'a', 'b'], column], { names: [null, 'k'] });
    const back = fromPandas<MultiIndex>(toPandas(multi));
    expect(back).toBeInstanceOf(MultiIndex);
    expect([contents(back.levels[1]), back.names]).toEqual([expected, [null, 'k']]);
  });
});

test('a frame keeps the order of its columns, and labels that repeat', () => {
  const index = MultiIndex.fromArrays(
    [
      ['a', 'a', 'a'],
      [1n, 1n, 2n],
    ],
    { names: ['s', 'n'] },
  );
  const names = PAIRS.map((_, k) => (k === 0 ? '__proto__' : `${99 - k}`));
  const frame = DataFrame.from(new Map(PAIRS.map(([, column], k) => [names[k], column])), {
    index,
  });
  const expected = py.eval`pd.DataFrame(dict(zip(${names}, ${PAIRS.map(([source]) => py.eval(source))})))`;
  expected.setAttr(
    'index',
    py.eval("pd.MultiIndex.from_arrays([['a'] * 3, [1, 1, 2]], names=['s', 'n'])"),
  );
  py.run`pd.testing.assert_frame_equal(${toPandas(frame)}, ${expected}, check_exact=True)`;
  const back = fromPandas<DataFrame>(expected.proxy());
  expect(back.columns).toEqual(names);
  expect(back.entries().map(([, column]) => contents(column))).toEqual(
    PAIRS.map(([, column]) => contents(column)),
  );
  expect([back.index.tolist(), back.index.names]).toEqual([index.tolist(), ['s', 'n']]);
});

test('a frame without columns keeps its rows', () => {
  const frame = DataFrame.from({}, { index: ['a', 'b'] });
  expect(fromPandas<DataFrame>(toPandas(frame)).index.tolist()).toEqual(['a', 'b']);
  expect(fromPandas<DataFrame>(py.eval('pd.DataFrame()')).shape).toEqual([0, 0]);
});

test('a slice of strings crosses without the rest', () => {
  const words = Array.from({ length: 20 }, (_, k) => (k % 3 ? `w${k}` : null));
  const series = Series.from(Strings.from(words).get('5:18'));
  expect(fromPandas<Series>(toPandas(series)).tolist()).toEqual(words.slice(5, 18));
});

test.each([
  ["[1.5, None], dtype='Float32'", 'float32', [1.5, NaN]],
  ["[2**60 + 1, None], dtype='int64[pyarrow]'", 'int64', [2n ** 60n + 1n, null]],
  ["[True, None], dtype='bool[pyarrow]'", 'bool', [true, null]],
  ["['a', None], dtype='string[python]'", 'string', ['a', null]],
  ["['a', None], dtype=pd.ArrowDtype(pa.string())", 'string', ['a', null]],
  ["['a', None, np.nan, pd.NA], dtype=object", 'string', ['a', null, null, null]],
  ['[True, None], dtype=object', 'bool', [true, null]],
  ['[0.5, None], dtype=object', 'float64', [0.5, NaN]],
  ['[np.int8(1), np.nan], dtype=object', 'bigint', [1n, null]],
  ["[0, 2], dtype='Sparse[int32]'", 'int32', [0n, 2n]],
  ["np.array([1, 2], '>i4')", 'int32', [1n, 2n]],
  ['np.arange(6.0)[::-2], copy=False', 'float64', [5, 3, 1]],
  ["['1970-01-02', None], dtype='M8[s]'", 'datetime64[ns]', [DAY, null]],
  [
    "pd.to_datetime(['1970-01-02 09:00', None]).tz_localize('Asia/Tokyo')",
    'datetime64[ns]',
    [DAY, null],
  ],
  ["[86400, None], dtype='timestamp[s, tz=Asia/Tokyo][pyarrow]'", 'datetime64[ns]', [DAY, null]],
  ["[datetime.date(1970, 1, 2), None], dtype='date32[pyarrow]'", 'datetime64[ns]', [DAY, null]],
  ['[datetime.date(1970, 1, 2), None]', 'datetime64[ns]', [DAY, null]],
  ['[datetime.timedelta(1), None]', 'timedelta64[ns]', [DAY, null]],
  ['[datetime.timedelta(1), None], dtype=object', 'timedelta64[ns]', [DAY, null]],
  ["[86400, None], dtype='duration[s][pyarrow]'", 'timedelta64[ns]', [DAY, null]],
  ['pd.cut([1, 9], [0, 5])', 'category', ['(0, 5]', null]],
  ["[10, 2], dtype='category'", 'category', ['10', '2']],
])('reads pd.Series(%s) as %s', (source, dtype, values) => {
  expect(contents(read(`pd.Series(${source})`).values)).toMatchObject({ dtype, values });
});

test('reads the other shapes of labels and names', () => {
  const labels = (source: string) => fromPandas<Index>(py.eval(source));
  expect(labels('pd.RangeIndex(1, 6, 2)').tolist()).toEqual([1, 3, 5]);
  expect(labels("pd.RangeIndex(2, name='row')").name).toBe('row');
  expect(labels("pd.MultiIndex.from_arrays([['a']])").tolist()).toEqual(['a']);
  const gaps = labels("pd.MultiIndex([[2**60 + 1], ['a']], [[0, -1], [-1, 0]])");
  expect(gaps.tolist({ bigint: true })).toEqual([
    [2n ** 60n + 1n, null],
    [null, 'a'],
  ]);
  expect(fromPandas<DataFrame>(py.eval('pd.DataFrame(np.eye(2))')).columns).toEqual(['0', '1']);
  expect(read('pd.Series([1], name=0)').name).toBe('0');
});

describe('memory', () => {
  test('numbers and times are shared with pandas, which copies them before a write', () => {
    const x = arange(3);
    const frame = DataFrame.from(
      {
        x,
        gaps: Column.from(x, { valid: [true, false, true] }),
        time: Column.from(x, { dtype: 'datetime64[ns]' }),
      },
      { index: x },
    );
    py.run('df, x = frame, values', { frame: toPandas(frame), values: x });
    const shared =
      '[np.shares_memory(x, a) for a in (df.x, df.gaps.array._data, df.time, df.index)]';
    expect(py.eval(shared).toJS()).toEqual([true, true, true, true]);
    py.run("df = df[:]; df.iloc[0] = [7, 8, pd.Timestamp(9)]; df['x'] += 1");
    expect(py.eval('[df.x[0], df.gaps[0], df.time[0].value]').toJS()).toEqual([8, 8, 9]);
    expect(x.tolist()).toEqual([0, 1, 2]);
  });

  test("pandas' numbers and times are shared, and a later write leaves them alone", () => {
    py.run(`df = pd.DataFrame({
      'x': [1.0, 2.0], 'gaps': pd.array([1, None]), 'time': np.array([1, 2], 'M8[ns]')})`);
    const frame = fromPandas<DataFrame>(py.get('df'));
    const buffers = frame.entries().map(([, column]) => column.values);
    const shared = py.eval`list(map(np.shares_memory, ${buffers}, (df.x, df.gaps.array._data, df.time)))`;
    expect(shared.toJS()).toEqual([true, true, true]);
    py.run('df.iloc[0] = [7, 8, pd.Timestamp(9)]; del df');
    expect(frame.entries().map(([, column]) => column.item(0, { bigint: true }))).toEqual([
      1,
      1n,
      1n,
    ]);
  });

  test.each([
    'df.fillna({"x": 0, "n": 0}, inplace=True)',
    'df.replace([1, 3], [5, 6], inplace=True)',
    'df.loc[df.k == 1, "n"] = 9',
    'df.at[0, "x"] = 9',
    'df *= 2',
    'df.interpolate(inplace=True)',
    'df.update(df + 1)',
    'df = df.groupby("k").agg(["sum", "median"])',
    'df = df.merge(df, on="n").rolling(2).mean()',
  ])('%s gives what it does on memory of its own', (statement) => {
    const make = () => DataFrame.from({ k: [1n, 2n, 1n], x: [1, null, 3], n: [1n, null, 3n] });
    const frame = make();
    const results = [toPandas(frame), toPandas(make()).callMethod('copy')].map((df) => {
      py.set('df', df);
      py.run(statement);
      return py.get('df');
    });
    py.run`pd.testing.assert_frame_equal(*${results})`;
    expect(frame.toString()).toBe(make().toString());
  });

  test('what pandas holds outlives a scope', () => {
    const series = scope(() => toPandas(Series.from(arange(1e5))));
    scope(() => void arange(1e5).fill(0));
    expect(series.callMethod('sum').toJS()).toBe(4_999_950_000);
  });

  test('what pandas held is let go with it', () => {
    const collect = () => py.run('import gc; gc.collect()');
    collect();
    const before = py.liveReferences.js;
    const frame = toPandas(DataFrame.from({ x: array([1, 2]), s: ['a', 'b'] }));
    expect(py.liveReferences.js).toBeGreaterThan(before);
    frame.release();
    collect();
    expect(py.liveReferences.js).toBeLessThanOrEqual(before);
  });
});

test('the two serve as a converter', () => {
  const remove = py.registerConverter<DataFrame>({
    handles: (value) => value instanceof DataFrame,
    toPython: toPandas,
    pythonType: py.eval('pd.DataFrame'),
    fromPython: fromPandas,
  });
  const sums = py.eval`${DataFrame.from({ k: ['a', 'a'], x: [1, 2] })}.groupby('k').sum()`;
  const result = sums.toJS<DataFrame>();
  remove();
  expect(result.column('x').at('a')).toBe(3);
});

test.each([
  ['[1]', 'fromPandas takes a pandas DataFrame, Series or Index; got a Python list'],
  ["pd.DataFrame({'z': [1j]})", "in the column 'z': no ndkit dtype holds complex values"],
  ["pd.Series([1, 'a'])", 'in the series: no ndkit dtype holds mixed-integer values'],
  ['pd.Series([decimal.Decimal(1)])', 'no ndkit dtype holds decimal values'],
  ["pd.period_range('2020', periods=1)", 'in level 0 of the index: no ndkit dtype holds period'],
  ["pd.DataFrame({'t': np.array(['3000'], 'M8[s]')})", /in the column 't': .*3000-01-01/],
  ["pd.Series(['\\ud800'], dtype=object)", /in the series: .*surrogates/],
  ["pd.Series([1, '1'], dtype='category')", "two categories read as '1'"],
  ["pd.DataFrame([[1, 2]], columns=[1, '1'])", "2 columns have the name '1'"],
  ["pd.DataFrame({('a', 'b'): [1]})", 'the names of the columns have several levels'],
])('refuses %s', (source, message) => {
  expect(() => read(source)).toThrow(message);
});

test('refuses arguments of the wrong language', () => {
  expect(() => toPandas([1] as never)).toThrow('toPandas takes a DataFrame, a Series or an Index');
  expect(() => fromPandas(Series.from([1]) as never)).toThrow(TypeError);
});
