// The arithmetic of multilinear interpolation, on float64 or complex128 blocks.
import { nonFinite } from '../../ndarray-core/kernels/lib/flags';

/** In memory, because V8 builds a literal vector anew at each use. */
const ONES = memory.data<f64>([1, 1], 16);

/** Moves `n` positions by `step`, to another corner of their cells. */
export function shift(n: i32, positions: usize, step: i32): void {
  const steps = i32x4.splat(step);
  for (let p = positions, end = positions + 4 * <usize>n; p < end; p += 32) {
    v128.store(p, i32x4.add(v128.load(p), steps));
    v128.store(p, i32x4.add(v128.load(p, 16), steps), 16);
  }
}

/** All bits clear in the lanes where `quick`, which is a + t (b - a), is the answer. */
// @inline
function doubts(quick: v128, t: v128, one: v128): v128 {
  return v128.or(nonFinite<f64>(quick), f64x2.eq(t, one));
}

/**
 * In the lanes of doubt, (1 - t) a + t b, which does not overflow between the nodes. A node of
 * weight 0 is left out, so that its NaN or infinity does not spread.
 */
// @inline
function settle(quick: v128, a: v128, b: v128, t: v128, one: v128): v128 {
  const zero = f64x2.splat(0);
  const sum = f64x2.add(f64x2.mul(f64x2.sub(one, t), a), f64x2.mul(t, b));
  const careful = v128.bitselect(a, v128.bitselect(b, sum, f64x2.eq(t, one)), f64x2.eq(t, zero));
  return v128.bitselect(quick, careful, i64x2.eq(doubts(quick, t, one), zero));
}

/** Blends four doubles, with the weights `t` and `u`. */
// @inline
function blendFour(out: usize, lower: usize, upper: usize, t: v128, u: v128, one: v128): void {
  const a = v128.load(lower);
  const c = v128.load(lower, 16);
  let x = f64x2.add(a, f64x2.mul(t, f64x2.sub(v128.load(upper), a)));
  let y = f64x2.add(c, f64x2.mul(u, f64x2.sub(v128.load(upper, 16), c)));
  if (v128.any_true(v128.or(doubts(x, t, one), doubts(y, u, one)))) {
    x = settle(x, a, v128.load(upper), t, one);
    y = settle(y, c, v128.load(upper, 16), u, one);
  }
  v128.store(out, x);
  v128.store(out, y, 16);
}

/** Blends `n` elements of `lower` and `upper`. An element has 1 or 2 `lanes`, and one weight. */
export function blend(
  lanes: i32,
  n: i32,
  out: usize,
  lower: usize,
  upper: usize,
  weights: usize,
): void {
  const one = v128.load(ONES);
  const end = lower + <usize>(8 * lanes * n);
  if (lanes === 1) {
    for (; lower < end; out += 32, lower += 32, upper += 32, weights += 32) {
      blendFour(out, lower, upper, v128.load(weights), v128.load(weights, 16), one);
    }
  } else {
    for (; lower < end; out += 32, lower += 32, upper += 32, weights += 16) {
      blendFour(out, lower, upper, v128.load64_splat(weights), v128.load64_splat(weights, 8), one);
    }
  }
}

/** (upper - lower) × scale, for `n` doubles. */
export function slope(n: i32, out: usize, lower: usize, upper: usize, scale: f64): void {
  const scales = f64x2.splat(scale);
  for (let i: usize = 0, end = <usize>n * 8; i < end; i += 16) {
    v128.store(out + i, f64x2.mul(f64x2.sub(v128.load(upper + i), v128.load(lower + i)), scales));
  }
}

// @inline
function moveSquare<T>(out: usize, pitch: usize, from: usize, x: usize, y: usize): void {
  store<T>(out, load<T>(from));
  store<T>(out + pitch, load<T>(from + x));
  store<T>(out + 2 * pitch, load<T>(from + y));
  store<T>(out + 3 * pitch, load<T>(from + y + x));
}

function cornersAs<T>(
  rank: i32,
  n: i32,
  out: usize,
  pitch: usize,
  base: usize,
  positions: usize,
  x: usize,
  y: usize,
  z: usize,
): void {
  for (const end = positions + 4 * <usize>n; positions < end; positions += 4, out += sizeof<T>()) {
    const from = base + load<usize>(positions) * sizeof<T>();
    moveSquare<T>(out, pitch, from, x, y);
    if (rank === 3) moveSquare<T>(out + 4 * pitch, pitch, from + z, x, y);
  }
}

/**
 * Gathers the corners of `n` cells of `rank` 2 or 3 from a mirror, in one pass. Corner c lies `x`,
 * `y` and `z` bytes further for each set bit of c, and goes to the run at `out + c * pitch`.
 */
export function corners(
  width: i32,
  rank: i32,
  n: i32,
  out: usize,
  pitch: usize,
  base: usize,
  positions: usize,
  x: usize,
  y: usize,
  z: usize,
): void {
  if (width === 1) cornersAs<u8>(rank, n, out, pitch, base, positions, x, y, z);
  else if (width === 2) cornersAs<u16>(rank, n, out, pitch, base, positions, x, y, z);
  else if (width === 4) cornersAs<u32>(rank, n, out, pitch, base, positions, x, y, z);
  else if (width === 8) cornersAs<u64>(rank, n, out, pitch, base, positions, x, y, z);
  else cornersAs<v128>(rank, n, out, pitch, base, positions, x, y, z);
}
