// The parts that the other @ndkit packages share.
export { asBytes, chunkSource, truncated } from './byte-source.ts';
export { parseDescr } from './descr.ts';
export { readRawHeader } from './header.ts';
export { normalizeBooleans, swapBytes } from './load-npy.ts';
export { type Archive, openNpz } from './load-npz.ts';
export { maxBytesOf, tooLarge } from './load-options.ts';
export { naming } from './naming.ts';
export type { Literal } from './python-literal.ts';
export { writeNpz } from './save-npz.ts';
