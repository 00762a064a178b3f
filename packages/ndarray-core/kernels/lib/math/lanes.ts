// Arithmetic on the float lanes of a vector, for `T` of f32 or f64.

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

/** All ones in the lanes where |x| ≤ limit, which NaN is not. */
// @inline
export function within<T>(x: v128, limit: v128): v128 {
  return v128.le<T>(v128.abs<T>(x), limit);
}

/** All ones in the lanes that are positive, finite and not subnormal. */
// @inline
export function isPositiveNormal<T>(x: v128): v128 {
  return v128.and(
    v128.ge<T>(x, splatEither<T>(f32.MIN_NORMAL_VALUE, f64.MIN_NORMAL_VALUE)),
    v128.lt<T>(x, splat<T>(Infinity)),
  );
}
