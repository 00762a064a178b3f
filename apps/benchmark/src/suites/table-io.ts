import { asarray, type NDArray } from '@ndkit/ndarray-core';
import { Column, DataFrame } from '@ndkit/series';
import { Strings } from '@ndkit/strings';
import { readArrow, writeArrow } from '@ndkit/table-io/arrow';
import { readCsv, writeCsv } from '@ndkit/table-io/csv';
import { readParquet, writeParquet } from '@ndkit/table-io/parquet';
import { benchmark, type Case } from '../case.ts';
import { integers, uniform } from '../inputs.ts';

const ROWS = 200_000;

const SETUP = `import pandas as pd, pyarrow as pa
from io import BytesIO
pa.set_cpu_count(1)
data = file.tobytes()`;

/** Integers, floats of 17 digits, prices, short strings, and times in whole seconds. */
function orders(): DataFrame {
  const draw = (seed: number, stop: number): number[] =>
    integers(ROWS, seed, stop).tolist() as number[];
  const times = BigInt64Array.from(draw(5, 1e9), (seconds) => BigInt(seconds) * 10n ** 9n);
  return DataFrame.from({
    id: integers(ROWS, 1, 1e6).astype('int64'),
    x: uniform(ROWS, 2),
    price: draw(3, 1e5).map((cents) => cents / 100),
    shop: Strings.from(draw(4, 1000).map((k) => `shop ${k}`)),
    time: Column.from(times, { dtype: 'datetime64[ns]' }),
  });
}

const csvBytes = (frame: DataFrame): Uint8Array => new TextEncoder().encode(writeCsv(frame));

/** Every column is read, and the prices are compared. */
function reading(
  name: string,
  write: (frame: DataFrame) => Uint8Array,
  read: (bytes: Uint8Array) => DataFrame,
  peers: Record<string, string>,
): Case {
  return benchmark({
    name: `${name}, 2e5 × 5`,
    inputs: () => ({ file: asarray(write(orders())) }),
    ours:
      ({ file }) =>
      (): NDArray =>
        read(file.data).column('price').toColumn().toNdarray(),
    peers: Object.entries(peers).map(([peer, python]) => ({
      name: peer,
      setup: SETUP,
      python,
      compare: 'result.price.to_numpy()',
    })),
  });
}

export const cases: Case[] = [
  reading('readCsv', csvBytes, readCsv, {
    pandas: "pd.read_csv(BytesIO(data), parse_dates=['time'])",
    'pandas, pyarrow engine': "pd.read_csv(BytesIO(data), engine='pyarrow')",
  }),
  reading('readParquet', writeParquet, readParquet, { pandas: 'pd.read_parquet(BytesIO(data))' }),
  reading('readArrow', writeArrow, readArrow, { pandas: 'pd.read_feather(BytesIO(data))' }),
  benchmark({
    name: 'writeCsv, 2e5 × 5',
    inputs: () => ({ file: asarray(writeArrow(orders())) }),
    ours({ file }) {
      const frame = readArrow(file.data);
      return () => asarray(csvBytes(frame));
    },
    peers: [
      {
        name: 'pandas',
        setup: `${SETUP}\nframe = pd.read_feather(BytesIO(data))`,
        python: "frame.to_csv(index=False, lineterminator='\\n').encode()",
        compare: 'np.frombuffer(result, np.uint8)',
      },
    ],
  }),
  benchmark({
    name: 'writeParquet and read it back, 2e5 × 5',
    inputs: () => ({ file: asarray(writeArrow(orders())) }),
    ours({ file }) {
      const frame = readArrow(file.data);
      return () => readParquet(writeParquet(frame)).column('price').toColumn().toNdarray();
    },
    peers: [
      {
        name: 'pandas',
        setup: `${SETUP}\nframe = pd.read_feather(BytesIO(data))`,
        python: 'pd.read_parquet(BytesIO(frame.to_parquet()))',
        compare: 'result.price.to_numpy()',
      },
    ],
  }),
];
