import { fileURLToPath } from 'node:url';

/** The path of a file among the package's Python sources, from `src` and from `dist` alike. */
export function pythonFile(name: string): string {
  return fileURLToPath(new URL(`../python/${name}`, import.meta.url));
}
