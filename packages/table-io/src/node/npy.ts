import type { DataFrame } from '@ndkit/series';
import * as bytes from '../npy.ts';
import { type Path, readPath } from './files.ts';

export type { ReadOptions } from '../npy.ts';

/**
 * Reads a `.npy` file into a new frame, as `readNpy` of `@ndkit/table-io/npy` reads its bytes.
 *
 * @throws {ValueError} naming the file, if it cannot be read as a table or is past `maxBytes`.
 * @example
 * const sales = readNpy('sales.npy');
 */
export function readNpy(path: Path, options?: bytes.ReadOptions): DataFrame {
  return readPath('readNpy', path, options?.maxBytes, (file) => bytes.readNpy(file, options));
}
