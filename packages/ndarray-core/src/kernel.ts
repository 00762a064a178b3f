// What the other @ndkit packages build on: argument checks, views and the block engine.
export { normalizeAxes, normalizeAxis } from './array/axis.ts';
export { broadcastView, commonShape, stretch } from './array/broadcast.ts';
export { dataOf, wordsOf } from './array/contiguous-data.ts';
export {
  checkRank,
  contiguousStrides,
  extentOf,
  MAX_DIMENSIONS,
  MAX_ELEMENTS,
  mergeAxes,
  sameShape,
  sizeOf,
  toIntegers,
  toShape,
} from './array/layout.ts';
export { normalizeIndex, outOfBounds } from './array/locate.ts';
export { allocateArray, borrowData, createView, selectAxes } from './array/ndarray.ts';
export { apartFrom, mayOverlap, safeToMap } from './array/overlap.ts';
export {
  asAddends,
  asarrayPreferIntegers,
  asIntegerArray,
  asRealArray,
  checkArrayLike,
} from './creation/array.ts';
export { checkReturned, fromScalar, isArrayLike } from './creation/from-nested.ts';
export { describe, describeShape } from './describe.ts';
export { decodeFloat16, encodeFloat16 } from './dtype/float16.ts';
export { type AsDType, checkCast } from './dtype/promotion.ts';
export {
  fitsInteger,
  isComplexScalar,
  isScalar,
  readExact,
  readScalar,
  writeScalar,
} from './dtype/scalar.ts';
export {
  DTYPES,
  type DTypeInfo,
  type DTypeOfKind,
  dtypeInfo,
  type Elements,
  hasKind,
  type Kind,
} from './dtype/table.ts';
export { asAssignedValue, assign, asTarget, checkWriteable, copyInto } from './engine/assign.ts';
export { BlockReader, BlockWriter, blockSize } from './engine/blocks.ts';
export { castBlock } from './engine/cast.ts';
export { Cursor } from './engine/cursor.ts';
export { Gatherer } from './engine/gatherer.ts';
export { type KernelModule, kernelModule } from './engine/kernel-module.ts';
export { type Loop, mapBlocks } from './engine/map-blocks.ts';
export {
  HOME,
  isShared,
  type Job,
  type Pool,
  runJob,
  type Site,
  setPool,
} from './engine/pool.ts';
export { prepareOut } from './engine/prepare-out.ts';
export { addressable, gather, scatter, scatterAdd } from './engine/random-access.ts';
export {
  heap,
  inMemory,
  type OtherMemory,
  SCRATCH_START,
  scratchSlot,
  withScratch,
} from './engine/scratch.ts';
export { floatDigits, floatType } from './format/float-digits.ts';
export { formatScalar } from './format/format-elements.ts';
export { maskKernels } from './generated/mask.ts';
export { checkChoice, checkInteger, checkOptions, isPlainObject } from './options.ts';
export {
  type AxisOptions,
  type GivesArray,
  type GivesScalar,
  scalarOrArray,
  splitAxes,
} from './reduction/axes.ts';
export type { ReducedDType, Rule as ReductionRule } from './reduction/signatures.ts';
export { DISPOSE, INSPECT } from './symbols.ts';
export { applyLoop } from './ufunc/apply-loop.ts';
export { commonDType, type Operand, operandAs, toOperand } from './ufunc/operand.ts';
export type { Rule as UfuncRule, UfuncResult } from './ufunc/ufunc.ts';
