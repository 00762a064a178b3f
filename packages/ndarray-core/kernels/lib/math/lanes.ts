// Arithmetic on the float lanes of a vector, for `T` of f32 or f64.
//
// The vector forms built on it serve ordinary arguments, and give NaN in the other lanes for scalar
// code to fill in. Where a stage needs two values from a step, it calls a function for each, and the
// engine computes what they share only once.

// @inline
export function splat<T>(value: f64): v128 {
  return v128.splat<T>(<T>value);
}

/** A constant that differs between float32 and float64. */
// @inline
export function splatEither<T>(single: f64, double: f64): v128 {
  return splat<T>(sizeof<T>() === 4 ? single : double);
}

/** a × b + c, rounded twice: Wasm's fused form gives different results on different machines. */
// @inline
export function mulAdd<T>(a: v128, b: v128, c: v128): v128 {
  return v128.add<T>(v128.mul<T>(a, b), c);
}

/**
 * What the rounded `sum` of `a` and `b` lacks. It is exact if |a| ≥ |b|, or if the sum was
 * (T. J. Dekker, "A floating-point technique for extending the available precision", 1971).
 */
// @inline
export function sumError<T>(a: v128, b: v128, sum: v128): v128 {
  return v128.add<T>(v128.sub<T>(a, sum), b);
}

/** a + b + small, with the rounding of the first sum undone. |a| ≥ |b|, or a is 0. */
// @inline
export function sumOfThree<T>(a: v128, b: v128, small: v128): v128 {
  const sum = v128.add<T>(a, b);
  return v128.add<T>(sum, v128.add<T>(sumError<T>(a, b, sum), small));
}

/** `x` cut to its first `bits` significant bits, so that products of it can be exact. */
// @inline
export function leadingBits<T>(x: v128, bits: i32): v128 {
  if (sizeof<T>() === 4) return v128.and(x, i32x4.splat(-1 << (24 - bits)));
  return v128.and(x, i64x2.splat((<i64>-1) << (53 - bits)));
}

/** Added to a small value, this rounds it to an integer and leaves that in the low bits. */
// @inline
export function rounder<T>(): v128 {
  return splatEither<T>(12582912, 6755399441055744);
}

/** `x` cut to half its bits, so that the product of two such numbers is exact. */
// @inline
export function headOf<T>(x: v128): v128 {
  return leadingBits<T>(x, sizeof<T>() === 4 ? 12 : 26);
}

/** The sign bits of `x` alone. */
// @inline
export function signOf<T>(x: v128): v128 {
  return v128.and(x, splat<T>(-0.0));
}

/** `value` in the lanes where `served` is all ones, and NaN elsewhere. */
// @inline
export function only(served: v128, value: v128): v128 {
  return v128.or(value, v128.not(served));
}

/** `value`, but NaN unless |x| ≤ limit. Compared as integers, NaN is beyond every limit. */
// @inline
export function upTo<T>(limit: v128, x: v128, value: v128): v128 {
  const size = v128.abs<T>(x);
  return v128.or(value, sizeof<T>() === 4 ? i32x4.gt_s(size, limit) : i64x2.gt_s(size, limit));
}

/** All ones in the lanes where |x| ≤ limit, which NaN is not. */
// @inline
export function within<T>(x: v128, limit: v128): v128 {
  return v128.le<T>(v128.abs<T>(x), limit);
}

/**
 * `value`, but NaN unless `x` is positive, finite and not subnormal. Adding 1 to the exponent field
 * makes those the largest of all integers.
 */
// @inline
export function ifPositiveNormal<T>(x: v128, value: v128): v128 {
  const refused =
    sizeof<T>() === 4
      ? i32x4.lt_s(i32x4.add(x, i32x4.splat(1 << 23)), i32x4.splat(2 << 23))
      : i64x2.lt_s(i64x2.add(x, i64x2.splat((<i64>1) << 52)), i64x2.splat((<i64>2) << 52));
  return v128.or(value, refused);
}
