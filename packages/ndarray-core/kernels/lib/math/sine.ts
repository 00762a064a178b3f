// The float64 sine, cosine and tangent, within 1 ulp, for |x| ≤ 2^20. A multiple of π/2 is taken
// from x by the method of Cody and Waite: π/2 is held in parts so short that each product is exact.
// For the sine and cosine of whole vectors, `sine-table.ts` is faster.
import { PI } from './constants';
import { headOf, mulAdd, rounder, signOf, splat, sumError, upTo } from './lanes';
import { polynomial } from './polynomial';

export const SINE_LIMIT: f64 = 1048576;

// Three parts of 33 bits, which leave 20 for the multiple, and the rest.
export const HALF_PI_1: f64 = 1.5707963267341256;
export const HALF_PI_2: f64 = 6.077100506303966e-11;
export const HALF_PI_3: f64 = 2.0222662487111665e-21;
const HALF_PI_4: f64 = 8.4784276603689e-32;

// Each interpolates at Chebyshev nodes (mpmath's `chebyfit`), with z = r²:
// (sin r - r) / r³ and (cos r - 1 + ½z) / z² for z in [0, 0.617].
const SINE = memory.data<f64>([
  -0.16666666666666666, 0.008333333333333331, -0.0001984126984126506, 2.755731921933466e-6,
  -2.505210623088241e-8, 1.6058531370931902e-10, -7.586682497157786e-13,
]);
const COSINE = memory.data<f64>([
  0.041666666666666664, -0.0013888888888887395, 2.480158729876295e-5, -2.755731727031051e-7,
  2.087614597263508e-9, -1.1382611119025631e-11,
]);

/** The nearest multiple of π/2, plus the rounder. */
// @inline
function quadrantOf(x: v128): v128 {
  return mulAdd<f64>(x, splat<f64>(2 / PI), rounder<f64>());
}

/** That multiple of one part of -π/2. */
// @inline
function taken(x: v128, part: f64): v128 {
  return f64x2.mul(f64x2.sub(quadrantOf(x), rounder<f64>()), splat<f64>(-part));
}

/** The remainder r, at most π/4 in size, rounded. */
// @inline
function remainder(x: v128): v128 {
  const first = f64x2.add(x, taken(x, HALF_PI_1));
  return f64x2.add(f64x2.add(first, taken(x, HALF_PI_2)), taken(x, HALF_PI_3));
}

/** What `remainder` lacks. */
// @inline
function remainderTail(x: v128): v128 {
  const first = f64x2.add(x, taken(x, HALF_PI_1));
  const second = f64x2.add(first, taken(x, HALF_PI_2));
  const lost = f64x2.add(
    sumError<f64>(first, taken(x, HALF_PI_2), second),
    sumError<f64>(second, taken(x, HALF_PI_3), remainder(x)),
  );
  return f64x2.add(lost, taken(x, HALF_PI_4));
}

/** -½r². */
// @inline
function drop(r: v128): v128 {
  return f64x2.mul(f64x2.mul(r, r), splat<f64>(-0.5));
}

/** 1 - ½r², rounded. */
// @inline
function parabola(r: v128): v128 {
  return f64x2.add(splat<f64>(1), drop(r));
}

/** sin(r + tail) - r. */
// @inline
function sineRest(r: v128, tail: v128): v128 {
  const z = f64x2.mul(r, r);
  return mulAdd<f64>(f64x2.mul(r, z), polynomial<f64>(z, SINE, 7), f64x2.mul(tail, parabola(r)));
}

/** cos(r + tail) - parabola(r). */
// @inline
function cosineRest(r: v128, tail: v128): v128 {
  const z = f64x2.mul(r, r);
  const low = f64x2.sub(sumError<f64>(splat<f64>(1), drop(r), parabola(r)), f64x2.mul(r, tail));
  return mulAdd<f64>(f64x2.mul(z, z), polynomial<f64>(z, COSINE, 6), low);
}

// @inline
function isOdd(quadrant: v128): v128 {
  return i64x2.neg(v128.and(quadrant, i64x2.splat(1)));
}

/** sin(quadrant × π/2 + r + tail). Only the low two bits of `quadrant` count. */
// @inline
export function sineOfReduced(quadrant: v128, r: v128, tail: v128): v128 {
  const cos = f64x2.add(parabola(r), cosineRest(r, tail));
  const sin = f64x2.add(r, sineRest(r, tail));
  return v128.xor(v128.bitselect(cos, sin, isOdd(quadrant)), signOf<f64>(i64x2.shl(quadrant, 62)));
}

/** sin(x + quarters × π/2). */
// @inline
export function sine(x: v128, quarters: i64): v128 {
  const quadrant = quarters ? i64x2.add(quadrantOf(x), i64x2.splat(quarters)) : quadrantOf(x);
  return sineOfReduced(quadrant, remainder(x), remainderTail(x));
}

/** (a + aRest) / (b + bRest): a short quotient, corrected by its remainder. */
// @inline
function quotient(a: v128, aRest: v128, b: v128, bRest: v128): v128 {
  const divisor = f64x2.add(b, bRest);
  const inverse = f64x2.div(splat<f64>(1), divisor);
  const short = headOf<f64>(f64x2.mul(f64x2.add(a, aRest), inverse));
  const head = headOf<f64>(divisor);
  const tail = f64x2.add(f64x2.sub(b, head), bRest);
  const left = f64x2.sub(
    f64x2.add(f64x2.sub(a, f64x2.mul(short, head)), aRest),
    f64x2.mul(short, tail),
  );
  return mulAdd<f64>(left, inverse, short);
}

/** sin r / cos r, or in odd quadrants -cos r / sin r, given `sineRest` and `cosineRest`. */
// @inline
function tangentOfRests(quadrant: v128, r: v128, sinRest: v128, cosRest: v128): v128 {
  const odd = isOdd(quadrant);
  const value = quotient(
    v128.bitselect(parabola(r), r, odd),
    v128.bitselect(cosRest, sinRest, odd),
    v128.bitselect(r, parabola(r), odd),
    v128.bitselect(sinRest, cosRest, odd),
  );
  return v128.xor(value, signOf<f64>(odd));
}

/** tan(quadrant × π/2 + r + tail). */
// @inline
export function tangentOfReduced(quadrant: v128, r: v128, tail: v128): v128 {
  return tangentOfRests(quadrant, r, sineRest(r, tail), cosineRest(r, tail));
}

// @inline
export function tangent(x: v128): v128 {
  return tangentOfReduced(quadrantOf(x), remainder(x), remainderTail(x));
}

// @inline
export function ifSineIsServed(x: v128, value: v128): v128 {
  return upTo<f64>(splat<f64>(SINE_LIMIT), x, value);
}

export class VectorTan {
  quadrant: v128;
  r: v128;
  tail: v128;
  sinRest: v128;
  cosRest: v128;

  /** The sums lose the sign of -0, so it is taken off here and put back at the end. */
  // @inline
  first<_T>(x: v128): void {
    const size = f64x2.abs(x);
    this.quadrant = quadrantOf(size);
    this.r = remainder(size);
    this.tail = remainderTail(size);
  }

  // @inline
  second<_T>(): void {
    const r = this.r;
    const tail = this.tail;
    this.sinRest = sineRest(r, tail);
    this.cosRest = cosineRest(r, tail);
  }

  // @inline
  vector<_T>(x: v128): v128 {
    const value = tangentOfRests(this.quadrant, this.r, this.sinRest, this.cosRest);
    return ifSineIsServed(x, v128.xor(value, signOf<f64>(x)));
  }
}
