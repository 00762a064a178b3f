import { Column, DataFrame } from '@ndkit/series';
import { seededRandom } from '@ndkit/testkit';
import { expect, test } from 'vitest';
import { readParquet, writeParquet } from '../src/parquet.ts';
import { everyDType, expectSameFrame, python } from './tables.ts';

const CHUNKS = `
group = pq.ParquetFile(file).metadata.row_group(0)
chunks = {group.column(k).path_in_schema: group.column(k) for k in range(group.num_columns)}`;

test('the statistics of every dtype are those that pyarrow finds', async () => {
  // Categories have no statistics, and the bounds of long text are cut short.
  const data = writeParquet(everyDType().drop(['size', 'big']));
  const compare = `${CHUNKS}
table = pq.read_table(file)
again = io.BytesIO()
pq.write_table(table, again)
theirs = pq.ParquetFile(again).metadata.row_group(0)
brief = lambda s: (s.min_raw, s.max_raw, s.null_count)
[name for k, name in enumerate(chunks) if brief(chunks[name].statistics) != brief(theirs.column(k).statistics)]`;
  expect(await python(compare, { data })).toEqual([]);
});

test('values that repeat go in a dictionary, in which both zeros survive', async () => {
  const cycle = (values) => Array.from({ length: 3000 }, (_, row) => values[row % values.length]);
  const frame = DataFrame.from({
    zeros: cycle([0, -0, NaN]),
    half: Column.from(cycle([0.5, -2]), { dtype: 'float16' }),
    small: Column.from(cycle([-3, null]), { dtype: 'int8' }),
    text: cycle(['a', '', null]),
    distinct: Array.from({ length: 3000 }, (_, row) => row / 7),
  });
  const data = writeParquet(frame);
  expectSameFrame(readParquet(data), frame);
  const listed = `${CHUNKS}\n[name for name, chunk in chunks.items() if chunk.has_dictionary_page]`;
  expect(await python(listed, { data })).toEqual(['zeros', 'half', 'small', 'text']);
});

test('columns of several pages, with missing values, read back here and in pyarrow', async () => {
  const random = seededRandom(1);
  const draw = (value) => Array.from({ length: 330_000 }, () => (random() < 0.1 ? null : value()));
  const frame = DataFrame.from({
    x: draw(() => Math.floor(random() * 1e6)),
    few: draw(() => Math.floor(random() * 5)),
    text: draw(() => `row ${Math.floor(random() * 1e6)}`),
  });
  const data = writeParquet(frame, { rowGroupSize: 1e6 });
  expect(readParquet(data).equals(frame)).toBe(true);
  const copy = 'out = io.BytesIO()\npq.write_table(pq.read_table(file), out)\nout.getvalue()';
  expect(readParquet(await python(copy, { data })).equals(frame)).toBe(true);
});
