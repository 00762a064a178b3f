export { FloatingPointError } from '@ndkit/errstate';
export type { ArrayLike, DTypeOf, TypedArray } from './array/array-like.ts';
export type { Axes } from './array/axis.ts';
export type { Order, ShapeLike } from './array/layout.ts';
export { NDArray } from './array/ndarray.ts';
export type { Nested } from './array/to-nested.ts';
export * from './creation/index.ts';
export { type Casting, canCast, type Promote, promoteTypes } from './dtype/promotion.ts';
export type {
  Complex,
  ComplexDType,
  DataOf,
  DType,
  FloatDType,
  IntegerDType,
  RealOf,
  Scalar,
  ScalarOf,
} from './dtype/table.ts';
export { AxisError, ComplexWarning, IndexError, OverflowError, ValueError } from './errors.ts';
export * from './format/index.ts';
export { fuse } from './fuse/fuse.ts';
export * from './interop/index.ts';
export * from './math/index.ts';
export { type Allocator, setAllocator } from './memory/allocator.ts';
export { keep, scope } from './memory/scope.ts';
export * from './reduction/index.ts';
export * from './shape/index.ts';
export * from './ufunc/index.ts';
