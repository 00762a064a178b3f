import { inspect } from 'node:util';
import { arange } from '@ndkit/ndarray-core';
import { describe, expect, test } from 'vitest';
import { Column, DataFrame, Index, KeyError, Row, Series } from '../src/index.ts';
import { expectLikePandas } from './like-pandas.ts';

const df = DataFrame.from({
  k: ['b', 'a', null, 'b'],
  n: [1n, null, null, 1n],
  x: [0.5, 2, NaN, 8],
});

test.each<[string, () => unknown]>([
  ["df[['x', 'k']]", () => df.select(['x', 'k'])],
  ["df.drop(columns='n').rename(columns={'x': 'y'})", () => df.drop('n').rename({ x: 'y' })],
  [
    "df[(df.x > 1) & (df.k == 'b')]",
    () => df.filter(df.column('x').gt(1).and(df.column('k').eq('b'))),
  ],
  ["df.assign(x=df.x.tail(2), c='z')", () => df.assign({ x: df.column('x').tail(2), c: 'z' })],
  ['df.dropna()', () => df.dropna()],
  ["df.dropna(how='all')", () => df.dropna({ how: 'all' })],
  ["df.drop_duplicates(['k', 'n'])", () => df.dropDuplicates({ subset: ['k', 'n'] })],
  ["df.set_index('k').loc[['b']]", () => df.setIndex('k').loc('b')],
  ["df.set_index(['k', 'n']).sort_index()", () => df.setIndex(['k', 'n']).sortIndex()],
  ['df.iloc[::-2].reset_index()', () => df.iloc('::-2').resetIndex()],
  ["pd.concat([df.head(1), df[['x']]])", () => DataFrame.concat([df.head(1), df.select('x')])],
  [
    "pd.DataFrame({'a': df.x[::-2], 'b': df.k[:2]})",
    () => DataFrame.from({ a: df.column('x').iloc('::-2'), b: df.column('k').head(2) }),
  ],
])('%s', (expression, ours) => expectLikePandas(ours(), expression, { df }));

test('frames come from records and go back, whatever the names', () => {
  const records = JSON.parse('[{"__proto__": 1, "a": "x"}, {"__proto__": 2, "b": true}]');
  const frame = DataFrame.fromRecords(records);
  expect(frame.columns).toEqual(['__proto__', 'a', 'b']);
  expect(Object.entries(frame.toRecords()[1])).toEqual([
    ['__proto__', 2],
    ['a', null],
    ['b', true],
  ]);
  expect(
    DataFrame.from(
      new Map([
        ['b', [1]],
        ['2024', [2]],
      ]),
    ).columns,
  ).toEqual(['b', '2024']);
  expect(DataFrame.from({}).shape).toEqual([0, 0]);
  expect([df.equals(df.iloc(':')), df.equals(df.rename({ x: 'y' }))]).toEqual([true, false]);
  expect(() => DataFrame.from([{ a: 1 }])).toThrow(/fromRecords/);
  expect(() => df.column('constructor')).toThrow(KeyError);
});

test('a row reads its values', () => {
  const [first, second] = df;
  expect([first.get('k'), first.get('n', { bigint: true }), first.has('z')]).toEqual([
    'b',
    1n,
    false,
  ]);
  expect([...second]).toEqual([
    ['k', 'a'],
    ['n', null],
    ['x', 2],
  ]);
  expect(df.row(-1).toDict()).toEqual({ k: 'b', n: 1, x: 8 });
});

describe('printing', () => {
  const lines = (...texts: string[]) => texts.join('\n');

  test('as text writes values as pandas does', async () => {
    const plain = DataFrame.from({ name: ['elk', 'pig'], n: [1n, 20n], x: [0.5, 1 / 3] });
    expect(inspect(plain)).toBe(
      lines('   name   n         x', '0   elk   1  0.500000', '1   pig  20  0.333333'),
    );
    for (const values of [
      [1, NaN, 3],
      [true, false],
      ['a', 'bc'],
      [1e-9, 2],
      [1e20, 1],
      [new Date(0)],
    ]) {
      const s = Series.from(values, { name: 'v' });
      const [ours] = String(s).replace(/ +/g, ' ').split('\nName');
      await expectLikePandas(ours, "__import__('re').sub(' +', ' ', s.to_string())", { s });
    }
    expect(
      String(Series.from(arange(100)))
        .split('\n')
        .slice(4, 7),
    ).toEqual(['4        4', '...    ...', '95      95']);
    expect(String(Series.from(arange(100)))).toMatch(/Length: 100, dtype: int64$/);
    expect(String(Index.from(['a', null], { name: 'k' }))).toBe(
      "Index(['a', NaN], dtype: string, name: k)",
    );
    expect(inspect(Column.from([1n, null]))).toBe('Column([1, <NA>], dtype: int64)');
    expect(String(Row.from({ x: 10n, y: 'a' }))).toBe(
      lines('keys    values', '------  --------', 'x       10', 'y       a'),
    );
  });

  test('as Markdown', () => {
    const s = Series.from(['elk', 'quetzal'], { name: 'animal' });
    expect(s.toMarkdown()).toBe(
      lines('|    | animal   |', '|---:|:---------|', '|  0 | elk      |', '|  1 | quetzal  |'),
    );
    const rule = '+----+----------+';
    expect(s.toMarkdown({ tablefmt: 'grid' })).toBe(
      lines(
        rule,
        '|    | animal   |',
        '+====+==========+',
        '|  0 | elk      |',
        rule,
        '|  1 | quetzal  |',
        rule,
      ),
    );
  });

  test('keeps text as text, in cells, labels and names', () => {
    const text = '<b>"a"&\'|*_\n\u001b';
    const frame = DataFrame.from({ [text]: [text] }, { index: Index.from([text], { name: text }) });
    expect(frame.toHtml().split('&lt;b&gt;&quot;a&quot;&amp;&#39;')).toHaveLength(5);
    expect(frame.toMarkdown().split(String.raw`\<b\>"a"\&'\|\*\_\\n\\x1b`)).toHaveLength(5);
    expect(frame.toString().split('\n')).toHaveLength(2);
    expect(frame.row(0).toHtml() + frame.row(0).toMarkdown()).not.toContain('<b>');
    expect(DataFrame.from({ a_b: [1n] }).toHtml({ index: false })).toBe(
      lines(
        '<table>',
        '  <thead>',
        '    <tr><th>a_b</th></tr>',
        '  </thead>',
        '  <tbody>',
        '    <tr><td>1</td></tr>',
        '  </tbody>',
        '</table>',
      ),
    );
  });
});
