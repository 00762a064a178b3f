// Columns, series and frames travel to and from pandas as plain descriptions.
import { Categorical } from '@ndkit/strings';
import { numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect } from 'vitest';
import { Column, type ColumnDType, DataFrame, Index, Series, type Value } from '../src/index.ts';

const PRELUDE = `
import pandas as pd

def to_array(spec):
    dtype, values = spec['dtype'], spec['values']
    if dtype == 'category':
        return pd.Categorical(values, pd.Index(spec['categories'], dtype='str'), spec['ordered'])
    if dtype.endswith('[ns]'):
        return np.array([-2**63 if v is None else v for v in values], 'int64').view(dtype)
    if dtype.startswith('float'):
        return np.array(values, dtype)
    names = {'string': 'str', 'bigint': 'object', 'bool': 'boolean'}
    return pd.array(values, names.get(dtype) or dtype.replace('u', 'U').replace('i', 'I'))

def to_pandas(spec):
    if not isinstance(spec, dict) or 'index' not in spec:
        return spec
    levels = [pd.Series(to_array(level), dtype=object if level['dtype'] == 'bigint' else None) for level in spec['index']]
    names = spec['names']
    index = pd.Index(levels[0], name=names[0]) if len(levels) == 1 else pd.MultiIndex.from_arrays(levels, names=names)
    if 'values' in spec:
        return pd.Series(to_array(spec['values']), index, name=spec['name'])
    return pd.DataFrame({name: to_array(column) for name, column in spec['columns']}, index)

def cell(value):
    if pd.isna(value):
        return None
    if isinstance(value, pd.Timestamp | pd.Timedelta):
        return value.value
    return value.item() if isinstance(value, np.generic) else value

def column_of(values):
    dtype = str(values.dtype).lower()
    dtype = {'str': 'string', 'boolean': 'bool', 'object': 'bigint'}.get(dtype, dtype)
    return {'dtype': dtype, 'values': [cell(value) for value in values]}

def describe(value):
    if not isinstance(value, pd.Series | pd.DataFrame):
        return cell(value)
    index = value.index
    spec = {'names': list(index.names), 'index': [column_of(index.get_level_values(k)) for k in range(index.nlevels)]}
    if isinstance(value, pd.Series):
        return {**spec, 'name': value.name, 'values': column_of(value)}
    return {**spec, 'columns': [[str(name), column_of(value[name])] for name in value]}
`;

function describeColumn(column: Column): object {
  const { dtype, values } = column;
  const extra =
    values instanceof Categorical
      ? { categories: values.categories.tolist(), ordered: values.ordered }
      : {};
  return { dtype, values: column.tolist({ bigint: true }), ...extra };
}

function describe(value: unknown): unknown {
  if (!(value instanceof Series || value instanceof DataFrame)) return value;
  const labels = { names: value.index.names, index: value.index.levels.map(describeColumn) };
  if (value instanceof Series)
    return { ...labels, name: value.name, values: describeColumn(value.values) };
  return {
    ...labels,
    columns: value.entries().map(([name, column]) => [name, describeColumn(column)]),
  };
}

/** Makes equal values look alike: one missing value, one zero, and floats to `digits` digits. */
function normalize(value: unknown, options: Comparing): unknown {
  if (Number.isNaN(value)) return null;
  if (typeof value === 'bigint')
    return value >= -(2 ** 53) && value <= 2 ** 53 ? Number(value) : value;
  if (typeof value === 'number')
    return (options.digits ? Number(value.toPrecision(options.digits)) : value) + 0;
  if (Array.isArray(value)) return value.map((item) => normalize(item, options));
  if (typeof value !== 'object' || value === null) return value;
  const ignored = ['categories', 'ordered', options.dtypes === false && 'dtype'];
  const entries = Object.entries(value).filter(([key]) => !ignored.includes(key));
  return Object.fromEntries(entries.map(([key, item]) => [key, normalize(item, options)]));
}

interface Comparing {
  digits?: number;
  dtypes?: boolean;
}

/** Checks values, dtypes, labels and names against a pandas expression. */
export async function expectLikePandas(
  ours: unknown,
  expression: string,
  variables: Record<string, unknown>,
  options: Comparing = {},
): Promise<void> {
  const specs = Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [name, describe(value)]),
  );
  const code = `${PRELUDE}\nglobals().update({name: to_pandas(spec) for name, spec in specs.items()})\ndescribe(${expression})`;
  expect(normalize(describe(ours), options), expression).toEqual(
    normalize(await numpy(code.trimStart(), { specs }), options),
  );
}

const HOUR = 3_600_000_000_000n;

/** Few values for each dtype, so that they repeat, with some far apart, so that they are hashed. */
const POOLS = {
  bool: [true, false],
  int8: [-128, -1, 0, 3, 127],
  int32: [-(2 ** 31), 0, 1, 2, 2 ** 31 - 1],
  int64: [-(2n ** 62n), -1n, 0n, 1n, 2n ** 32n, 2n ** 32n + 1n],
  uint64: [0n, 1n, 2n ** 63n, 2n ** 64n - 1n],
  float32: [-1.5, 0, 0.25, 8],
  float64: [-Infinity, -1.5, -0, 0, 0.1, 3],
  string: ['', 'a', 'ab', 'B', 'é', '\u{1F600}', '\uFB01'],
  category: ['lo', 'mid', 'hi'],
  'datetime64[ns]': [-HOUR, 0n, 1n, 400_000n * HOUR],
  'timedelta64[ns]': [-HOUR, 0n, 5n, 30n * HOUR],
  bigint: [-(2n ** 100n), -1n, 0n, 2n ** 63n, 2n ** 64n, 2n ** 100n],
} satisfies Partial<Record<ColumnDType, Value[]>>;

export type TestDType = keyof typeof POOLS;

export function dtypesBut(...left: TestDType[]): fc.Arbitrary<TestDType> {
  return fc.constantFrom(
    ...(Object.keys(POOLS) as TestDType[]).filter((dtype) => !left.includes(dtype)),
  );
}

export const sizes = fc.integer({ min: 0, max: 12 });

export function columns(
  dtype: TestDType,
  size: number,
  pool: readonly Value[] = POOLS[dtype],
): fc.Arbitrary<Column> {
  const lists = (...extra: Value[]) =>
    fc.array(fc.constantFrom(...pool, ...extra), { minLength: size, maxLength: size });
  return fc
    .oneof(lists(), lists(null))
    .map((values) =>
      dtype === 'category'
        ? Column.from(
            Categorical.from(values as string[], { categories: POOLS.category, ordered: true }),
          )
        : Column.from(values, { dtype }),
    );
}

/** Series labelled by a few strings, which repeat. */
export function labelled(dtype: TestDType, pool?: readonly Value[]): fc.Arbitrary<Series> {
  return sizes.chain((size) =>
    fc
      .tuple(
        columns(dtype, size, pool),
        fc.array(fc.constantFrom(...'abcdefgh'), { minLength: size, maxLength: size }),
      )
      .map(([values, labels]) =>
        Series.from(values, { index: Index.from(labels, { dtype: 'string' }), name: 'x' }),
      ),
  );
}
