// HDF5 works on files, so each call puts one in h5wasm's file system, which is in memory.
import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import type * as H5 from 'h5wasm';
import { refuseOtherFormats } from '../signatures.ts';

export interface Session {
  readonly h5: typeof H5;
  readonly module: Awaited<typeof H5.ready>;
  readonly file: H5.File;
}

/** The parts of Emscripten's file system that are used here. */
interface FileSystem {
  writeFile(path: string, bytes: Uint8Array, options: { canOwn: boolean }): void;
  readFile(path: string): Uint8Array;
  unlink(path: string): void;
}

const PATH = '/ndkit-table-io.h5';

/** HDF5 reports a stack of causes, of which the last is the most exact. */
function explain(error: unknown): unknown {
  if (!(error instanceof Error) || !error.message.includes('HDF5-DIAG')) return error;
  const cause = [...error.message.matchAll(/\(\): (.*)/g)].at(-1)?.[1];
  return new ValueError(
    `the file is damaged, is not HDF5, or needs a filter other than gzip (${cause})`,
    { cause: error },
  );
}

/** Opens `bytes`, or a new file, for `work`. It gives the result, and the file unless `mode` is `'r'`. */
export async function withFile<R>(
  bytes: Uint8Array | null,
  mode: 'r' | 'a',
  work: (session: Session) => R,
): Promise<{ result: R; bytes: Uint8Array }> {
  if (bytes) refuseOtherFormats(bytes, 'HDF5');
  // Imported here, because importing it compiles all of HDF5.
  const h5 = await import('h5wasm');
  const module = await h5.ready;
  const disk = module.FS as FileSystem;
  disk.writeFile(PATH, bytes ?? new Uint8Array(0), { canOwn: mode === 'r' });
  module.activate_throwing_error_handler();
  try {
    const file = new h5.File(PATH, bytes ? mode : 'w');
    let result: R;
    try {
      result = work({ h5, module, file });
    } finally {
      file.close();
    }
    return { result, bytes: mode === 'r' ? (bytes as Uint8Array) : disk.readFile(PATH) };
  } catch (error) {
    throw explain(error);
  } finally {
    module.deactivate_throwing_error_handler();
    disk.unlink(PATH);
  }
}

/** The steps of a path such as `'run/1'`. */
export function stepsOf(key: unknown): string[] {
  if (typeof key !== 'string' || key.includes('\0'))
    throw new TypeError(`key must be a string; got ${describe(key)}`);
  return key.split('/').filter((step) => step !== '' && step !== '.');
}

/** The group or dataset at `key`, if there is one. */
export function find({ h5, file }: Session, key: string): H5.Group | H5.Dataset | undefined {
  let entity: H5.Entity | null = file;
  for (const step of stepsOf(key)) {
    entity = entity instanceof h5.Group && entity.keys().includes(step) ? entity.get(step) : null;
  }
  return entity instanceof h5.Group || entity instanceof h5.Dataset ? entity : undefined;
}

/** Runs `work` on `bytes` bytes of HDF5's own memory. */
export function withMemory<R>({ module }: Session, bytes: number, work: (address: number) => R): R {
  const address = bytes < 2 ** 31 ? module._malloc(Math.max(bytes, 1)) : 0;
  if (address === 0)
    throw new ValueError(`a dataset of ${bytes} bytes is past HDF5's memory of 2 GiB`);
  try {
    return work(address);
  } finally {
    module._free(address);
  }
}
