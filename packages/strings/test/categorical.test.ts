import { setbufsize } from '@ndkit/errstate';
import { scope } from '@ndkit/ndarray-core';
import { EDGE_LENGTHS, forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Categorical } from '../src/index.ts';
import { likePandas } from './like-pandas.ts';

const LABELS = ['a', 'B', 'é', ''];
const label = fc.constantFrom(...LABELS);
const inputs = fc.record({
  values: fc.array(fc.option(label)),
  categories: fc.shuffledSubarray(LABELS),
  labels: fc.oneof(
    fc.shuffledSubarray([...LABELS, 'z']),
    fc.shuffledSubarray(LABELS),
    fc.array(label, { maxLength: 3 }),
  ),
  x: label,
  ordered: fc.boolean(),
  flag: fc.boolean(),
  codes: fc.array(fc.integer({ min: -2, max: 3 }), { maxLength: 3 }),
});
const SETUP = `c = pd.Categorical(s).set_categories(series(categories), ordered=ordered)`;

test.each([
  ['c', (c) => c],
  ['pd.Categorical(s)', (_, v) => Categorical.from(v.values)],
  [
    'pd.Categorical.from_codes(codes, labels, ordered=flag)',
    (_, v) => Categorical.fromCodes(v.codes, v.labels, { ordered: v.flag }),
  ],
  [
    '[c.as_ordered(), c.as_unordered(), c.unique(), c[::2]]',
    (c) => [c.asOrdered(), c.asUnordered(), c.unique(), c.get('::2')],
  ],
  ['c.add_categories(labels)', (c, v) => c.addCategories(v.labels)],
  // Unless they are ordered, pandas also sorts the categories that remain.
  ['c.as_ordered().remove_categories(x)', (c, v) => c.asOrdered().removeCategories(v.x)],
  ['c.remove_unused_categories()', (c) => c.removeUnusedCategories()],
  ['c.rename_categories(labels)', (c, v) => c.renameCategories(v.labels)],
  [
    "c.rename_categories({'a': x})",
    (c, v) => c.renameCategories(v.flag ? { a: v.x } : new Map([['a', v.x]])),
  ],
  ['c.rename_categories(str.upper)', (c) => c.renameCategories((name) => name.toUpperCase())],
  [
    'c.reorder_categories(labels, ordered=flag)',
    (c, v) => c.reorderCategories(v.labels, { ordered: v.flag }),
  ],
  [
    'c.set_categories(labels, rename=flag)',
    (c, v) => c.setCategories(v.labels, { rename: v.flag }),
  ],
  ['c.fillna(x)', (c, v) => c.fillna(v.x)],
  ['[c.min(), c.max()]', (c) => [c.min(), c.max()]],
  ['[c < x, c >= x]', (c, v) => [c.lt(v.x), c.ge(v.x)]],
  ['[c <= c[::-1], c > c[::-1]]', (c) => [c.le(c.get('::-1')), c.gt(c.get('::-1'))]],
  ["c.argsort(ascending=flag, kind='stable')", (c, v) => c.argsort({ ascending: v.flag })],
  [
    '[(n := pd.Series(c).value_counts(dropna=flag)).index, n]',
    (c, v) => Object.values(c.valueCounts({ dropna: v.flag })).map((a) => a.tolist()),
  ],
])('%s is as in pandas', (expression, body) =>
  forAll(inputs, (v) => {
    const c = Categorical.from(v.values, { categories: v.categories, ordered: v.ordered });
    return likePandas(() => body(c, v), expression, v, SETUP);
  }),
);

test('permutation and segments group the rows, and outlive a scope', () => {
  const c = Categorical.from(['b', null, 'a', 'b', 'N/A'], {
    categories: ['b', 'x', 'a', 'N/A'],
    naValue: 'N/A',
  });
  scope(() => c.permutation.size);
  expect([c.permutation.tolist(), c.segments.tolist()]).toEqual([
    [0, 3, 2, 1, 4],
    [0, 2, 2, 3],
  ]);
  expect(() => c.codes.fill(9)).toThrow('read-only');
  expect(() => c.permutation.fill(9)).toThrow('read-only');
});

test('two categoricals are matched by label, not by code', () => {
  const left = Categorical.fromCodes([0, 1, 2], ['A', 'B', 'C'], { ordered: true });
  const right = Categorical.fromCodes([0, 1, 2], ['C', 'B', 'A'], { ordered: true });
  expect(left.eq(right).tolist()).toEqual([false, true, false]);
  expect(() => left.lt(right)).toThrow('the same categories');
  expect(String(Categorical.concat([left, right]))).toBe(
    'Categorical(["A", "B", "C", "C", "B", "A"], categories: ["A", "B", "C"])',
  );
  expect(Categorical.concat([left, left]).ordered).toBe(true);
});

test('labels that become equal are merged', () => {
  const lower = Categorical.from(['a', 'A', 'b'], { ordered: true }).lower();
  expect([lower.categories.tolist(), lower.codes.tolist(), lower.ordered]).toEqual([
    ['a', 'b'],
    [0, 0, 1],
    false,
  ]);
});

test('fromCodes copies, and factorize hands out none of its own memory', () => {
  const codes = Int32Array.of(0, 1);
  const c = Categorical.fromCodes(codes, ['a', 'b']);
  codes.fill(7);
  c.factorize().codes.fill(7);
  expect(c.tolist()).toEqual(['a', 'b']);
  expect(() => Categorical.fromCodes([0.5], ['a'])).toThrow(TypeError);
  expect(() => Categorical.fromCodes([0], [null])).toThrow('cannot be a missing value');
});

test.each(EDGE_LENGTHS)('marks spread over %i rows, whatever the block size', (size) => {
  const values = Array.from({ length: size }, (_, i) => (i % 7 ? `n${(i * i) % 300}` : null));
  const wanted = values.map((value) => value?.includes('1') ?? true);
  for (const block of [16, 8192]) {
    const previous = setbufsize(block);
    const marks = Categorical.from(values).contains('1', { na: true });
    setbufsize(previous);
    expect(marks.tolist()).toEqual(wanted);
  }
});
