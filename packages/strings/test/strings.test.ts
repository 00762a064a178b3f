import { arrays, dtypes, expectLikeNumpy, forAll, numpy, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Categorical, Strings } from '../src/index.ts';
import { awkward, likePandas, lists, makers, texts } from './like-pandas.ts';

test('compare by code point, fill and count as pandas does', () =>
  forAll(
    fc.record({
      make: fc.constantFrom(Strings.from, awkward),
      values: lists,
      t: texts(),
      sort: fc.boolean(),
      ascending: fc.boolean(),
      dropna: fc.boolean(),
    }),
    ({ make, ...v }) => {
      const { values, t, ...options } = v;
      const [s, r] = [make(values), make(values.toReversed())];
      return likePandas(
        () => [
          s.lt(t),
          s.le(r),
          s.gt(r),
          s.ge(t),
          s.min(),
          s.max(),
          s.fillna(t),
          ...Object.values(s.valueCounts(options)),
          s.getIndexer([t, ...r]),
        ],
        '[s < t, s <= r, s > r, s >= t, s.min(), s.max(), s.fillna(t), counts.index, counts, [values.index(x) if x in values else -1 for x in [t, *values[::-1]]]]',
        v,
        'r = series(values[::-1])\ncounts = s.value_counts(sort=sort, ascending=ascending, dropna=dropna)',
      );
    },
    200,
  ));

test('buffers go both ways with pyarrow', () =>
  forAll(lists, async (values) => {
    const { offsets, data, validity } = awkward(values).buffers;
    const [read, written] = await numpy(
      `import pyarrow as pa
parts = [part if part is None else pa.py_buffer(part) for part in (validity, offsets, data)]
ours = pa.Array.from_buffers(pa.string(), len(values), parts)
ours.validate(full=True)
[ours.to_pylist(), [part and part.to_pybytes() or b'' for part in pa.array(values, pa.large_string()).buffers()]]`,
      { values, offsets: new Uint8Array(offsets.slice().buffer), data, validity },
    );
    expect(read).toEqual(values);
    const [bits, wide, text] = written.map((part) => new Uint8Array(part));
    expect(
      Strings.fromBuffers({
        validity: bits,
        offsets: new BigInt64Array(wide.buffer),
        data: text,
      }).tolist(),
    ).toEqual(values);
  }));

test('construction from buffers, and slices, share memory', () => {
  const buffers = {
    offsets: Int32Array.of(0, 1, 3),
    data: Uint8Array.of(97, 98, 99),
    validity: Uint8Array.of(2),
  };
  const s = Strings.fromBuffers(buffers);
  for (const name in buffers) expect(s.buffers[name].buffer).toBe(buffers[name].buffer);
  expect(s.slice(1).buffers.data.buffer).toBe(buffers.data.buffer);
  expect([String(s), JSON.stringify(s), s.nbytes, s.shape]).toEqual([
    'Strings([null, "bc"])',
    '[null,"bc"]',
    16,
    [2],
  ]);
});

test.each([
  [{ offsets: Int32Array.of(0, 2, 1) }, 'must not descend'],
  [{ offsets: Int32Array.of(-1, 2) }, 'data has 3 bytes'],
  [{ offsets: Int32Array.of(0, 4) }, 'data has 3 bytes'],
  [{ offsets: BigInt64Array.of(0n, 2n ** 32n) }, 'data has 3 bytes'],
  [{ offsets: Int32Array.of(0, 2, 3) }, 'row 0 is not UTF-8'],
  [{ offsets: Int32Array.of(2, 3) }, 'row 0 is not UTF-8'],
  [{ offsets: new Int32Array(10), validity: Uint8Array.of(1) }, 'needs 2 bytes'],
  [{ offsets: [0, 1] }, 'offsets must be of type Int32Array'],
])('unsound buffers are refused: %#', (buffers, message) => {
  expect(() => Strings.fromBuffers({ data: Buffer.from('aé'), ...buffers })).toThrow(message);
});

test('numbers are written as NumPy writes them', () =>
  forAll(
    arrays({ shape: shapes({ minDims: 1, maxDims: 1, maxSide: 40 }) }),
    (a) =>
      expectLikeNumpy(
        () => Strings.fromNumbers(a).tolist(),
        "[None if str(x) == 'nan' else str(x) for x in a]",
        { a },
      ),
    200,
  ));

test('numbers are read as Python reads them', () => {
  const number = fc.oneof(
    fc.integer({ min: -200, max: 300 }),
    fc.bigInt(-(2n ** 63n) - 2n, 2n ** 64n + 2n),
    fc.constantFrom(' 1_0 ', '-0', '1.5', '1e3', '-inf', '', '0x1'),
  );
  return forAll(
    fc.record({
      make: makers,
      values: fc.array(number.map(String), { maxLength: 3 }),
      dtype: dtypes('iuf'),
    }),
    ({ make, values, dtype }) =>
      expectLikeNumpy(
        () => make(values).astype(dtype),
        "np.array([np.array((float if 'f' in dtype else int)(v), dtype) for v in values], dtype)",
        { values, dtype },
      ),
    500,
  );
});

test.each(Object.entries({ Strings, Categorical }))(
  '%s casts missing values only as told',
  (_, Class) => {
    const s = Class.from(['7', null, 'n/a']);
    expect(s.slice(0, 2).astype('float32').tolist()).toEqual([7, NaN]);
    expect(s.astype('int8', { errors: 'coerce', na: -1 }).tolist()).toEqual([7, -1, -1]);
    expect(() => s.astype('float64')).toThrow("cannot read 'n/a' as float64");
    expect(() => s.astype('int64')).toThrow('a missing value');
    expect(() => s.astype('bool')).toThrow(TypeError);
  },
);
