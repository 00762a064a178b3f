import { type NDArray, ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import type { Bytes } from '@ndkit/npy';
import { asBytes, maxBytesOf } from '@ndkit/npy/kernel';
import type { DataFrame } from '@ndkit/series';
import type { Dataset, Group } from 'h5wasm';
import { Budget } from '../budget.ts';
import { toFrame } from '../frame.ts';
import { budgetOf, type ReadOptions } from '../options.ts';
import { readArray, readDatasetColumns } from './read-dataset.ts';
import { readTable } from './read-table.ts';
import { find, type Session, withFile } from './session.ts';
import { TABLE_ATTRIBUTE } from './table-layout.ts';

export const NODE_ENTRY = '@ndkit/table-io/hdf5/node';

/** Which array of an HDF5 file to read. */
export interface Hdf5Options extends Pick<ReadOptions, 'maxBytes'> {
  /** Its path in the file, such as `'run/1'`. It may be left out where the file holds one thing. */
  key?: string;
}

/** Which table of an HDF5 file to read, and what of it. */
export interface ReadHdf5Options extends Hdf5Options, ReadOptions {}

/** One thing in an HDF5 file. A `'table'` is a group that was written from a frame. */
export interface Hdf5Entry {
  readonly key: string;
  readonly kind: 'table' | 'group' | 'dataset';
  /** The shape of a dataset. */
  readonly shape: readonly number[] | null;
}

function list(session: Session): Hdf5Entry[] {
  const entries: Hdf5Entry[] = [];
  for (const key of session.file.paths()) {
    const entity = session.file.get(key);
    if (entries.some((entry) => entry.kind === 'table' && key.startsWith(`${entry.key}/`)))
      continue;
    if (entity instanceof session.h5.Dataset)
      entries.push({ key, kind: 'dataset', shape: entity.shape });
    if (entity instanceof session.h5.Group)
      entries.push({ key, kind: TABLE_ATTRIBUTE in entity.attrs ? 'table' : 'group', shape: null });
  }
  return entries;
}

/** What is at `key`. Without one, it descends for as long as a group holds just one thing. */
export function locate(session: Session, key: string | undefined): Group | Dataset {
  const { h5 } = session;
  const refuse = (reason: string): never => {
    throw new ValueError(
      `${reason}; set key to one of ${describe(list(session).map((entry) => entry.key))}`,
    );
  };
  if (key !== undefined) return find(session, key) ?? refuse(`the file has no ${describe(key)}`);
  let entity: Group | Dataset = session.file;
  // A link may lead back up, so the descent is bounded.
  for (let depth = 0; depth < 64 && entity instanceof h5.Group; depth++) {
    if (TABLE_ATTRIBUTE in entity.attrs || 'pandas_type' in entity.attrs) break;
    const members: (Group | Dataset)[] = entity
      .keys()
      .map(entity.get, entity)
      .filter((item) => item instanceof h5.Group || item instanceof h5.Dataset);
    if (members.length === 1) entity = members[0];
    else if (members.some((item) => item instanceof h5.Group))
      refuse('the file holds several things');
    else break;
  }
  return entity;
}

/**
 * Copies a table out of an HDF5 file: a group of 1-D datasets, a dataset of records, or a matrix.
 *
 * @throws {ValueError} if the file is damaged, has no table at `key`, or is past `maxBytes`.
 * @example
 * await readHdf5(bytes, { key: 'runs/1', columns: ['time'] });
 */
export async function readHdf5(file: Bytes, options?: ReadHdf5Options): Promise<DataFrame> {
  const budget = budgetOf('readHdf5', options, ['key']);
  const { result } = await withFile(asBytes('readHdf5', file, NODE_ENTRY), 'r', (session) => {
    const reader = { ...session, budget };
    const entity = locate(session, options?.key);
    if (entity instanceof session.h5.Group) return readTable(reader, entity, options?.columns);
    return toFrame(readDatasetColumns(reader, entity, options?.columns));
  });
  return result;
}

/**
 * Copies a numeric dataset, of any number of axes, out of an HDF5 file.
 *
 * @throws {ValueError} if the file is damaged, has no numbers at `key`, or is past `maxBytes`.
 * @example
 * await readHdf5Array(bytes, { key: 'weights' });
 */
export async function readHdf5Array(file: Bytes, options?: Hdf5Options): Promise<NDArray> {
  const budget = new Budget(maxBytesOf('readHdf5Array', options, ['key']));
  const { result } = await withFile(asBytes('readHdf5Array', file, NODE_ENTRY), 'r', (session) => {
    const entity = locate(session, options?.key);
    if (entity instanceof session.h5.Dataset) return readArray({ ...session, budget }, entity);
    throw new ValueError(
      `${describe(entity.path)} is a group of ${describe(entity.keys())}; set key to a dataset`,
    );
  });
  return result;
}

/**
 * Lists the tables, groups and datasets of an HDF5 file.
 *
 * @throws {ValueError} if the file is damaged.
 * @example
 * await listHdf5(bytes); // [{ key: 'weights', kind: 'dataset', shape: [3, 4] }]
 */
export async function listHdf5(file: Bytes): Promise<Hdf5Entry[]> {
  return (await withFile(asBytes('listHdf5', file, NODE_ENTRY), 'r', list)).result;
}
