// The parts that @ndkit/table-io shares.
export { asBytes, chunkSource, truncated } from './byte-source.ts';
export { parseDescr } from './descr.ts';
export { readRawHeader } from './header.ts';
export { normalizeBooleans, swapBytes } from './load-npy.ts';
export { maxBytesOf, tooLarge } from './load-options.ts';
export { naming } from './naming.ts';
export type { Literal } from './python-literal.ts';
