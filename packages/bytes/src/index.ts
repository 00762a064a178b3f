export { Bytes, type BytesLike, type Region, type SplitOptions } from './bytes.ts';
export type { DecodePolicy } from './codec.ts';
export { DecodeError, IndexError, ValueError } from './errors.ts';
export type { Memory } from './memory.ts';
