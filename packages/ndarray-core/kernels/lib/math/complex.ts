// A complex number is a vector of two float64: the real part, then the imaginary part.

// @inline
export function complex(x: f64, y: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(x), 1, y);
}

// @inline
export function re(z: v128): f64 {
  return f64x2.extract_lane(z, 0);
}

// @inline
export function im(z: v128): f64 {
  return f64x2.extract_lane(z, 1);
}

/** Multiplies both parts by a real number. */
// @inline
export function scaled(z: v128, factor: f64): v128 {
  return f64x2.mul(z, f64x2.splat(factor));
}

// @inline
export function timesI(z: v128): v128 {
  return complex(-im(z), re(z));
}

// @inline
export function overI(z: v128): v128 {
  return complex(im(z), -re(z));
}

// @inline
export function isInfinite(x: f64): bool {
  return abs<f64>(x) === Infinity;
}

/** The magnitude of the larger part; NaN if either is. */
// @inline
export function largerPart(z: v128): f64 {
  return max<f64>(abs<f64>(re(z)), abs<f64>(im(z)));
}
