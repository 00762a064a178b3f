// Between a frame and the flat list of columns that a file holds.
import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import { naming } from '@ndkit/npy/kernel';
import { type Column, DataFrame, Index, MultiIndex } from '@ndkit/series';

export type NamedColumn = readonly [name: string, column: Column];

/** A level of the index: the column of the file that holds it, and its own name. */
export interface Level {
  readonly field: string;
  readonly name: string | null;
}

export interface FlatTable {
  /** The levels of the index, then the frame's columns. */
  readonly columns: readonly NamedColumn[];
  readonly levels: readonly Level[];
  readonly size: number;
}

/** Runs `work`, and puts the name of a column in front of any complaint about its data. */
export function inColumn<R>(name: string, work: () => R): R {
  return naming(`column ${describe(name)}`, work);
}

export function checkColumnsExist(
  option: string,
  wanted: readonly string[],
  names: readonly string[],
): void {
  const known = new Set(names);
  const absent = wanted.find((name) => !known.has(name));
  if (absent === undefined) return;
  throw new ValueError(
    `${option} names ${describe(absent)}, but the columns are ${describe(names)}`,
  );
}

/** Renames repeats as pandas does: `a`, `a.1`, `a.2`. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const repeats = new Map<string, number>();
  return names.map((name) => {
    let count = repeats.get(name) ?? 0;
    while (count > 0 && taken.has(`${name}.${count}`)) count++;
    repeats.set(name, count + 1);
    const distinct = count === 0 ? name : `${name}.${count}`;
    taken.add(distinct);
    return distinct;
  });
}

/** Reads the `wanted` columns among `names`, and those of the index, each by its position. */
export function readSelected(
  names: readonly string[],
  wanted: readonly string[] | undefined,
  levels: readonly Level[],
  read: (position: number) => Column,
): NamedColumn[] {
  const distinct = distinctNames(names);
  checkColumnsExist('columns', wanted ?? [], distinct);
  const positions = new Map(distinct.map((name, k) => [name, k]));
  const selected = new Set([...(wanted ?? distinct), ...levels.map(({ field }) => field)]);
  return [...selected].map((name) => [
    name,
    inColumn(name, () => read(positions.get(name) as number)),
  ]);
}

/** Makes a frame, whose index is made of the columns in `levels`, or else is `numbering`. */
export function toFrame(
  columns: readonly NamedColumn[],
  levels: readonly Level[] = [],
  numbering?: Index,
): DataFrame {
  const byName = new Map(columns);
  const labels = levels.map(({ field }) => byName.get(field) as Column);
  for (const { field } of levels) byName.delete(field);
  const names = levels.map(({ name }) => name);
  let index = numbering;
  if (labels.length === 1) index = Index.from(labels[0], { name: names[0] });
  if (labels.length > 1) index = MultiIndex.fromArrays(labels, { names });
  return DataFrame.from(byName, { index });
}

/** Tells whether a frame's index is more than the numbers that its rows have, or once had. */
export function hasLabels(frame: DataFrame): boolean {
  if (!(frame instanceof DataFrame) || frame.index.isRange) return false;
  const { names, levels } = frame.index;
  return names.length > 1 || names[0] !== null || levels[0].dtype !== 'int64';
}

/** pandas' name for the column that holds a level without a name. */
export function levelField(level: number): string {
  return `__index_level_${level}__`;
}

/** The columns to write. `fieldOf` names a level that has no name, or that of a column. */
export function columnsOf(
  caller: string,
  frame: DataFrame,
  withIndex: boolean,
  fieldOf = levelField,
): FlatTable {
  if (!(frame instanceof DataFrame))
    throw new TypeError(`${caller} writes a DataFrame; got ${describe(frame)}`);
  const { index, columns, length: size } = frame;
  const levels = (withIndex ? index.names : []).map((name, k, names) => ({
    field: name === null || columns.includes(name) || names.indexOf(name) < k ? fieldOf(k) : name,
    name,
  }));
  const labels = levels.map(({ field }, k): NamedColumn => [field, index.levels[k]]);
  return { columns: [...labels, ...frame.entries()], levels, size };
}
