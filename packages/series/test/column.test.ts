import { get } from '@ndkit/indexing';
import { arange, array, asarray, OverflowError, scope, ValueError } from '@ndkit/ndarray-core';
import { Categorical, Strings } from '@ndkit/strings';
import { describe, expect, test } from 'vitest';
import { Column, DataFrame, Index, Series } from '../src/index.ts';

const NAT = -(2n ** 63n);

describe('buffers', () => {
  test('are shared both ways, for every kind of column', () => {
    const valid = array([true, false, true]);
    const integers = array([1n, 2n, 3n]);
    const numbers = Column.from(integers, { valid });
    expect(numbers.values).toBe(integers);
    expect(numbers.valid).toBe(valid);
    expect(numbers.tolist()).toEqual([1, null, 3]);
    for (const dtype of ['datetime64[ns]', 'timedelta64[ns]'] as const) {
      const times = Column.from(integers, { dtype, valid });
      expect(times.values).toBe(integers);
      expect(times.tolist({ bigint: true })).toEqual([1n, null, 3n]);
    }
    for (const text of [Strings.from(['a', null]), Categorical.from(['a', null])]) {
      expect(Column.from(text).values).toBe(text);
      expect(Column.from(text).tolist()).toEqual(['a', null]);
    }
    const limbs = array(
      [
        [0n, 1n],
        [5n, 0n],
        [2n ** 64n - 1n, 2n ** 64n - 1n],
      ],
      { dtype: 'uint64' },
    );
    const big = Column.fromLimbs(limbs, { valid });
    expect(big.values).toBe(limbs);
    expect(big.tolist()).toEqual([2n ** 64n, null, -1n]);
    const floats = Float32Array.of(1, NaN);
    expect(DataFrame.from({ floats }).column('floats').values.values.data).toBe(floats);
  });

  test('of any layout are read', () => {
    const base = arange(10);
    expect(Series.from(get(base, '::-3')).tolist()).toEqual([9, 6, 3, 0]);
    const offset = Series.from(get(base, '7:'));
    expect(offset.isin([8]).tolist()).toEqual([false, true, false]);
    expect(offset.groupBy([1, 1, 2]).sum().tolist()).toEqual([15, 9]);
  });

  test('keep NaT, and a mask over floats or text, as missing values', () => {
    const times = Column.from(array([0n, NAT]), { dtype: 'datetime64[ns]' });
    expect(times.tolist()).toEqual([new Date(0), null]);
    expect(times.toNdarray().tolist({ bigint: true })).toEqual([0n, NAT]);
    const valid = [true, false];
    expect(Column.from(Float64Array.of(1, 2), { valid }).tolist()).toEqual([1, NaN]);
    expect(Column.from(['a', 'b'], { valid }).tolist()).toEqual(['a', null]);
    expect(Column.from([1n, 2n], { valid }).toNdarray().tolist()).toEqual([1, NaN]);
  });

  test('outlive a scope that returns them, as does what an index has cached', () => {
    const labels = arange(2000).astype('float64');
    const outer = Series.from(arange(2000), { index: labels });
    const plain = Index.range(2000);
    const groups = scope(() => {
      outer.at(5);
      plain.lookup(5);
      return DataFrame.from({ k: arange(2000), v: arange(2000) }).groupBy('k');
    });
    for (const dtype of ['int32', 'int64'] as const) arange(2000, 4000, 1, { dtype });
    expect(outer.at(1999)).toBe(1999);
    expect(plain.tolist()[1999]).toBe(1999);
    expect(groups.sum().column('v').at(1999)).toBe(1999);
  });
});

test('the dtype follows from the type of the values, never from the values', () => {
  const dtypes = [[1, null], [1n], [true, undefined], ['a', NaN], [new Date(0)], [], [null]].map(
    (values) => Column.from(values).dtype,
  );
  expect(dtypes).toEqual([
    'float64',
    'int64',
    'bool',
    'string',
    'datetime64[ns]',
    'float64',
    'float64',
  ]);
});

test('bad input is refused with its cause', () => {
  expect(() => Column.from([1, 'a'])).toThrow(/one type of value, but got 1 and 'a'/);
  expect(() => Column.from([[1]])).toThrow(/holds numbers/);
  expect(() => Column.from('abc')).toThrow(TypeError);
  expect(() => Column.from(arange(4).reshape([2, 2]))).toThrow(/one dimension/);
  expect(() => Column.from(array([{ re: 1, im: 1 }]))).toThrow(/got 'complex128'/);
  expect(() => Column.from([2n ** 70n])).toThrow(OverflowError);
  expect(() => Column.from([1], { valid: [true, true] })).toThrow(ValueError);
  expect(() => Column.from([1], { maxBits: 8 })).toThrow(/bigint/);
  expect(() => Column.from([1], { dtpye: 'int8' })).toThrow(/no option 'dtpye'/);
  expect(() => Column.from(['2023-02-30'], { dtype: 'datetime64[ns]' })).toThrow(ValueError);
  expect(() => Column.from([new Date('3000-01-01')])).toThrow(/2262/);
  expect(() => Column.from([1e30]).astype('int64')).toThrow(OverflowError);
  expect(() => Column.concat([[1], ['a']])).toThrow(/both float64 and string/);
  expect(() => DataFrame.from({ a: [1], b: [1, 2] })).toThrow(/'b' has 2 values for 1 rows/);
  expect(() => DataFrame.from({ a: [1, 'x'] })).toThrow(/in the column 'a'/);
  expect(() => Series.from([1], { index: [1, 2] })).toThrow(ValueError);
});

test('no digit is lost without a word', () => {
  const long = Column.from([2n ** 60n]);
  expect(() => long.item(0)).toThrow(/bigint: true/);
  expect(long.item(0, { bigint: true })).toBe(2n ** 60n);
  const fine = Column.from(['1970-01-01 00:00:00.000000001'], { dtype: 'datetime64[ns]' });
  expect(() => fine.tolist()).toThrow(/finer than the milliseconds/);
  expect(fine.tolist({ bigint: true })).toEqual([1n]);
  const mixed = Column.concat([[-1n], asarray(BigUint64Array.of(2n ** 64n - 1n))]);
  expect(mixed.tolist()).toEqual([-1n, 2n ** 64n - 1n]);
});

test('astype keeps missing values, between all kinds', () => {
  const source = Column.from([10, null, 2], { dtype: 'int16' });
  for (const dtype of [
    'float32',
    'uint64',
    'bigint',
    'string',
    'category',
    'timedelta64[ns]',
  ] as const) {
    expect(source.astype(dtype).dtype).toBe(dtype);
    expect(source.astype(dtype).astype('int16').equals(source), dtype).toBe(true);
  }
  expect(source.astype('int16')).toBe(source);
  expect(source.astype('category').values.categories.tolist()).toEqual(['2', '10']);
  expect(Column.from([1.9, NaN, 0]).astype('int8').tolist()).toEqual([1, null, 0]);
  expect(Column.from([true, null]).astype('string').astype('bool').tolist()).toEqual([true, null]);
  const text = ['2024-02-29 23:59:59.500', null];
  expect(Column.from(text, { dtype: 'datetime64[ns]' }).astype('string').tolist()).toEqual(text);
  const spans = ['-1 days +23:00:00', '2 days 00:00:01'];
  expect(Column.from(spans, { dtype: 'timedelta64[ns]' }).astype('string').tolist()).toEqual(spans);
  const offset = Column.from(['1970-01-01T02:30+02:30'], { dtype: 'datetime64[ns]' });
  expect(offset.item(0)).toEqual(new Date(0));
});

test('bigints have any size, or wrap at maxBits', () => {
  const big = Series.from([2n ** 200n, -3n, null], { dtype: 'bigint' });
  expect(big.mul(big).add(1).tolist()).toEqual([2n ** 400n + 1n, 10n, null]);
  expect([big.sum(), big.min(), big.floordiv(2).iat(1)]).toEqual([2n ** 200n - 3n, -3n, -2n]);
  expect(big.gt(2 ** 199).tolist()).toEqual([true, false, false]);
  expect(big.ne(-3).tolist()).toEqual([true, false, true]);
  const wrapped = Series.from([-1n, 300n], { dtype: 'bigint', maxBits: 8 });
  expect(wrapped.tolist()).toEqual([255n, 44n]);
  expect(wrapped.add(1n).tolist()).toEqual([0n, 45n]);
  expect(wrapped.pow(2n ** 80n + 1n).tolist()).toEqual([255n, 0n]);
  expect(wrapped.sum()).toBe(43n);
});

test('equals compares dtypes, values and missing values; nbytes counts all buffers', () => {
  expect(Column.from([1, 2, NaN]).equals(Column.from([1, 2, NaN]))).toBe(true);
  expect(Column.from([1, 3, NaN]).equals(Column.from([1, 2, NaN]))).toBe(false);
  expect(Column.from([1]).equals(Column.from([1n]))).toBe(false);
  expect(Column.from([1n, null]).equals(Column.from([1n, 0n]))).toBe(false);
  expect([Column.from([1n, 2n]).nbytes, Column.from([1n, null]).nbytes]).toEqual([16, 18]);
});
