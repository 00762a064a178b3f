// Maths functions in the precision of their argument.

// @inline
export function log<T>(x: T): T {
  return sizeof<T>() === 4 ? <T>NativeMathf.log(<f32>x) : <T>NativeMath.log(x);
}

// @inline
export function log1p<T>(x: T): T {
  return sizeof<T>() === 4 ? <T>NativeMathf.log1p(<f32>x) : <T>NativeMath.log1p(x);
}

// @inline
export function exp<T>(x: T): T {
  return sizeof<T>() === 4 ? <T>NativeMathf.exp(<f32>x) : <T>NativeMath.exp(x);
}

// @inline
export function pow<T>(x: T, y: T): T {
  // C has 1 for any power of 1, where NativeMath follows JS and has NaN for infinite ones.
  if (x === 1) return 1;
  return sizeof<T>() === 4 ? <T>NativeMathf.pow(<f32>x, <f32>y) : <T>NativeMath.pow(x, y);
}

/** Rounds down. What no int64 holds gives the lowest one, which rejection loops then refuse. */
// @inline
export function floorToInteger(x: f64): i64 {
  return abs(x) < 9223372036854775808.0 ? <i64>floor(x) : i64.MIN_VALUE;
}
