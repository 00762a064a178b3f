import { describe } from '@ndkit/ndarray-core/kernel';
import { Column, DataFrame, Index, MultiIndex, Series } from '@ndkit/series';
import { Categorical, Strings } from '@ndkit/strings';
import { toPlainJS } from '../convert/to-js.ts';
import { type PyProxy, unwrapProxy } from '../values/proxy.ts';
import { PyValue } from '../values/value.ts';
import {
  type ColumnParts,
  callPandas,
  type IndexParts,
  type Parts,
  type TextParts,
} from './parts.ts';

function assembleText({ offsets, data, validity }: TextParts): Strings {
  return Strings.fromBuffers({ offsets: offsets.data, data, validity });
}

function assembleColumn(parts: ColumnParts): Column {
  switch (parts.kind) {
    case 'number':
      return Column.from(parts.values, { valid: parts.valid });
    case 'string':
      return Column.from(assembleText(parts.values));
    case 'category': {
      const { codes, categories, ordered } = parts;
      return Column.from(Categorical.fromCodes(codes, assembleText(categories), { ordered }));
    }
    default:
      return Column.from(parts.values, { dtype: parts.kind });
  }
}

function assembleIndex(parts: IndexParts): Index {
  if (typeof parts === 'number') return Index.range(parts);
  const { names } = parts;
  const levels = parts.levels.map(assembleColumn);
  return levels.length > 1
    ? MultiIndex.fromArrays(levels, { names })
    : Index.from(levels[0], { name: names[0] });
}

function assemble(parts: Parts): DataFrame | Series | Index {
  const index = assembleIndex(parts.index);
  if (parts.kind === 'index') return index;
  if (parts.kind === 'series') {
    return Series.from(assembleColumn(parts.values), { index, name: parts.name });
  }
  const columns = parts.columns.map(([name, column]) => [name, assembleColumn(column)] as const);
  return DataFrame.from(new Map(columns), { index });
}

/**
 * Makes the ndkit counterpart of a pandas frame, series or index. Contiguous numbers share their
 * memory, which pandas copies before it next writes. `T` is not checked.
 *
 * @throws {TypeError} for any other object.
 * @throws {PythonException} that names a column whose values no ndkit dtype holds.
 * @example
 * fromPandas<DataFrame>(py.importModule('pandas').callMethod('read_csv', 'flights.csv'));
 */
export function fromPandas<T extends DataFrame | Series | Index = DataFrame | Series | Index>(
  value: PyValue | PyProxy,
): T {
  const object = unwrapProxy(value);
  const refusal = 'fromPandas takes a pandas DataFrame, Series or Index; got';
  if (!(object instanceof PyValue)) throw new TypeError(`${refusal} ${describe(value)}`);
  const parts = object.use((runtime, self) =>
    toPlainJS<Parts | string>(runtime, callPandas(runtime, 'split', self)),
  );
  if (typeof parts === 'string') throw new TypeError(`${refusal} a Python ${parts}`);
  return assemble(parts) as T;
}
