import csv from './examples/open-csv.ts?raw';
import npy from './examples/open-npy.ts?raw';

const MAX_MEGABYTES = 256;

const PROGRAMS = new Map([
  ['.npy', npy],
  ['.csv', csv],
  ['.tsv', csv],
  ['.txt', csv],
]);

export const EXTENSIONS: string[] = [...PROGRAMS.keys()];

/** A program that reads and shows the file of this name, if it is of a known kind. */
export function programFor(name: string): string | undefined {
  const program = PROGRAMS.get(name.slice(name.lastIndexOf('.')).toLowerCase());
  // A function, because a replacement string would give `$&` in a name a meaning.
  return program?.replace("'FILE'", () => JSON.stringify(name));
}

/** Why a file cannot be opened, judged without reading it. */
export function refusalOf({ name, size }: File): string | undefined {
  if (!programFor(name)) return `${name} was not opened: only ${EXTENSIONS.join(', ')} files are.`;
  if (size === 0) return `${name} was not opened: it is empty.`;
  const megabytes = Math.ceil(size / 1e6);
  if (megabytes <= MAX_MEGABYTES) return undefined;
  return `${name} was not opened: it has ${megabytes} MB, and the limit here is ${MAX_MEGABYTES} MB.`;
}
