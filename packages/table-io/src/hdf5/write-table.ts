import { type NDArray, ones, ValueError, where } from '@ndkit/ndarray-core';
import { dataOf, describe } from '@ndkit/ndarray-core/kernel';
import { Column } from '@ndkit/series';
import { Categorical, Strings } from '@ndkit/strings';
import type { Dataset, Group } from 'h5wasm';
import { Budget } from '../budget.ts';
import { checkColumnsExist, type FlatTable, inColumn } from '../frame.ts';
import { DATETIME, TIMEDELTA } from '../times.ts';
import { readCategories } from './read-table.ts';
import { find, stepsOf } from './session.ts';
import {
  CATEGORIES,
  type ColumnLayout,
  planLayout,
  readLayout,
  TABLE_ATTRIBUTE,
  VALID,
} from './table-layout.ts';
import {
  checkNotRounded,
  createDataset,
  createGroups,
  type Place,
  type Rows,
  type Writer,
  writeRows,
} from './write-dataset.ts';

const NUMERIC = /^(bool|u?int\d+|float\d+)$/;

/** What is stored of a column. Where a value is missing, that is NaN, NaT, code -1, 0 or no text. */
function rowsOf(column: Column, asFloats = column.dtype.startsWith('float')): Rows {
  if (column.is('category')) return column.values.codes;
  if (column.is('string', 'bigint')) return column.astype('string').values;
  if (column.is(DATETIME, TIMEDELTA) || asFloats) return column.toNdarray();
  const [values, present] = [column.values as NDArray, column.notna()];
  return where(present, values, column.dtype === 'bool' ? false : 0);
}

/** Tells whether missing values need a mask, because no stored value stands for them. */
function needsMask({ dtype }: ColumnLayout): boolean {
  return /^(bool|u?int\d+|string|bigint)$/.test(dtype ?? '');
}

function writeMask(
  writer: Writer,
  group: Group,
  layout: ColumnLayout,
  column: Column,
  place: Place,
): void {
  const key = `${group.path}/${VALID}/${layout.dataset}`;
  const present = column.notna();
  let mask = find(writer, key) as Dataset | undefined;
  if (!mask && !dataOf(present).includes(0)) return;
  mask ??= createDataset(
    writer,
    key,
    ones((group.get(layout.dataset) as Dataset).shape ?? [0], { dtype: 'bool' }),
  );
  writeRows(writer, mask, present, place);
}

export function createTable(writer: Writer, key: string, table: FlatTable): void {
  const group = createGroups(writer, stepsOf(key));
  const layout = planLayout(table);
  group.create_attribute(TABLE_ATTRIBUTE, JSON.stringify(layout));
  for (const [k, [name, column]] of table.columns.entries()) {
    const { dataset } = layout.columns[k];
    inColumn(name, () => {
      createDataset(writer, `${group.path}/${dataset}`, rowsOf(column));
      if (needsMask(layout.columns[k])) writeMask(writer, group, layout.columns[k], column, 'all');
      if (column.is('category'))
        createDataset(writer, `${group.path}/${CATEGORIES}/${dataset}`, column.values.categories);
    });
  }
}

/** Codes text by the stored categories, to which any new labels are added, unless they are ordered. */
function recode(writer: Writer, group: Group, layout: ColumnLayout, column: Column): NDArray {
  const known = readCategories({ ...writer, budget: new Budget(Infinity) }, group, layout);
  const labels = column.astype('string').values;
  const categories = Strings.concat([known, labels.dropna()]).unique();
  if (categories.size > known.size) {
    if (layout.ordered)
      throw new ValueError(
        `${describe(categories.item(known.size))} has no place among its ordered categories`,
      );
    writeRows(writer, group.get(`${CATEGORIES}/${layout.dataset}`) as Dataset, categories, 'all');
  }
  return Categorical.from(labels, { categories }).codes;
}

function writeColumn(
  writer: Writer,
  group: Group,
  layout: ColumnLayout,
  given: Column,
  place: Place,
): void {
  const dataset = group.get(layout.dataset) as Dataset;
  const hasValues = dataOf(given.notna()).includes(1);
  const {
    dtype = typeof dataset.dtype === 'string' && /[AS]/.test(dataset.dtype) ? 'string' : 'float64',
  } = layout;
  const familyOf = (name: string): string =>
    NUMERIC.test(name) ? 'number' : name.replace('category', 'string');
  const widens = dtype === 'bigint' && given.dtype.includes('int');
  if (hasValues && !widens && familyOf(dtype) !== familyOf(given.dtype)) {
    throw new ValueError(
      `the file has ${layout.dtype ?? familyOf(dtype)} values, but the frame has ${given.dtype}`,
    );
  }
  if (dtype === 'category') {
    writeRows(writer, dataset, recode(writer, group, layout, given), place);
    return;
  }
  checkNotRounded(given, dtype);
  const keeps = hasValues && NUMERIC.test(dtype);
  const column = keeps
    ? given
    : Column.from(hasValues ? given : Array(given.size).fill(null), {
        dtype,
        maxBits: layout.maxBits,
      });
  if (layout.dtype === undefined && column.is('string') && column.values.nullCount > 0) {
    throw new ValueError('the dataset has no way to mark a missing string; use fillna');
  }
  // The mask goes first, because a new one takes the dataset's old length.
  if (needsMask(layout)) writeMask(writer, group, layout, column, place);
  writeRows(writer, dataset, rowsOf(column, !needsMask(layout)), place);
}

/** Writes a frame's columns into those of a group. Only at a given row may some be left out. */
export function writeIntoTable(writer: Writer, group: Group, table: FlatTable, place: Place): void {
  const layouts = new Map(readLayout(writer, group).columns.map((layout) => [layout.name, layout]));
  const given = table.columns.map(([name]) => name);
  checkColumnsExist('the frame', given, [...layouts.keys()]);
  if (typeof place !== 'number') checkColumnsExist('the file', [...layouts.keys()], given);
  for (const [name, column] of table.columns) {
    inColumn(name, () =>
      writeColumn(writer, group, layouts.get(name) as ColumnLayout, column, place),
    );
  }
}
