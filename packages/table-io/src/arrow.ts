export { readArrow } from './arrow/read-arrow.ts';
export { type WriteArrowOptions, writeArrow } from './arrow/write-arrow.ts';
export type { ReadOptions } from './options.ts';
