export { get, oindex, vindex } from './get.ts';
export { argwhere, flatnonzero, nonzero } from './nonzero.ts';
export type { IndexMode } from './plan/selection.ts';
export { set, setOindex, setVindex, type Target } from './set.ts';
export { type IndexArguments, indexExp, s_ } from './syntax/index-expression.ts';
export { type Index, newaxis } from './syntax/index-type.ts';
export { Slice, type SliceBound, slice } from './syntax/slice.ts';
export { type TakeOptions, take } from './take.ts';
