// @inline
export function hasNaN<T>(re: T, im: T): bool {
  return isNaN<T>(re) || isNaN<T>(im);
}

/** NumPy orders complex numbers by real part, then imaginary. One with a NaN is unordered. */
// @inline
export function complexBelow<T>(ar: T, ai: T, br: T, bi: T): bool {
  return ar === br ? ai < bi : ar < br && !hasNaN<T>(ai, bi);
}
