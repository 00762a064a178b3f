import { ValueError } from '@ndkit/ndarray-core';
import { maxBytesOf, naming } from '@ndkit/npy/kernel';
import { readAll, readFile, replaceFile, toPath } from '@ndkit/npy/node/kernel';

/** A path, or a `file:` URL. */
export type Path = string | URL;

function pathOf(caller: string, path: Path): string {
  const format = /Csv|Parquet|Arrow|Hdf5|Npy/.exec(caller)?.[0].toLowerCase();
  return toPath(caller, path, `@ndkit/table-io/${format}`);
}

/** Gives the bytes of a file to `read`, and puts its path in front of any complaint about them. */
export function readPath<R>(
  caller: string,
  path: Path,
  maxBytes: number | undefined,
  read: (bytes: Uint8Array) => R,
): R {
  const file = pathOf(caller, path);
  const bytes = readFile(file, (source) => readAll(source, maxBytesOf(caller, { maxBytes })));
  const result = naming(file, () => read(bytes));
  if (!(result instanceof Promise)) return result;
  return result.catch((error: unknown) => {
    throw error instanceof ValueError
      ? new ValueError(`${file}: ${error.message}`, { cause: error })
      : error;
  }) as R;
}

/** Checks `path`, and gives the function that replaces that file, all or nothing. */
export function writerOf(caller: string, path: Path): (pieces: Iterable<Uint8Array>) => void {
  const file = pathOf(caller, path);
  return (pieces) => replaceFile(file, pieces);
}
