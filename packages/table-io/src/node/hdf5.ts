import { existsSync } from 'node:fs';
import type { NDArray } from '@ndkit/ndarray-core';
import type { DataFrame } from '@ndkit/series';
import * as bytes from '../hdf5.ts';
import { type Path, readPath, writerOf } from './files.ts';

export type {
  Hdf5Data,
  Hdf5Entry,
  Hdf5Options,
  ReadHdf5Options,
  UpdateHdf5Options,
  WriteHdf5Options,
} from '../hdf5.ts';

let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs calls in the order in which they were made, so that no change overwrites another. */
function inTurn<R>(work: () => Promise<R>): Promise<R> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => undefined);
  return turn;
}

function replace(caller: string, path: Path, make: () => Promise<Uint8Array>): Promise<void> {
  return inTurn(async () => writerOf(caller, path)([await make()]));
}

/**
 * Copies a table out of an HDF5 file, as `readHdf5` of `@ndkit/table-io/hdf5` does from its bytes.
 *
 * @throws {ValueError} if the file is damaged, has no table at `key`, or is past `maxBytes`.
 * @example
 * const run = await readHdf5('runs.h5', { key: 'runs/1' });
 */
export function readHdf5(path: Path, options?: bytes.ReadHdf5Options): Promise<DataFrame> {
  return inTurn(() =>
    readPath('readHdf5', path, options?.maxBytes, (file) => bytes.readHdf5(file, options)),
  );
}

/**
 * Copies a numeric dataset, of any number of axes, out of an HDF5 file.
 *
 * @throws {ValueError} if the file is damaged, has no numbers at `key`, or is past `maxBytes`.
 * @example
 * const weights = await readHdf5Array('model.h5', { key: 'weights' });
 */
export function readHdf5Array(path: Path, options?: bytes.Hdf5Options): Promise<NDArray> {
  return inTurn(() =>
    readPath('readHdf5Array', path, options?.maxBytes, (file) =>
      bytes.readHdf5Array(file, options),
    ),
  );
}

/**
 * Lists the tables, groups and datasets of an HDF5 file.
 *
 * @throws {ValueError} if the file is damaged, or larger than 2 GiB.
 * @example
 * const keys = (await listHdf5('model.h5')).map(({ key }) => key);
 */
export function listHdf5(path: Path): Promise<bytes.Hdf5Entry[]> {
  return inTurn(() => readPath('listHdf5', path, undefined, bytes.listHdf5));
}

/**
 * Writes a frame or an array as a new HDF5 file. If that fails, an older file stays whole.
 *
 * @throws {ValueError} for text with a NUL, which HDF5 cannot hold.
 * @example
 * await writeHdf5('runs.h5', run, { key: 'runs/1' });
 */
export function writeHdf5(
  path: Path,
  data: bytes.Hdf5Data,
  options?: bytes.WriteHdf5Options,
): Promise<void> {
  return replace('writeHdf5', path, () => bytes.writeHdf5(data, options));
}

/**
 * Adds rows at `key`, and makes the key, or the file, if need be. If that fails, the file stays whole.
 *
 * @throws {ValueError} if the columns, shape or values do not fit, or the dataset cannot grow.
 * @example
 * await appendHdf5('runs.h5', moreRows, { key: 'runs/1' });
 */
export function appendHdf5(
  path: Path,
  data: bytes.Hdf5Data,
  options?: bytes.WriteHdf5Options,
): Promise<void> {
  return replace('appendHdf5', path, () =>
    existsSync(path)
      ? readPath('appendHdf5', path, undefined, (file) => bytes.appendHdf5(file, data, options))
      : bytes.writeHdf5(data, options),
  );
}

/**
 * Overwrites all rows at `key`, or those from `start`. If that fails, the file stays whole.
 *
 * @throws {ValueError} if nothing is at `key`, or the columns, shape or values do not fit.
 * @example
 * await updateHdf5('runs.h5', corrections, { key: 'runs/1', start: 7 });
 */
export function updateHdf5(
  path: Path,
  data: bytes.Hdf5Data,
  options?: bytes.UpdateHdf5Options,
): Promise<void> {
  return replace('updateHdf5', path, () =>
    readPath('updateHdf5', path, undefined, (file) => bytes.updateHdf5(file, data, options)),
  );
}
