export { readNpy } from './npy/read-npy.ts';
export type { ReadOptions } from './options.ts';
