import { checkInteger } from '@ndkit/ndarray-core/kernel';

/** How an array is cut into the pieces that tasks work on. */
export interface ChunkOptions {
  /** The most elements in a chunk. By default 2^22, which is 32 MiB of float64. */
  chunkSize?: number;
}

export function chunkSizeOf(options: ChunkOptions | undefined): number {
  return checkInteger('chunkSize', options?.chunkSize ?? 2 ** 22, 1);
}
