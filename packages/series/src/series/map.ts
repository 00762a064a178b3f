import { describe, isPlainObject } from '@ndkit/ndarray-core/kernel';
import type { Column } from '../column/column.ts';
import { isKind, type Value } from '../column/dtypes.ts';
import { toColumn, toColumnBeside } from '../column/from.ts';
import { takeRows } from '../column/take.ts';
import type { Labelled } from '../labels/align.ts';
import { Index } from '../labels/labels.ts';
import { rowOfEach } from '../labels/probes.ts';
import { isLabelled } from '../labels/select.ts';

/** What stands for each value: the entry of a series, a map or an object, or a function's result. */
export type Mapping<V = never> =
  Labelled | ReadonlyMap<Value, Value> | Readonly<Record<string, Value>> | ((value: V) => Value);

function toTable(mapping: Mapping, column: Column): Labelled {
  if (isLabelled(mapping)) return mapping;
  if (mapping instanceof Map) {
    return {
      index: Index.from(toColumnBeside([...mapping.keys()], column)),
      values: toColumn([...mapping.values()]),
    };
  }
  if (!isPlainObject(mapping)) {
    throw new TypeError(
      `map takes a Series, a Map, an object or a function; got ${describe(mapping)}`,
    );
  }
  // The keys of an object are text, and are read as the values are.
  const dtype = isKind(column.dtype, 'iu') ? 'bigint' : column.dtype;
  return {
    index: Index.from(Object.keys(mapping), { dtype }),
    values: toColumn(Object.values(mapping)),
  };
}

export function mapValues(column: Column, mapping: Mapping): Column {
  if (typeof mapping === 'function')
    return toColumn(column.tolist().map((value) => mapping(value as never)));
  const { index, values } = toTable(mapping, column);
  if (index.nlevels > 1) throw new TypeError('values cannot be looked up in a MultiIndex');
  return takeRows(values, rowOfEach('looking values up', index, [column]));
}
