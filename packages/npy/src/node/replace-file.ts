import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Node writes less than 2 GiB a call. */
const MAX_WRITE_BYTES = 2 ** 30;

function writeAndClose(
  descriptor: number,
  chunks: Iterable<Uint8Array>,
  finish?: () => void,
): void {
  try {
    for (const chunk of chunks) {
      for (let done = 0; done < chunk.length; ) {
        done += writeSync(descriptor, chunk.subarray(done, done + MAX_WRITE_BYTES));
      }
    }
    finish?.();
  } finally {
    closeSync(descriptor);
  }
}

/** Where `path` leads, even if nothing is there yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync.native(dirname(path)), readlinkSync(path)));
}

/**
 * Writes a file all or nothing: the bytes go to a new file beside it, which takes its place once it
 * is on disk. Symbolic links and permissions stay. A pipe or a device is written to directly.
 */
export function replaceFile(path: string, chunks: Iterable<Uint8Array>): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    writeAndClose(openSync(path, 'w'), chunks);
    return;
  }
  const target = followLinks(path);
  const folder = realpathSync.native(dirname(target));
  if (old) accessSync(target, constants.W_OK);
  const temporary = join(folder, `.${randomUUID()}.tmp`);
  const descriptor = openSync(temporary, 'wx', old?.mode);
  try {
    writeAndClose(descriptor, chunks, () => {
      if (old) fchmodSync(descriptor, old.mode);
      fsyncSync(descriptor);
    });
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
