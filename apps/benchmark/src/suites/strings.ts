import { Bytes } from '@ndkit/bytes';
import { asarray, type NDArray } from '@ndkit/ndarray-core';
import { Categorical, Strings } from '@ndkit/strings';
import { benchmark, type Case } from '../case.ts';
import { integers, uniform } from '../inputs.ts';

const ROWS = 1e6;

/** Row `i` is `labels[codes[i]]`. */
interface Column {
  labels: string[];
  codes: NDArray<'int64'>;
}

/** Distinct labels of 6 to 16 letters and digits. */
function column(count: number): Column {
  const labels = [...uniform(count, 1).flat].map(
    (x, i) => x.toString(36).slice(2, 4 + (i % 9)) + i.toString(36).padStart(4, '_'),
  );
  return { labels, codes: integers(ROWS, 2, count) };
}

const strings = ({ labels, codes }: Column): Strings => Strings.from(labels).take(codes);

/** pandas holds its `str` dtype in Arrow's buffers, and runs Arrow's kernels on them. */
const SERIES = `import pandas as pd
s = pd.Series(labels, dtype='str').take(codes).reset_index(drop=True)`;

const textOf = (s: Strings): NDArray => asarray(s.buffers.data);
const TEXT = "np.frombuffer(''.join(result.tolist()).encode(), np.uint8)";

function besidePandas(
  name: string,
  ours: (s: Strings, inputs: Column) => unknown,
  python: string,
  compare = 'np.asarray(result)',
  labels = 1000,
): Case {
  return benchmark({
    name,
    inputs: () => column(labels),
    ours(inputs) {
      const s = strings(inputs);
      return () => ours(s, inputs);
    },
    peers: [{ name: 'pandas', setup: SERIES, python, compare }],
  });
}

const CODES = 'result[0].astype(np.int32)';

export const cases: Case[] = [
  benchmark({
    name: 'Categorical.contains',
    inputs: () => column(1000),
    ours(inputs) {
      const c = Categorical.from(strings(inputs));
      return () => c.contains('ab');
    },
    peers: [
      {
        name: 'ndkit Strings',
        kind: 'baseline',
        floor: 10,
        prepare(inputs) {
          const s = strings(inputs);
          return { run: () => s.contains('ab'), result: () => s.contains('ab') };
        },
      },
      {
        name: 'pandas',
        setup: `${SERIES}.astype('category')`,
        python: "s.str.contains('ab', regex=False)",
        compare: 'np.asarray(result)',
      },
    ],
  }),
  besidePandas('Strings.contains', (s) => s.contains('ab'), "s.str.contains('ab', regex=False)"),
  besidePandas('regex contains', (s) => s.contains('[a-f]\\d+x'), "s.str.contains(r'[a-f]\\d+x')"),
  besidePandas('startswith', (s) => s.startswith('ab'), "s.str.startswith('ab')"),
  besidePandas('eq', (s, { labels }) => s.eq(labels[5]), 's == labels[5]'),
  besidePandas('isin', (s, { labels }) => s.isin(labels.slice(0, 100)), 's.isin(labels[:100])'),
  besidePandas('len', (s) => s.len(), 's.str.len()'),
  besidePandas('upper', (s) => textOf(s.upper()), 's.str.upper()', TEXT),
  besidePandas('take', (s, { codes }) => textOf(s.take(codes)), 's.array.take(codes)', TEXT),
  ...[1000, ROWS].flatMap((labels) => [
    besidePandas(
      `factorize, ${labels} labels`,
      (s) => s.factorize().codes,
      's.factorize()',
      CODES,
      labels,
    ),
    besidePandas(
      `argsort, ${labels} labels`,
      (s) => s.argsort(),
      's.array.argsort()',
      'result.astype(np.int64)',
      labels,
    ),
  ]),
  benchmark({
    name: 'Bytes.count',
    inputs: () => ({ text: textOf(strings(column(1000))) }),
    ours({ text }) {
      const bytes = Bytes.borrow(text.data);
      return () => bytes.count('__a1');
    },
    peers: [{ name: 'Python', setup: 'data = text.tobytes()', python: "data.count(b'__a1')" }],
  }),
];
