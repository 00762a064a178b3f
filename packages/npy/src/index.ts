export type { Bytes } from './byte-source.ts';
export { loadNpy } from './load-npy.ts';
export { KeyError, loadNpz, type NpzFile } from './load-npz.ts';
export type { LoadOptions } from './load-options.ts';
export { saveNpy } from './save-npy.ts';
export { type NamedArrays, type SaveNpzOptions, saveNpz } from './save-npz.ts';
