import { type NDArray, ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import { Column, type DataFrame } from '@ndkit/series';
import { Categorical, type Strings } from '@ndkit/strings';
import type { Dataset, Group } from 'h5wasm';
import { readSelected, toFrame } from '../frame.ts';
import { type Reader, readArray, readColumn } from './read-dataset.ts';
import { find } from './session.ts';
import { CATEGORIES, type ColumnLayout, readLayout, VALID } from './table-layout.ts';

export function readCategories(reader: Reader, group: Group, { dataset }: ColumnLayout): Strings {
  const labels = find(reader, `${group.path}/${CATEGORIES}/${dataset}`);
  if (!labels) throw new ValueError('its categories have been removed');
  return readColumn(reader, labels as Dataset).astype('string').values;
}

function readStored(reader: Reader, group: Group, layout: ColumnLayout): Column {
  const { dataset, dtype, ordered, maxBits } = layout;
  const stored = readColumn(reader, group.get(dataset) as Dataset);
  if (dtype === undefined) return stored;
  if (dtype === 'category') {
    return Column.from(
      Categorical.fromCodes(stored.values as NDArray, readCategories(reader, group, layout), {
        ordered,
      }),
    );
  }
  const mask = find(reader, `${group.path}/${VALID}/${dataset}`);
  const valid = mask && readArray(reader, mask as Dataset).astype('bool');
  return Column.from(stored, { dtype, valid, maxBits });
}

/** Reads the datasets of a group as columns. */
export function readTable(
  reader: Reader,
  group: Group,
  wanted: readonly string[] | undefined,
): DataFrame {
  const { columns, index } = readLayout(reader, group);
  const names = columns.map(({ name }) => name);
  const read = readSelected(names, wanted, index, (k) => readStored(reader, group, columns[k]));
  const odd = read.find(([, column]) => column.size !== read[0][1].size);
  if (odd) {
    const [a, b] = [read[0], odd].map(([name, { size }]) => `${describe(name)} has ${size} rows`);
    throw new ValueError(`${a}, but ${b}; set columns or key to choose`);
  }
  return toFrame(read, index);
}
