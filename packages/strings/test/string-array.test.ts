import { get } from '@ndkit/indexing';
import { array, asarray, scope } from '@ndkit/ndarray-core';
import { forAll, numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Categorical, Strings } from '../src/index.ts';
import { likePandas, lists, makers, texts } from './like-pandas.ts';

/** Checks a property of both classes; a resulting array of either is compared by its rows. */
function property(arbitraries, body, expression, runs = 150) {
  const rows = (value) =>
    value instanceof Categorical
      ? value.toStrings()
      : Array.isArray(value)
        ? value.map(rows)
        : value;
  return forAll(
    fc.record({ make: makers, values: lists, ...arbitraries }),
    ({ make, ...v }) => likePandas(() => rows(body(make(v.values), v, make)), expression, v),
    runs,
  );
}

const index = fc.integer({ min: -12, max: 12 });

describe('Strings and Categorical, as pandas', () => {
  test('hold rows and missing values', () =>
    property(
      {},
      (s) => [s.tolist(), [...s], s.size, s.isna(), s.notna(), s.nullCount, s.dropna()],
      '[s, s, len(s), s.isna(), s.notna(), s.isna().sum(), s.dropna()]',
    ));

  test('index by integer', () => property({ i: index }, (s, { i }) => s.get(i), 's.iloc[i]'));

  test('index by slice', () =>
    property(
      { i: fc.option(index), j: fc.option(index), k: fc.constantFrom(null, 1, 2, -1, -3, 0) },
      (s, { i, j, k }) => [s.slice(i, j, k), s.get([i, j, k].join(':'))],
      '[values[i:j:k]] * 2',
    ));

  test('take, with and without filling', () =>
    property(
      {
        rows: fc.array(fc.integer({ min: -1, max: 5 }), { maxLength: 4 }),
        allowFill: fc.boolean(),
      },
      (s, { rows, allowFill }) => s.take(rows, { allowFill }),
      's.array.take(np.array(rows, int), allow_fill=allowFill)',
    ));

  test('search for literal text', () =>
    property(
      { p: texts(2), q: texts(2), na: fc.boolean() },
      (s, { p, q, na }) => [
        s.contains(p, { regex: false, na }),
        s.startswith(p),
        s.endswith(p, { na }),
        s.startswith([p, q]),
        s.get(s.endswith(q)),
      ],
      '[s.str.contains(p, regex=False, na=na), s.str.startswith(p), s.str.endswith(p, na=na), s.str.startswith((p, q)), s[s.str.endswith(q)]]',
      400,
    ));

  test('search by regular expression', () =>
    property(
      {
        p: fc.constantFrom('a', 'a.', '^b|é', '(ab)+', '[^a ]{2}', '😀?b', '\\.', 'É', ''),
        matchCase: fc.boolean(),
      },
      (s, { p, matchCase }) =>
        ['contains', 'startswith', 'endswith'].map((name) =>
          s[name](p, { regex: true, case: matchCase }),
        ),
      `[s.astype(object).str.contains(form % p, case=matchCase, na=False) for form in ('%s', '^(?:%s)', r'(?:%s)\\Z')]`,
    ));

  test('measure and change case', () =>
    property(
      {},
      (s) => [s.len(), s.lower(), s.upper(), s.title(), s.capitalize()],
      '[s.str.len().fillna(-1).astype(int), *([v and f(v) for v in values] for f in (str.lower, str.upper, str.title, str.capitalize))]',
    ));

  test('test for equality and membership', () =>
    property(
      { other: lists, makeOther: fc.boolean() },
      (s, { values, other, makeOther }, make) => {
        const reversed = (makeOther ? make : Categorical.from)(values.toReversed());
        return [
          s.eq(values[0] ?? 'a'),
          s.ne(values[0] ?? 'a'),
          s.eq(null),
          s.eq(reversed),
          s.ne(reversed),
          s.equals(reversed),
          s.isin(make([...other, ...values.slice(0, 2)])),
        ];
      },
      `[s == (first := values[0] if values and values[0] is not None else 'a'), s != first, s == None, s == (r := series(values[::-1])), s != r, s.equals(r), s.isin(other + values[:2])]`,
    ));

  test('join rows', () =>
    property(
      { t: texts(), sep: texts(1) },
      (s, { values, t, sep }, make) => {
        const r = make(values.toReversed());
        return [
          s.cat(t, { sep }),
          s.cat(r, { sep }),
          s.cat(r, { naRep: t }),
          s.constructor.concat([s, [t, null], r]),
        ];
      },
      '[s + sep + t, s + sep + (r := series(values[::-1])), s.fillna(t) + r.fillna(t), [*s, t, None, *r]]',
    ));

  test('factorize', () =>
    property(
      { sort: fc.boolean(), useNaSentinel: fc.boolean() },
      (s, { sort, useNaSentinel }) => [
        ...Object.values(s.factorize({ sort, useNaSentinel })),
        s.unique(),
      ],
      '[*s.factorize(sort=sort, use_na_sentinel=useNaSentinel), s.unique()]',
    ));

  test('sort stably, by code point', () =>
    property(
      { ascending: fc.boolean(), naPosition: fc.constantFrom('first', 'last') },
      (s, { ascending, naPosition }) => [
        s.argsort({ ascending, naPosition }),
        s.sortValues({ ascending, naPosition }),
      ],
      "[(r := s.sort_values(ascending=ascending, na_position=naPosition, kind='stable')).index, r]",
    ));
});

test('many distinct rows with long common prefixes hash, sort and decode', async () => {
  const tails = fc.sample(fc.option(texts(7)), { seed: 1, numRuns: 20_000, unbiased: true });
  const values = tails.map((tail, i) => tail && `${'x'.repeat(i % 3 ? 0 : 200)}${tail}`);
  const s = Strings.from(values);
  expect(s.tolist()).toEqual(values);
  const [order, codes, matches] = await numpy(
    "import pandas as pd\ns = pd.Series(values, dtype='str')\n[s.sort_values(kind='stable').index.tolist(), s.factorize()[0].tolist(), s.str.contains('a.b').tolist()]",
    { values },
  );
  expect([s.argsort(), s.factorize().codes, s.contains('a.b')].map((a) => a.tolist())).toEqual([
    order,
    codes,
    matches,
  ]);
});

test('every cased character that Python knows changes as in Python', async () => {
  const rows = await numpy(
    '[[c, c.lower(), c.upper(), c.title()] for c in map(chr, range(0x1f000)) if c.lower() != c or c.upper() != c]',
  );
  const s = Strings.from(rows.map(([character]) => character));
  expect([s.lower(), s.upper(), s.title()].map((each) => each.tolist())).toEqual(
    [1, 2, 3].map((k) => rows.map((row) => row[k])),
  );
});

describe.each(Object.entries({ Strings, Categorical }))('%s', (_, Class) => {
  const s = Class.from(['ab', null, 'c']);

  test('takes indices of any integer dtype and layout', () => {
    expect(s.get(get(array([0, 9, 2], { dtype: 'uint64' }), '::-2')).tolist()).toEqual(['c', 'ab']);
    expect(s.get(asarray(Int8Array.of(-1))).tolist()).toEqual(['c']);
    expect(s.get([]).size).toBe(0);
  });

  test('outlives the scope that made it', () => {
    let made = s;
    scope(() => {
      made = Class.from(Array.from({ length: 5000 }, (_, i) => `row ${i}`)).upper();
    });
    scope(() => Class.from(new Array(5000).fill('other')).len().size);
    expect(made.item(-1)).toBe('ROW 4999');
  });

  test('a pattern that makes backtracking explode is answered', () => {
    expect(
      Class.from([`${'a'.repeat(5000)}!`])
        .contains('^(a+)+$')
        .tolist(),
    ).toEqual([false]);
  });

  test('refuses bad input by its cause', () => {
    expect(() => Class.from('abc')).toThrow('expected an array of strings');
    expect(() => Class.from(['a', 1])).toThrow('row 1 must be a string or null; got 1');
    expect(() => Class.from(['\ud800'])).toThrow('lone surrogate');
    expect(() => new Class(['a'])).toThrow('not with new');
    expect(() => s.get([true])).toThrow('mask of length 1');
    expect(() => s.get([2n ** 32n])).toThrow('index 4294967296 is out of bounds');
    expect(() => s.take([-2], { allowFill: true })).toThrow('at least -1');
    expect(() => s.get([0.5])).toThrow('must hold integers');
    expect(() => s.get('1:, 2')).toThrow('one slice');
    expect(() => s.eq(['a'])).toThrow('lengths must match');
    expect(() => s.cat(['a'])).toThrow('lengths must match');
    expect(() => s.isin('ab')).toThrow(TypeError);
    expect(() => s.contains('(?=a)')).toThrow('regex: false');
    expect(() => s.startswith('a)(b', { regex: true })).toThrow('not an RE2 pattern');
    expect(() => s.contains(/a/)).toThrow('pattern must be a string');
    expect(() => s.argsort({ descending: true })).toThrow("no option 'descending'");
  });

  test('refuses too much text before allocating it', () => {
    const big = Class.from(['x'.repeat(1e6)]);
    expect(() => big.take(new Int32Array(3000)).toStrings()).toThrow('the limit is 2^31 - 1');
  });
});
