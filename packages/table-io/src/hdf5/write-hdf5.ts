import { type ArrayLike, asarray, ValueError } from '@ndkit/ndarray-core';
import { checkChoice, checkInteger, checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import type { Bytes } from '@ndkit/npy';
import { asBytes } from '@ndkit/npy/kernel';
import { DataFrame } from '@ndkit/series';
import { columnsOf, type FlatTable, hasLabels, levelField } from '../frame.ts';
import { checkFlags, type WriteOptions } from '../options.ts';
import { locate, NODE_ENTRY } from './read-hdf5.ts';
import { find, stepsOf, withFile } from './session.ts';
import { createDataset, type Place, writeRows } from './write-dataset.ts';
import { createTable, writeIntoTable } from './write-table.ts';

/** A frame, which is stored as a group of columns, or an array, which is stored as one dataset. */
export type Hdf5Data = DataFrame | ArrayLike;

/** How to write to an HDF5 file. */
export interface WriteHdf5Options extends WriteOptions {
  /** The path in the file, such as `'run/1'`. By default `'data'`, or the one thing that the file holds. */
  key?: string;
  /** How new datasets of numbers are compressed; by default not at all. */
  compression?: 'gzip' | null;
}

/** What to overwrite in an HDF5 file. */
export interface UpdateHdf5Options extends Omit<WriteHdf5Options, 'compression'> {
  /** The first row to overwrite. Without it, the data takes the place of all rows. */
  start?: number;
}

async function store(
  caller: string,
  file: Uint8Array | null,
  data: Hdf5Data,
  options: WriteHdf5Options,
  place: Place,
): Promise<Uint8Array> {
  checkFlags(options, ['index']);
  const compress = checkChoice('compression', options.compression ?? null, ['gzip', null]) !== null;
  const content = data instanceof DataFrame ? data : asarray(data);
  const isTable = content instanceof DataFrame;
  const flatten = (frame: DataFrame, withIndex: boolean): FlatTable =>
    columnsOf(caller, frame, options.index ?? withIndex);
  if (!isTable && content.ndim === 0)
    throw new ValueError(`${caller} takes a frame, or an array with at least one axis`);
  const { key = file ? undefined : 'data' } = options;
  const { bytes } = await withFile(file, 'a', (session) => {
    const writer = { ...session, compress };
    if (key !== undefined && place === 'end' && !(file && find(session, key))) {
      if (stepsOf(key).length === 0)
        throw new ValueError(`key must have a name; got ${describe(key)}`);
      return isTable
        ? createTable(writer, key, flatten(content, !content.index.isRange))
        : createDataset(writer, key, content);
    }
    const target = locate(session, key);
    if (isTable && target instanceof session.h5.Group) {
      // Mere row numbers go only into a table that has them, and never over some of its own.
      const isNumbered = typeof place !== 'number' && target.keys().includes(levelField(0));
      const table = flatten(content, isNumbered || hasLabels(content));
      return writeIntoTable(writer, target, table, place);
    }
    if (!isTable && target instanceof session.h5.Dataset)
      return writeRows(writer, target, content, place);
    throw new ValueError(
      `${describe(target.path)} is ${isTable ? 'one dataset; give an array' : 'a group; give a frame'}`,
    );
  });
  return bytes;
}

/**
 * Copies a frame or an array into a new HDF5 file, in datasets that can grow.
 *
 * @throws {ValueError} for text with a NUL, which HDF5 cannot hold.
 * @example
 * const bytes = await writeHdf5(frame, { key: 'runs/1', compression: 'gzip' });
 */
export async function writeHdf5(data: Hdf5Data, options?: WriteHdf5Options): Promise<Uint8Array> {
  checkOptions('writeHdf5', options, ['key', 'index', 'compression']);
  return store('writeHdf5', null, data, options ?? {}, 'end');
}

/**
 * Gives a copy of an HDF5 file with more rows at `key`, or with a new table or dataset there.
 *
 * @throws {ValueError} if the columns, shape or values do not fit, or the dataset cannot grow.
 * @example
 * const longer = await appendHdf5(bytes, moreRows, { key: 'runs/1' });
 */
export async function appendHdf5(
  file: Bytes,
  data: Hdf5Data,
  options?: WriteHdf5Options,
): Promise<Uint8Array> {
  checkOptions('appendHdf5', options, ['key', 'index', 'compression']);
  return store('appendHdf5', asBytes('appendHdf5', file, NODE_ENTRY), data, options ?? {}, 'end');
}

/**
 * Gives a copy of an HDF5 file with other rows at `key`, in the dtypes that it has. With `start`, a
 * frame may have only some of the columns.
 *
 * @throws {ValueError} if nothing is at `key`, or the columns, shape or values do not fit.
 * @example
 * const corrected = await updateHdf5(bytes, [[0, 0]], { key: 'points', start: 7 });
 */
export async function updateHdf5(
  file: Bytes,
  data: Hdf5Data,
  options?: UpdateHdf5Options,
): Promise<Uint8Array> {
  checkOptions('updateHdf5', options, ['key', 'index', 'start']);
  const place = options?.start === undefined ? 'all' : checkInteger('start', options.start, 0);
  return store('updateHdf5', asBytes('updateHdf5', file, NODE_ENTRY), data, options ?? {}, place);
}
