// The named columns of a frame: reading them from what users give, and finding one.
import { ValueError } from '@ndkit/ndarray-core';
import { describe, isPlainObject } from '@ndkit/ndarray-core/kernel';
import { isValue } from '../column/cells.ts';
import type { Column } from '../column/column.ts';
import type { ColumnLike, Value } from '../column/dtypes.ts';
import { toColumn } from '../column/from.ts';
import { takeRows } from '../column/take.ts';
import { KeyError } from '../errors.ts';
import { valuesAt } from '../labels/align.ts';
import type { Index } from '../labels/labels.ts';
import { isLabelled } from '../labels/select.ts';

export type NamedColumn = readonly [name: string, column: Column];

/** Columns by name. An object puts names such as `'2024'` first; a `Map` keeps any order. */
export type Columns<T = ColumnLike> = Readonly<Record<string, T>> | ReadonlyMap<string, T>;

export function entriesOf<T>(columns: Columns<T>): [string, T][] {
  if (columns instanceof Map) return [...columns];
  if (isPlainObject(columns)) return Object.entries(columns);
  const hint = Array.isArray(columns) ? '; for an array of rows, use DataFrame.fromRecords' : '';
  throw new TypeError(`columns come in an object or a Map; got ${describe(columns)}${hint}`);
}

export function toColumnMap(columns: readonly NamedColumn[], size: number): Map<string, Column> {
  const map = new Map<string, Column>();
  for (const [name, column] of columns) {
    if (typeof name !== 'string')
      throw new TypeError(`the name of a column must be a string; got ${describe(name)}`);
    if (map.has(name)) throw new ValueError(`two columns would have the name ${describe(name)}`);
    if (column.size !== size)
      throw new ValueError(
        `the column ${describe(name)} has ${column.size} values for ${size} rows`,
      );
    map.set(name, column);
  }
  return map;
}

/** `toColumn`, with the name of the column in any error. */
export function toNamedColumn(name: string, source: ColumnLike): Column {
  try {
    return toColumn(source);
  } catch (error) {
    if (error instanceof Error) error.message = `in the column ${describe(name)}: ${error.message}`;
    throw error;
  }
}

/** A column for the rows of `index`: a series is matched by label, and one value is repeated. */
export function columnFor(index: Index, name: string, source: Value | ColumnLike): Column {
  if (isLabelled(source)) return valuesAt(source, index);
  return isValue(source)
    ? takeRows(toNamedColumn(name, [source]), new Int32Array(index.size))
    : toNamedColumn(name, source);
}

export function columnNamed(columns: ReadonlyMap<string, Column>, name: string): Column {
  const column = columns.get(name);
  if (column) return column;
  throw new KeyError(`there is no column ${describe(name)} among ${describe([...columns.keys()])}`);
}

/** Takes one name, or an array of one or more. */
export function toNames(argument: string, names: string | readonly string[]): readonly string[] {
  if (typeof names === 'string') return [names];
  if (Array.isArray(names) && names.length > 0) return names;
  throw new TypeError(
    `${argument} must be the name of a column, or an array of names; got ${describe(names)}`,
  );
}
