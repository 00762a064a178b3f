// A frame is a group with a 1-D dataset for each column, which is all that h5py needs. The group's
// attribute `ndkit_table` has the rest as JSON. Its subgroup `.valid` has 0 or 1 for each row of a
// column with missing values, and `.categories` has the labels that a categorical's codes index.
import { ValueError } from '@ndkit/ndarray-core';
import type { ColumnDType } from '@ndkit/series';
import type { Group } from 'h5wasm';
import { distinctNames, type FlatTable, type Level } from '../frame.ts';
import type { Session } from './session.ts';

export const TABLE_ATTRIBUTE = 'ndkit_table';
export const VALID = '.valid';
export const CATEGORIES = '.categories';
const VERSION = 1;

export interface ColumnLayout {
  readonly name: string;
  readonly dataset: string;
  /** Absent for a dataset that another program made, which has no mask either. */
  readonly dtype?: ColumnDType;
  readonly ordered?: boolean;
  readonly maxBits?: number;
}

export interface TableLayout {
  readonly version: number;
  readonly columns: readonly ColumnLayout[];
  readonly index: readonly Level[];
}

export function planLayout({ columns, levels }: FlatTable): TableLayout {
  const datasets = distinctNames(columns.map(([name]) => name.replace(/^\.|^$|[/\0]/g, '_')));
  return {
    version: VERSION,
    index: levels,
    columns: columns.map(([name, column], k) => ({
      name,
      dataset: datasets[k],
      dtype: column.dtype,
      ordered: column.is('category') ? column.values.ordered : undefined,
      maxBits: column.maxBits ?? undefined,
    })),
  };
}

/** The layout of any group, as it is now: h5py may have added or removed datasets. */
export function readLayout(session: Session, group: Group): TableLayout {
  const { attrs } = group;
  if ('pandas_type' in attrs) {
    throw new ValueError(
      "the group is in PyTables' layout, from to_hdf; save it with to_parquet, or with h5py",
    );
  }
  const json = attrs[TABLE_ATTRIBUTE]?.value;
  const stored: TableLayout =
    typeof json === 'string' ? JSON.parse(json) : { version: VERSION, columns: [], index: [] };
  if (stored.version !== VERSION) {
    throw new ValueError(
      `the table has layout ${stored.version}, which needs a later @ndkit/table-io`,
    );
  }
  const datasets = new Set(
    group.keys().filter((name) => group.get(name) instanceof session.h5.Dataset),
  );
  const known = stored.columns.filter(({ dataset }) => datasets.delete(dataset));
  const index = stored.index.filter(({ field }) => known.some(({ name }) => name === field));
  return {
    version: VERSION,
    columns: [...known, ...[...datasets].map((name) => ({ name, dataset: name }))],
    index,
  };
}
