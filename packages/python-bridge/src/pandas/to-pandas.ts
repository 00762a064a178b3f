import { asarray, type NDArray } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import { type Column, DataFrame, Index, Series } from '@ndkit/series';
import type { Strings } from '@ndkit/strings';
import { toPlainPython } from '../convert/to-python.ts';
import { Interpreter } from '../interpreter.ts';
import { PyValue } from '../values/value.ts';
import {
  type ColumnParts,
  callPandas,
  type IndexParts,
  type Parts,
  type TextParts,
} from './parts.ts';

function splitText({ buffers: { offsets, data, validity } }: Strings): TextParts {
  return { offsets: asarray(offsets), data, validity };
}

function splitColumn(column: Column): ColumnParts {
  if (column.is('string')) return { kind: 'string', values: splitText(column.values) };
  if (column.is('bigint')) return { kind: 'bigint', values: column.tolist() };
  if (column.is('category')) {
    const { codes, categories, ordered } = column.values;
    return { kind: 'category', codes, categories: splitText(categories), ordered };
  }
  if (column.is('datetime64[ns]', 'timedelta64[ns]')) {
    return { kind: column.dtype, values: column.toNdarray() };
  }
  return { kind: 'number', values: column.values as NDArray, valid: column.valid };
}

function splitIndex(index: Index): IndexParts {
  return index.isRange ? index.size : { names: index.names, levels: index.levels.map(splitColumn) };
}

function split(value: DataFrame | Series | Index): Parts {
  if (value instanceof Index) return { kind: 'index', index: splitIndex(value) };
  if (value instanceof Series) {
    const { index, name, values } = value;
    return { kind: 'series', index: splitIndex(index), name, values: splitColumn(values) };
  }
  if (value instanceof DataFrame) {
    return {
      kind: 'frame',
      index: splitIndex(value.index),
      columns: value.entries().map(([name, column]) => [name, splitColumn(column)]),
    };
  }
  throw new TypeError(`toPandas takes a DataFrame, a Series or an Index; got ${describe(value)}`);
}

/**
 * Makes the pandas counterpart of a frame, a series or an index, in the interpreter that
 * `Interpreter.start()` gives. Numbers share their memory, which pandas copies before it writes.
 *
 * @throws {ImportError} if that Python has no pandas.
 * @example
 * toPandas(DataFrame.from({ x: [1, 2, 4] })).callMethod('describe').str();
 */
export function toPandas(value: DataFrame | Series | Index): PyValue {
  const parts = split(value);
  const { runtime } = Interpreter.start();
  return runtime.locked(
    () => new PyValue(runtime, callPandas(runtime, 'assemble', toPlainPython(runtime, parts))),
  );
}
