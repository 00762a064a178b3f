import { add, asarray, multiply, type NDArray } from '@ndkit/ndarray-core';
import { DataFrame, merge, Series } from '@ndkit/series';
import { argsort } from '@ndkit/sorting';
import { op, table } from 'arquero';
import { benchmark, type Case } from '../case.ts';
import { integers, uniform } from '../inputs.ts';

/** arquero is fastest on typed arrays of numbers, so it gets int64 keys as int32 or float64. */
const forArquero = (
  a: NDArray,
  dtype: 'int32' | 'float64' = 'float64',
): Int32Array | Float64Array => a.astype(dtype).data;

const toArray = (values: Iterable<unknown>): NDArray => asarray(Float64Array.from(values, Number));

/** The same keys, far apart, so that nobody can use them as positions. */
const scattered = (keys: NDArray): NDArray => add(multiply(keys, 1_000_003), 17);

function groupSum(name: string, keys: () => NDArray, keyType: 'int32' | 'float64'): Case {
  return benchmark({
    name,
    size: 1e7,
    inputs: () => ({ k: keys(), v: uniform(1e7, 2) }),
    vary: 'v',
    tolerance: { ulps: 256 },
    ours({ k, v }) {
      const frame = DataFrame.from({ k, v });
      return () => frame.groupBy('k').sum().column('v').toNdarray();
    },
    peers: [
      {
        name: 'pandas',
        floor: 1,
        setup: "import pandas as pd; frame = pd.DataFrame({'k': k, 'v': v})",
        python: "frame.groupby('k').sum()",
        compare: 'result.v.to_numpy()',
      },
      {
        name: 'arquero',
        floor: 3,
        prepare({ k, v }) {
          const frame = table({ k: forArquero(k, keyType), v: forArquero(v) });
          const run = () => frame.groupby('k').rollup({ v: op.sum('v') });
          return { run, result: () => toArray(run().orderby('k').array('v')) };
        },
      },
    ],
  });
}

/** Each left row has one partner: the right keys are all the integers, shuffled. */
function innerJoin(
  name: string,
  spread: (keys: NDArray) => NDArray,
  keyType: 'int32' | 'float64',
): Case {
  return benchmark({
    name,
    inputs: () => ({
      a: spread(integers(1e6, 1, 1e6)),
      b: spread(argsort(uniform(1e6, 2))),
      x: uniform(1e6, 3),
      y: uniform(1e6, 4),
    }),
    vary: 'y',
    ours({ a, b, x, y }) {
      const [left, right] = [DataFrame.from({ k: a, x }), DataFrame.from({ k: b, y })];
      return () => merge(left, right, { on: 'k' }).column('y').toNdarray();
    },
    peers: [
      {
        name: 'pandas',
        floor: 1,
        setup:
          "import pandas as pd; left = pd.DataFrame({'k': a, 'x': x}); right = pd.DataFrame({'k': b, 'y': y})",
        python: "left.merge(right, on='k')",
        compare: 'result.y.to_numpy()',
      },
      {
        name: 'arquero',
        floor: 3,
        prepare({ a, b, x, y }) {
          const left = table({ k: forArquero(a, keyType), x: forArquero(x) });
          const right = table({ k: forArquero(b, keyType), y: forArquero(y) });
          const run = () => left.join(right, 'k');
          return { run, result: () => toArray(run().array('y')) };
        },
      },
    ],
  });
}

export const cases: Case[] = [
  groupSum('group-sum, 1e7 rows by 1,000 int keys', () => integers(1e7, 1, 1000), 'int32'),
  groupSum(
    'group-sum, 1e7 rows by 1,000 scattered keys',
    () => scattered(integers(1e7, 1, 1000)),
    'float64',
  ),
  innerJoin('inner join, 1e6 × 1e6 int keys', (keys) => keys, 'int32'),
  innerJoin('inner join, 1e6 × 1e6 scattered keys', scattered, 'float64'),
  benchmark({
    name: 'valueCounts, 1,000 distinct floats',
    inputs: () => ({ a: integers(1e6, 1, 1000).astype('float64') }),
    vary: 'a',
    ours({ a }) {
      const series = Series.from(a);
      return () => series.valueCounts().toNdarray();
    },
    peers: [
      {
        name: 'pandas',
        setup: 'import pandas as pd; series = pd.Series(a)',
        python: 'series.value_counts()',
        compare: 'result.to_numpy()',
      },
    ],
  }),
];
