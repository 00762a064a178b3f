import { setWarningHandler } from '@ndkit/errstate';
import { arange, multiply, ValueError, zeros } from '@ndkit/ndarray-core';
import { Categorical } from '@ndkit/strings';
import { forAll, seededRandom } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Column,
  computeJoinSize,
  DataFrame,
  genRanges,
  joinOnEqWithDt,
  KeyError,
  merge,
} from '../src/index.ts';
import { columns, dtypesBut, expectLikePandas, sizes, type TestDType } from './like-pandas.ts';

const hows = fc.constantFrom('inner', 'left', 'right', 'outer');

const frames = (dtypes: TestDType[]) =>
  fc.integer({ min: 1, max: 12 }).chain((size) =>
    fc.tuple(...dtypes.map((dtype) => columns(dtype, size))).map((keys) =>
      DataFrame.from({
        ...Object.fromEntries(keys.map((key, k) => [`k${k}`, key])),
        row: arange(size),
      }),
    ),
  );

describe('merge', () => {
  test("gives pandas' rows in pandas' order, on one key or two of every dtype", () =>
    forAll(
      fc
        .array(dtypesBut(), { minLength: 1, maxLength: 2 })
        .chain((dtypes) => fc.tuple(frames(dtypes), frames(dtypes), hows, fc.boolean())),
      async ([a, b, how, sort]) => {
        const on = a.columns.slice(0, -1);
        const ours = merge(a, b, { on, how, sort });
        // pandas sorts missing times and categories first only here, and may shuffle an inner join
        // as long as its left frame. For those, its documented order is applied.
        const sortsOddly = Object.values(a.dtypes).some((dtype) => /ns]|category/.test(dtype));
        const order =
          sort || how === 'outer'
            ? sortsOddly && on
            : how === 'inner' && ours.length === a.length && ['row_x', 'row_y'];
        const fix = order ? '.sort_values(order, kind="stable", ignore_index=True)' : '';
        const variables = { a, b, on, how, sort, order };
        await expectLikePandas(ours, `a.merge(b, on=on, how=how, sort=sort)${fix}`, variables);
      },
      120,
    ));

  test('takes frames of unequal length with repeated keys on both sides, and keys of two names', async () => {
    const a = DataFrame.from({ id: [2n, 1n, 2n, 5n, 1n], v: ['a', 'b', 'c', 'd', 'e'] });
    const b = DataFrame.from({ key: [1n, 2n, 2n, 9n], v: [0.5, 1.5, 2.5, 3.5] });
    for (const how of ['inner', 'left', 'right', 'outer'] as const) {
      const ours = merge(a, b, { leftOn: 'id', rightOn: 'key', how, suffixes: ['', '_b'] });
      await expectLikePandas(
        ours,
        "a.merge(b, how, left_on='id', right_on='key', suffixes=('', '_b'))",
        { a, b, how },
      );
    }
  });

  test('matches categories by label, not by code', async () => {
    const a = DataFrame.from({
      k: Categorical.fromCodes([0, 1, 2], ['A', 'B', 'C']),
      x: [1, 2, 3],
    });
    for (const categories of [
      ['C', 'B', 'A'],
      ['C', 'D', 'A'],
    ]) {
      const b = DataFrame.from({ k: Categorical.fromCodes([0, 1, 2], categories), y: [4, 5, 6] });
      expect(merge(a, b).row(0).toDict()).toEqual({ k: 'A', x: 1, y: 6 });
      await expectLikePandas(merge(a, b, { how: 'outer' }), "a.merge(b, 'outer')", { a, b });
    }
  });

  test('matches numbers of two dtypes only if they are equal', () => {
    const long = DataFrame.from({ k: [2n ** 53n + 1n, 2n, -1n], x: [1, 2, 3] });
    const floats = DataFrame.from({ k: [2 ** 53, 2, 2.5] });
    const unsigned = DataFrame.from({ k: BigUint64Array.of(2n ** 64n - 1n, 2n) });
    for (const other of [floats, unsigned]) {
      expect(merge(long, other).column('x').tolist()).toEqual([2]);
      expect(merge(other, long).column('x').tolist()).toEqual([2]);
    }
  });

  test('takes frames without rows', () => {
    const [some, none] = [DataFrame.from({ k: ['a'], x: [1n] }), DataFrame.from({ k: [], y: [] })];
    expect(merge(some, none).shape).toEqual([0, 3]);
    expect(merge(some, none, { how: 'left' }).toRecords()).toEqual([{ k: 'a', x: 1, y: NaN }]);
    expect(merge(none, some, { how: 'outer' }).toRecords()).toEqual([{ k: 'a', x: 1, y: NaN }]);
  });

  test('finds every one of many scattered keys, alone and in pairs', () => {
    const size = 70_000;
    const keys = { k: multiply(arange(size), 0x1234567891n), j: arange(size) };
    const left = DataFrame.from({ ...keys, x: arange(size) });
    const right = DataFrame.from({ ...keys, y: arange(size) }).iloc('::-1');
    for (const on of [['k'], ['k', 'j']]) {
      const joined = merge(left, right, { on });
      expect(joined.column('y').values.equals(left.column('x').values)).toBe(true);
    }
  });

  test('sizes its result first, and refuses one past the limit', () => {
    const same = DataFrame.from({ k: zeros(100_000) });
    expect(() => merge(same, same)).toThrow(
      /would make 10000000000 rows, past the limit of 100000000/,
    );
    expect(() => merge(same.head(3), same.head(3), { maxRows: 8 })).toThrow(RangeError);
    expect(merge(same.head(3), same.head(3), { maxRows: 9 }).length).toBe(9);
    expect(computeJoinSize(zeros(100_000), zeros(100_000))).toEqual({ size: 1e10, nbytes: 16e10 });
    expect(computeJoinSize(['a', 'b', null], ['a', 'a', null]).size).toBe(3);
  });

  test('names the cause of a refusal', () => {
    const a = DataFrame.from({ k: [1], v: [1] });
    expect(() => merge(a, DataFrame.from({ k: ['1'] }))).toThrow(/float64 on the left and string/);
    expect(() => merge(a, DataFrame.from({ z: [1] }))).toThrow(/share no column/);
    expect(() => merge(a, a, { on: 'z' })).toThrow(KeyError);
    expect(() => merge(a, a, { leftOn: 'k' })).toThrow(ValueError);
    expect(() => merge(a, a, { how: 'cross' })).toThrow(/how must be one of/);
    expect(() => merge(a, a, { on: 'k', suffixes: ['', ''] })).toThrow(
      /two columns would have the name 'v'/,
    );
  });
});

test('genRanges lays ranges end to end', () => {
  const lists = (ranges: object) => Object.values(ranges).map((part) => part.tolist());
  expect(lists(genRanges([0, 5, 10], [3, 5, 12]))).toEqual([
    [0, 3, 3],
    [0, 1, 2, 10, 11],
    [3, 0, 2],
  ]);
  expect(lists(genRanges([7, 0], [0, -4], { stride: -3 }))).toEqual([
    [0, 3],
    [7, 4, 1, 0, -3],
    [3, 2],
  ]);
  expect(lists(genRanges([], []))).toEqual([[], [], []]);
  expect(() => genRanges([3], [1])).toThrow(/never gets from 3 to 1/);
  expect(() => genRanges([0], [1, 2])).toThrow(ValueError);
  expect(() => genRanges([0], [1e12])).toThrow(RangeError);
});

describe('joinOnEqWithDt', () => {
  const PREDICATES = {
    abs_dt: (gap: number, dt: number) => Math.abs(gap) <= dt,
    pos_dt: (gap: number, dt: number) => gap >= 0 && gap <= dt,
    true_dt: () => true,
  };

  test('gives the pairs that a double loop finds, up to resultLimit', () =>
    forAll(
      fc.tuple(
        sizes,
        sizes,
        fc.integer({ min: -1, max: 5 }),
        fc.constantFrom(...Object.keys(PREDICATES)),
        fc.nat(60),
        fc.nat(),
      ),
      ([m, n, dt, pred, resultLimit, seed]) => {
        const random = seededRandom(seed);
        const draw = (length: number, high: number) =>
          Array.from({ length }, () => Math.floor(random() * high));
        const [a1, a2, t1, t2] = [draw(m, 3), draw(n, 3), draw(m, 9), draw(n, 9)];
        const pairs = a1.flatMap((key, i) =>
          a2.flatMap((other, j) =>
            key === other && PREDICATES[pred](t2[j] - t1[i], dt) ? [[i, j]] : [],
          ),
        );
        const { left, right, truncated } = joinOnEqWithDt(a1, a2, t1, t2, dt, pred, {
          resultLimit,
        });
        expect(left.tolist().map((i, k) => [i, right.item(k)])).toEqual(
          pairs.slice(0, resultLimit),
        );
        expect(truncated).toBe(pairs.length > resultLimit);
      },
    ));

  test('takes datetimes and a span', () => {
    const times = (...texts: string[]) => Column.from(texts, { dtype: 'datetime64[ns]' });
    const [t1, t2] = [times('2024-01-01 10:00'), times('2024-01-01 10:06', '2024-01-01 10:05')];
    expect(joinOnEqWithDt(['a'], ['a', 'a'], t1, t2, '5min', 'pos_dt').right.tolist()).toEqual([1]);
    expect(() => joinOnEqWithDt([1], [1], t1, [1], 1, 'abs_dt')).toThrow(/one unit/);
  });

  test('warns when the default limit cuts the result, and refuses bad arguments', () => {
    const same = zeros(20_000, { dtype: 'int64' });
    const warnings: string[] = [];
    const previous = setWarningHandler(({ message }) => warnings.push(message));
    expect(joinOnEqWithDt(same, same, same, same, 0, 'true_dt').left.size).toBe(1000);
    setWarningHandler(previous);
    expect(warnings).toEqual([expect.stringContaining('first 1000 pairs')]);
    expect(() =>
      joinOnEqWithDt(same, same, same, same, 0, 'abs_dt', { resultLimit: Infinity }),
    ).toThrow(/400000000 rows/);
    expect(() => joinOnEqWithDt([1], [1], [1], [1], 1, 'near')).toThrow(ValueError);
    expect(() => joinOnEqWithDt([1], [1], [1], [1], 1, 'abs_dt', { resultLimit: -1 })).toThrow(
      ValueError,
    );
    expect(() => joinOnEqWithDt([1], [1], [1.5], [1], 1, 'abs_dt')).toThrow(
      /t1 must hold integers/,
    );
  });
});
