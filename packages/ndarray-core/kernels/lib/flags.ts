// Wasm has no floating-point status, so errors are worked out from operands and results.

// The bits of `FLAGS` in @ndkit/errstate.
export const DIVIDE = 1;
export const OVERFLOW = 2;
export const UNDERFLOW = 4;
export const INVALID = 8;

/** All bits clear in the lanes that are finite: x - x is +0 there, and NaN elsewhere. */
// @inline
export function nonFinite<T>(x: v128): v128 {
  return v128.sub<T>(x, x);
}

/** Tells whether `x` is zero or subnormal. */
// @inline
export function isTiny<T>(x: T): bool {
  return abs<T>(x) < <T>(sizeof<T>() === 4 ? <f64>f32.MIN_NORMAL_VALUE : f64.MIN_NORMAL_VALUE);
}

/**
 * The error behind one result. A new NaN is invalid; a new infinity is a division by zero at a
 * pole and an overflow elsewhere. NaN in, NaN out is no error.
 */
// @inline
export function classify<T>(result: T, a: T, b: T, atPole: bool): i32 {
  if (isNaN<T>(result)) return isNaN<T>(a) || isNaN<T>(b) ? 0 : INVALID;
  if (isFinite<T>(result) || !isFinite<T>(a) || !isFinite<T>(b)) return 0;
  return atPole ? DIVIDE : OVERFLOW;
}
