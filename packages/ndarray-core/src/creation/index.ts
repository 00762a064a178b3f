export { type ArrayOptions, type AsarrayOptions, array, asarray } from './array.ts';
export { type FrombufferOptions, frombuffer } from './frombuffer.ts';
