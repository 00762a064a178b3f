export type { UfuncOptions } from './apply-loop.ts';
export { add, divide, divide as trueDivide, multiply, square, subtract } from './arithmetic.ts';
export {
  bitwiseAnd,
  bitwiseOr,
  bitwiseXor,
  invert,
  invert as bitwiseInvert,
  invert as bitwiseNot,
  leftShift,
  leftShift as bitwiseLeftShift,
  rightShift,
  rightShift as bitwiseRightShift,
} from './bitwise.ts';
export { isfinite, isinf, isnan, signbit } from './classify.ts';
export { clip } from './clip.ts';
export { equal, greater, greaterEqual, less, lessEqual, notEqual } from './comparison.ts';
export { floorDivide, fmod, reciprocal, remainder, remainder as mod } from './division.ts';
export { fmax, fmin, maximum, minimum } from './extremes.ts';
export { allclose, arrayEqual, type IscloseOptions, isclose } from './isclose.ts';
export { logicalAnd, logicalNot, logicalOr, logicalXor } from './logical.ts';
export type { ResultType } from './operand.ts';
export { round, round as around } from './round.ts';
export { ceil, floor, nextafter, rint, trunc } from './rounding.ts';
export {
  abs,
  abs as absolute,
  conj,
  conj as conjugate,
  copysign,
  negative,
  positive,
  sign,
} from './sign.ts';
export type { BinaryUfunc, UnaryUfunc } from './ufunc.ts';
export { where } from './where.ts';
