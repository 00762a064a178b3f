import { DataFrame } from '@ndkit/series';
import { describe, expect, test } from 'vitest';
import { readArrow, writeArrow } from '../src/arrow.ts';
import { readParquet, writeParquet } from '../src/parquet.ts';
import { everyDType, expectSameFrame, PANDAS_FRAME, python, written } from './tables.ts';

const LONG = `
rng = np.random.default_rng(0)
n = 11_000
table = pa.table({
    'i': pa.array(rng.integers(0, 50, n), mask=rng.random(n) < .2), 'x': rng.random(n),
    's': pa.array(rng.integers(0, 9000, n).astype(str), mask=rng.random(n) < .2), 'b': rng.random(n) < .5,
})`;

describe.each([
  {
    name: 'Arrow',
    read: readArrow,
    write: writeArrow,
    pandas: 'feather',
    save: 'pa.feather.write_feather',
    settings: [
      "compression='lz4'",
      "compression='zstd'",
      "compression='uncompressed', chunksize=999",
    ],
    options: [{}, { format: 'stream' }],
  },
  {
    name: 'Parquet',
    read: readParquet,
    write: writeParquet,
    pandas: 'parquet',
    save: 'pq.write_table',
    settings: [
      ...['snappy', 'zstd', 'gzip', 'brotli', 'lz4', 'none'].map(
        (codec) => `compression='${codec}'`,
      ),
      "data_page_version='2.0', row_group_size=9999, data_page_size=999",
      'dictionary_pagesize_limit=999',
      "use_dictionary=False, column_encoding={'i': 'DELTA_BINARY_PACKED', 'x': 'BYTE_STREAM_SPLIT', 's': 'DELTA_BYTE_ARRAY'}",
    ],
    options: [{}, { compression: null, rowGroupSize: 1 }],
  },
])('$name', ({ read, write, pandas, save, settings, options }) => {
  const saved = (columns) =>
    written(
      `from decimal import Decimal as D\nimport datetime as dt\n${save}(pa.table(${columns}), file)`,
    );

  test.each(options)('every dtype and index reads back, with %j', (option) => {
    const frame = everyDType();
    for (const part of [
      frame,
      frame.tail(3),
      frame.setIndex('when'),
      frame.setIndex(['size', 'big']),
    ]) {
      expectSameFrame(read(write(part, option)), part);
    }
    expect(read(write(frame.head(0), option)).dtypes).toEqual(frame.dtypes);
  });

  test('pandas reads every dtype, and the index', async () => {
    const frame = everyDType().drop('big');
    const check = (expected) =>
      `pd.testing.assert_frame_equal(pd.read_${pandas}(file), ${expected})`;
    await python(check('frame'), { data: write(frame) }, PANDAS_FRAME);
    await python(
      check("frame.set_index(['full', 'when'])"),
      { data: write(frame.setIndex(['full', 'when'])) },
      PANDAS_FRAME,
    );
  });

  test("pandas' file has every dtype, and the index", async () => {
    const frame = everyDType().drop('big');
    const from = async (expression) =>
      read(await written(`${expression}.to_${pandas}(file)`, {}, PANDAS_FRAME));
    expectSameFrame(await from('frame'), frame);
    expectSameFrame(await from("frame.set_index('km/h')"), frame.setIndex('km/h'));
    expectSameFrame(await from('frame[1::2]'), frame.iloc([1, 3]));
    expect((await from('frame[:0]')).shape).toEqual([0, frame.shape[1]]);
  });

  test.each(settings)('a long table saved with %s', async (setting) => {
    const { data, lists } = await python(
      `${save}(table, file, ${setting})\n{'data': file.getvalue(), 'lists': table.to_pydict()}`,
      {},
      LONG,
    );
    const frame = read(data);
    expect(
      frame.equals(
        DataFrame.from(lists).assign({ i: DataFrame.from(lists).column('i').astype('int64') }),
      ),
    ).toBe(true);
  });

  test('pyarrow reads a long table', async () => {
    const data = write(read(await written(`${save}(table, file)`, {}, LONG)));
    expect(
      await python(
        `pa.Table.from_pandas(pd.read_${pandas}(file)).to_pydict() == table.to_pydict()`,
        { data },
        LONG,
      ),
    ).toBe(true);
  });

  test("Arrow's other types", async () => {
    const data = await saved(`{
      'date': [dt.date(2024, 2, 29), None], 'time': [dt.time(0, 0, 1), None], 'none': [None, None],
      'zoned': pa.array([1, None], pa.timestamp('s', 'Asia/Tokyo')), 'price': [D('-1.10'), None],
      'long': [D('0.12345678901234567891'), None], 'id': [D(2**70), None], 'bytes': [b'ab', None],
      'view': pa.array(['more than twelve bytes', None], pa.string_view()), 'coded': pa.array([5, None]).dictionary_encode()}`);
    const { none, ...first } = read(data).toRecords()[0];
    expect(none).toBeNaN();
    expect(first).toEqual({
      date: new Date('2024-02-29'),
      time: 10n ** 9n,
      zoned: new Date(1000),
      price: -1.1,
      long: '0.12345678901234567891',
      id: 2n ** 70n,
      bytes: 'ab',
      view: 'more than twelve bytes',
      coded: 5,
    });
    expect(read(data).dropna({ how: 'all' }).length).toBe(1);
  });

  test('a column that cannot be held is named, and can be left out', async () => {
    const data = await saved(
      "{'nest': [{'a': 1, 'b': [2]}], 'far': [dt.date(9999, 1, 1)], 'x': [3]}",
    );
    expect(() => read(data)).toThrow(/column 'nest'.*set columns/);
    expect(() => read(data, { columns: ['far'] })).toThrow(/column 'far'.*1678/);
    expect(read(data, { columns: ['x'] }).toDict()).toEqual({ x: [3] });
    expect(() => read(data, { columns: ['y'] })).toThrow(/columns names 'y'/);
  });

  test('a small file that unpacks past maxBytes is refused', async () => {
    const data = await saved("{'x': np.zeros(10**6)}");
    expect(() => read(data, { maxBytes: 1e6 })).toThrow(/maxBytes is 1000000/);
  });

  test('a cut file is refused, and an unaligned one is read', () => {
    const data = write(everyDType());
    for (let end = 0; end < data.length; end += 97) {
      expect(() => read(data.subarray(0, end))).toThrow(/empty|truncated/);
    }
    expect(() => read(new TextEncoder().encode('a,b\n1,2\n3,4\n'))).toThrow(/damaged or not/);
    expectSameFrame(read(Uint8Array.of(0, ...data).subarray(1)), everyDType());
  });
});

test('each reader names the other', () => {
  expect(() => readArrow(writeParquet(everyDType()))).toThrow(/use readParquet/);
  expect(() => readParquet(writeArrow(everyDType()))).toThrow(/use readArrow/);
});

test("Spark's 96-bit times", async () => {
  const data = await written(
    "pq.write_table(pa.table({'t': pa.array([-1, None], pa.timestamp('ns'))}), file, use_deprecated_int96_timestamps=True)",
  );
  expect(readParquet(data).toDict({ bigint: true })).toEqual({ t: [-1n, null] });
});
