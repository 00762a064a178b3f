export { type ArangeOptions, arange } from './arange.ts';
export { type ArrayOptions, type AsarrayOptions, array, asarray } from './array.ts';
export { type FloatInfo, finfo, type IntegerInfo, iinfo } from './dtype-limits.ts';
export { type EyeOptions, eye } from './eye.ts';
export {
  type CreationOptions,
  empty,
  emptyLike,
  full,
  fullLike,
  type LikeOptions,
  ones,
  onesLike,
  zeros,
  zerosLike,
} from './filled.ts';
export { type FrombufferOptions, frombuffer } from './frombuffer.ts';
export { type LinspaceOptions, linspace } from './linspace.ts';
export { type MeshgridOptions, meshgrid } from './meshgrid.ts';
export { resultType } from './result-type.ts';
