// Vector sine and cosine, within 1 ulp. A multiple of π/2 is taken from the argument by the method
// of Cody and Waite: π/2 is held in parts so short that each product with the multiple is exact.
import { PI } from './constants';
import { mulAdd, rounder, splat, sumError, within } from './lanes';
import { polynomial } from './polynomial';

// Three parts of 33 bits, which leave 20 for the multiple, and the rest.
const HALF_PI_1: f64 = 1.5707963267341256;
const HALF_PI_2: f64 = 6.077100506303966e-11;
const HALF_PI_3: f64 = 2.0222662487111665e-21;
const HALF_PI_4: f64 = 8.4784276603689e-32;

// Each interpolates at Chebyshev nodes (mpmath's `chebyfit`), with z = r²:
// (sin r - r) / r³ and (cos r - 1 + ½z) / z² for z in [0, 0.617], and the first for z in [0, 2.468].
const SINE = memory.data<f64>([
  -0.16666666666666666, 0.008333333333333331, -0.0001984126984126506, 2.755731921933466e-6,
  -2.505210623088241e-8, 1.6058531370931902e-10, -7.586682497157786e-13,
]);
const COSINE = memory.data<f64>([
  0.041666666666666664, -0.0013888888888887395, 2.480158729876295e-5, -2.755731727031051e-7,
  2.087614597263508e-9, -1.1382611119025631e-11,
]);
const WIDE_SINE = memory.data<f64>([
  -0.16666666663877874, 0.008333332768209224, -0.00019841086429228034, 2.753645356422207e-6,
  -2.407995900547176e-8,
]);

/** sin(x + quarters × π/2). The remainder, at most π/4, is carried as `r + low`. */
// @inline
function sine64(x: v128, quarters: i64): v128 {
  const shifted = mulAdd<f64>(x, splat<f64>(2 / PI), rounder<f64>());
  const k = f64x2.sub(shifted, rounder<f64>());
  const first = mulAdd<f64>(k, splat<f64>(-HALF_PI_1), x);
  const second = f64x2.mul(k, splat<f64>(-HALF_PI_2));
  const third = f64x2.mul(k, splat<f64>(-HALF_PI_3));
  const rough = f64x2.add(first, second);
  const r = f64x2.add(rough, third);
  const lost = f64x2.add(sumError<f64>(first, second, rough), sumError<f64>(rough, third, r));
  const low = mulAdd<f64>(k, splat<f64>(-HALF_PI_4), lost);

  const one = splat<f64>(1);
  const z = f64x2.mul(r, r);
  const drop = f64x2.mul(z, splat<f64>(-0.5));
  const parabola = f64x2.add(one, drop);
  const sineRest = mulAdd<f64>(
    f64x2.mul(r, z),
    polynomial<f64>(z, SINE, 7),
    f64x2.mul(low, parabola),
  );
  const cosineLow = f64x2.sub(sumError<f64>(one, drop, parabola), f64x2.mul(r, low));
  const cosineRest = mulAdd<f64>(f64x2.mul(z, z), polynomial<f64>(z, COSINE, 6), cosineLow);

  const quadrant = i64x2.add(shifted, i64x2.splat(quarters));
  const isOdd = i64x2.neg(v128.and(quadrant, i64x2.splat(1)));
  const value = v128.bitselect(f64x2.add(parabola, cosineRest), f64x2.add(r, sineRest), isOdd);
  return v128.xor(value, v128.and(i64x2.shl(quadrant, 62), splat<f64>(-0.0)));
}

/** The same to float32's precision, for which one polynomial reaches from -π/2 to π/2. */
// @inline
function roughSine64(x: v128, quarters: i64): v128 {
  const halfTurns = f64x2.mul(x, splat<f64>(1 / PI));
  const phase = splat<f64>(0.5 * <f64>quarters);
  const shifted = f64x2.add(quarters ? f64x2.add(halfTurns, phase) : halfTurns, rounder<f64>());
  const whole = f64x2.sub(shifted, rounder<f64>());
  const k = quarters ? f64x2.sub(whole, phase) : whole;
  const first = mulAdd<f64>(k, splat<f64>(-2 * HALF_PI_1), x);
  const r = mulAdd<f64>(k, splat<f64>(-2 * (HALF_PI_2 + HALF_PI_3)), first);
  const z = f64x2.mul(r, r);
  const value = f64x2.mul(r, mulAdd<f64>(z, polynomial<f64>(z, WIDE_SINE, 5), splat<f64>(1)));
  return v128.xor(value, i64x2.shl(shifted, 63));
}

/** Without a fused multiply-add, float32 lanes are too short for the reduction. */
// @inline
function sine32(x: v128, quarters: i64): v128 {
  const low = roughSine64(f64x2.promote_low_f32x4(x), quarters);
  const high = roughSine64(f64x2.promote_low_f32x4(v128.shuffle<f64>(x, x, 1, 1)), quarters);
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

/** The lanes that `vectorSin` and `vectorCos` serve: |x| ≤ 2^20. */
// @inline
export function sineCovers<T>(x: v128): v128 {
  return within<T>(x, splat<T>(1048576));
}

// @inline
export function vectorSin<T>(x: v128): v128 {
  if (sizeof<T>() === 4) return sine32(x, 0);
  // The sums lose the sign of -0, so it is taken off first and put back last.
  const sign = v128.and(x, splat<f64>(-0.0));
  return v128.xor(sine64(v128.xor(x, sign), 0), sign);
}

// @inline
export function vectorCos<T>(x: v128): v128 {
  return sizeof<T>() === 4 ? sine32(x, 1) : sine64(x, 1);
}
