// Arithmetic on a scalar type `T`: f64 for real numbers, or v128 holding (re, im) for complex ones.
// Each factorisation is written once over `T`.

/** LAPACK's unit roundoff, 2^-53. */
export const ROUNDOFF: f64 = f64.EPSILON / 2;

// @inline
export function fromReal<T>(x: f64): T {
  if (isVector<T>()) return f64x2(x, 0);
  else return x;
}

// @inline
export function re<T>(x: T): f64 {
  if (isVector<T>()) return f64x2.extract_lane(x, 0);
  else return x;
}

// @inline
export function im<T>(x: T): f64 {
  if (isVector<T>()) return f64x2.extract_lane(x, 1);
  else return 0;
}

// @inline
export function conj<T>(x: T): T {
  if (isVector<T>()) return f64x2(re<T>(x), -im<T>(x));
  else return x;
}

// @inline
export function plus<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.add(a, b);
  else return a + b;
}

// @inline
export function minus<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.sub(a, b);
  else return a - b;
}

// @inline
export function scaled<T>(x: T, factor: f64): T {
  if (isVector<T>()) return f64x2.mul(x, f64x2.splat(factor));
  else return x * factor;
}

/** Multiplies what a vector holds, two real numbers or a complex one, by `factor`. */
// @inline
export function lanesTimes<T>(x: v128, factor: T): v128 {
  const straight = f64x2.mul(x, f64x2.splat(re<T>(factor)));
  if (isVector<T>()) {
    const swapped = v128.shuffle<f64>(x, x, 1, 0);
    return f64x2.add(straight, f64x2.mul(swapped, f64x2(-im<T>(factor), im<T>(factor))));
  } else return straight;
}

// @inline
export function product<T>(a: T, b: T): T {
  if (isVector<T>()) return lanesTimes<T>(a, b);
  else return a * b;
}

/** For complex numbers, Smith's division (1962), which avoids squaring the divisor. */
// @inline
export function quotient<T>(a: T, b: T): T {
  if (isVector<T>()) {
    const realLeads = abs(re<T>(b)) >= abs(im<T>(b));
    const turn = realLeads ? f64x2(1, -im<T>(b) / re<T>(b)) : f64x2(re<T>(b) / im<T>(b), -1);
    return f64x2.div(product<T>(a, turn), f64x2.splat(re<T>(product<T>(b, turn))));
  } else return a / b;
}

/** √(a² + b²), without overflow or underflow. */
// @inline
export function hypot(a: f64, b: f64): f64 {
  const squares = a * a + b * b;
  return squares > 1e-280 && squares < 1e280 ? sqrt(squares) : NativeMath.hypot(a, b);
}

// @inline
export function modulus<T>(x: T): f64 {
  if (isVector<T>()) return hypot(re<T>(x), im<T>(x));
  else return abs(x);
}

/** |re| + |im|: the cheap measure by which LAPACK picks pivots and tests convergence. */
// @inline
export function magnitude<T>(x: T): f64 {
  if (isVector<T>()) return abs(re<T>(x)) + abs(im<T>(x));
  else return abs(x);
}

/** The binary exponent of `x`, kept where both 2^e and 2^-e are normal. */
// @inline
export function exponentOf(x: f64): i32 {
  return max(-1022, min(1022, <i32>((reinterpret<u64>(x) >> 52) & 0x7ff) - 1023));
}

// @inline
export function powerOfTwo(exponent: i32): f64 {
  return reinterpret<f64>((<u64>(exponent + 1023)) << 52);
}
