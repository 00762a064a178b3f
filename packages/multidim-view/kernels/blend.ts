// The arithmetic of multilinear interpolation, on float64 or complex128 blocks.

/** Moves `n` positions by `step`, to another corner of their cells. */
export function shift(n: i32, positions: usize, step: i32): void {
  const steps = i32x4.splat(step);
  for (let p = positions, end = positions + 4 * <usize>n; p < end; p += 32) {
    v128.store(p, i32x4.add(v128.load(p), steps));
    v128.store(p, i32x4.add(v128.load(p, 16), steps), 16);
  }
}

/**
 * (1 - t) a + t b. A node of weight 0 is left out, so that its NaN or infinity does not spread, and
 * equal nodes give their own value, unrounded.
 */
// @inline
function mix(a: v128, b: v128, t: v128, one: v128): v128 {
  const s = f64x2.sub(one, t);
  const zero = f64x2.splat(0);
  const sum = f64x2.add(f64x2.mul(s, a), f64x2.mul(t, b));
  const isLower = v128.or(f64x2.eq(t, zero), f64x2.eq(a, b));
  return v128.bitselect(a, v128.bitselect(b, sum, f64x2.eq(s, zero)), isLower);
}

/** Blends `n` elements of `upper` into `lower`. An element has 1 or 2 `lanes`, and one weight. */
export function blend(lanes: i32, n: i32, lower: usize, upper: usize, weights: usize): void {
  const one = f64x2.splat(1);
  for (let i: usize = 0, end = <usize>(8 * lanes * n); i < end; i += 16) {
    const t = lanes === 1 ? v128.load(weights + i) : v128.load64_splat(weights + (i >> 1));
    v128.store(lower + i, mix(v128.load(lower + i), v128.load(upper + i), t, one));
  }
}

/** (upper - lower) × scale, for `n` doubles. */
export function slope(n: i32, out: usize, lower: usize, upper: usize, scale: f64): void {
  const scales = f64x2.splat(scale);
  for (let i: usize = 0, end = <usize>n * 8; i < end; i += 16) {
    v128.store(out + i, f64x2.mul(f64x2.sub(v128.load(upper + i), v128.load(lower + i)), scales));
  }
}
