import { setWarningHandler } from '@ndkit/errstate';
import { Column, DataFrame } from '@ndkit/series';
import { Categorical } from '@ndkit/strings';
import { numpy } from '@ndkit/testkit';
import { expect } from 'vitest';

const NUMBERS = ['int8', 'int16', 'int32', 'int64', 'uint8', 'uint16', 'uint32', 'uint64'];
const FLOATS = ['float16', 'float32', 'float64'];

function limits(dtype) {
  const bits = BigInt(dtype.replace(/\D/g, ''));
  return dtype[0] === 'u' ? [0n, 2n ** bits - 1n] : [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
}

/** Four rows of every dtype, with extreme and missing values. */
export function everyDType() {
  return DataFrame.from({
    ...Object.fromEntries(
      NUMBERS.map((dtype) => [dtype, Column.from([...limits(dtype), null, 7n], { dtype })]),
    ),
    ...Object.fromEntries(
      FLOATS.map((dtype) => [dtype, Column.from([1.5, -Infinity, NaN, 0], { dtype })]),
    ),
    full: Int32Array.of(1, 2, 3, 4),
    bool: [true, false, null, true],
    'km/h': ['a', '', null, 'żółć 😀'],
    size: Categorical.from(['M', 'S', null, 'M'], { categories: ['S', 'M', 'L'], ordered: true }),
    when: Column.from([1n, -1_000_000_001n, null, 1_700_000_000_123_456_789n], {
      dtype: 'datetime64[ns]',
    }),
    span: Column.from([1n, -5n, null, 86_400_000_000_000n], { dtype: 'timedelta64[ns]' }),
    big: Column.from([2n ** 100n, -1n, null, 0n], { dtype: 'bigint' }),
  });
}

/** The same frame in pandas, as `frame`. */
export const PANDAS_FRAME = `
frame = pd.DataFrame({
    **{t: pd.array([np.iinfo(t).min, np.iinfo(t).max, None, 7], t.replace('uint', 'UInt').replace('int', 'Int')) for t in ${JSON.stringify(NUMBERS)}},
    **{t: np.array([1.5, -np.inf, np.nan, 0], t) for t in ${JSON.stringify(FLOATS)}},
    'full': np.int32([1, 2, 3, 4]),
    'bool': pd.array([True, False, None, True], 'boolean'),
    'km/h': ['a', '', None, 'żółć 😀'],
    'size': pd.Categorical(['M', 'S', None, 'M'], ['S', 'M', 'L'], True),
    'when': np.array([1, -1_000_000_001, 'NaT', 1_700_000_000_123_456_789], 'M8[ns]'),
    'span': np.array([1, -5, 'NaT', 86_400_000_000_000], 'm8[ns]'),
})`;

/** Runs Python with the table libraries, and a `file` that holds `data`. */
export function python(code, variables = {}, setup = '') {
  const indent = /^\n( +)/.exec(code)?.[1] ?? '';
  const imports =
    'import io, h5py, pandas as pd, pyarrow as pa, pyarrow.parquet as pq, pyarrow.feather';
  const body = code.replaceAll(`\n${indent}`, '\n');
  return numpy(`${imports}\nfile = io.BytesIO(data)\n${setup}\n${body}`, {
    data: new Uint8Array(0),
    ...variables,
  });
}

/** The bytes that Python code writes to `file`. */
export function written(code, variables = {}, setup = '') {
  return python(`${code.trimEnd()}\nfile.getvalue()`, variables, setup);
}

const plain = (frame) => ({
  dtypes: Object.entries(frame.dtypes),
  values: frame.toDict({ bigint: true }),
  index: [frame.index.names, frame.index.tolist({ bigint: true })],
  categories: frame
    .entries()
    .map(([, { values }]) => [values.categories?.tolist(), values.ordered]),
});

export function expectSameFrame(actual, expected) {
  expect(plain(actual)).toEqual(plain(expected));
}

/** Runs `work`, and gives its result with the messages of its warnings. */
export function withWarnings(work) {
  const warnings = [];
  const previous = setWarningHandler((warning) => warnings.push(warning.message));
  try {
    return { result: work(), warnings };
  } finally {
    setWarningHandler(previous);
  }
}
