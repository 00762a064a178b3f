import { slice } from '@ndkit/indexing';
import { arange, IndexError, ValueError } from '@ndkit/ndarray-core';
import { Categorical } from '@ndkit/strings';
import { forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Index, KeyError, MultiIndex, Series } from '../src/index.ts';
import { columns, dtypesBut, expectLikePandas } from './like-pandas.ts';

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
