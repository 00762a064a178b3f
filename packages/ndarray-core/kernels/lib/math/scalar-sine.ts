// Sine, cosine and tangent of any float64, within 1 ulp. Large arguments are reduced in integer
// arithmetic (M. Payne and R. Hanek, "Radian reduction for trigonometric functions", 1983).
//
// Use these, not `NativeMath`'s: between 1.6e6 and 2^22 those read before the start of their table,
// and so may give the value of another quadrant.
import { SINE_LIMIT, sine, sineOfReduced, tangent, tangentOfReduced } from './sine';

/** 2/π in binary: a word for its whole part, then 1,216 bits of its fraction. */
const TWO_OVER_PI = memory.data<u64>([
  0, 0xa2f9836e4e441529, 0xfc2757d1f534ddc0, 0xdb6295993c439041, 0xfe5163abdebbc561,
  0xb7246e3a424dd2e0, 0x06492eea09d1921c, 0xfe1deb1cb129a73e, 0xe88235f52ebb4484,
  0xe99c7026b45f7e41, 0x3991d639835339f4, 0x9c845f8bbdf9283b, 0x1ff897ffde05980f,
  0xef2f118b5a0a6d1f, 0x6d367ecf27cb09b7, 0x4f463f669e5fea2d, 0x7527bac7ebe5f17b,
  0x3d0739f78a5292ea, 0x6bfb5fb11f8d5d08, 0x56033046fc7b6bab,
]);

/** π/2 × 2^63. */
const HALF_PI_FIXED: u64 = 0xc90fdaa22168c235;

/** The high half of a 128-bit product. */
function productHigh(a: u64, b: u64): u64 {
  const first = (a >> 32) * <u32>b + ((<u64>(<u32>a) * <u32>b) >> 32);
  const second = <u64>(<u32>a) * (b >> 32) + <u32>first;
  return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
}

/** The high word of a 128-bit number that has been shifted left by less than 64. */
// @inline
function shiftedLeft(high: u64, low: u64, count: u64): u64 {
  return (high << count) | ((low >> 1) >> (63 - count));
}

/** The 64 bits of `TWO_OVER_PI` from a position on. */
function bitsFrom(position: u64): u64 {
  const word = TWO_OVER_PI + 8 * <usize>(position >> 6);
  return shiftedLeft(load<u64>(word), load<u64>(word, 8), position & 63);
}

/** |x| / (π/2) modulo 4, as a 128-bit number (high word first) with 126 bits of fraction. */
function quarterTurns(x: f64): v128 {
  const bits = reinterpret<u64>(abs<f64>(x));
  const significand = (bits & 0xfffffffffffff) | 0x10000000000000;
  // The bits before this one would add only whole turns.
  const start = (bits >> 52) - 1013;
  const middle = bitsFrom(start + 64);
  const carried = productHigh(significand, bitsFrom(start + 128));
  const low = significand * middle + carried;
  const high =
    significand * bitsFrom(start) + productHigh(significand, middle) + <u64>(low < carried);
  return i64x2.replace_lane(i64x2.splat(high), 1, low);
}

/** The nearest whole number of quarter turns, in both lanes. */
function quadrantOf(turns: v128): v128 {
  return i64x2.splat(((i64x2.extract_lane(turns, 0) >>> 61) + 1) >> 1);
}

/** What is left beyond that, in radians: a head and a tail. No float64 leaves less than 2^-62. */
function remainderOf(turns: v128): v128 {
  const isNegative = i64x2.extract_lane(turns, 0) << 2 < 0;
  const size = isNegative ? v128.not(turns) : turns;
  const low = <u64>i64x2.extract_lane(size, 1);
  const high = shiftedLeft(i64x2.extract_lane(size, 0), low, 2);
  const zeros = clz<u64>(high);
  const radians = productHigh(shiftedLeft(high, low << 2, zeros), HALF_PI_FIXED);
  const parts = f64x2.replace_lane(f64x2.splat(<f64>(radians & ~0x7ff)), 1, <f64>(radians & 0x7ff));
  return f64x2.mul(parts, f64x2.splat(NativeMath.scalbn(isNegative ? -1 : 1, -63 - <i32>zeros)));
}

/** sin(|x| + quarters × π/2). */
function largeSine(x: f64, quarters: i64): f64 {
  if (!isFinite<f64>(x)) return NaN;
  const turns = quarterTurns(x);
  const r = remainderOf(turns);
  const quadrant = i64x2.add(quadrantOf(turns), i64x2.splat(quarters));
  return f64x2.extract_lane(sineOfReduced(quadrant, r, v128.shuffle<f64>(r, r, 1, 1)), 0);
}

export function scalarSin(x: f64): f64 {
  if (!(abs<f64>(x) <= SINE_LIMIT)) return largeSine(x, x < 0 ? 2 : 0);
  return copysign<f64>(1, x) * f64x2.extract_lane(sine(f64x2.splat(abs<f64>(x)), 0), 0);
}

export function scalarCos(x: f64): f64 {
  if (abs<f64>(x) <= SINE_LIMIT) return f64x2.extract_lane(sine(f64x2.splat(x), 1), 0);
  return largeSine(x, 1);
}

/** tan |x|. */
function largeTangent(x: f64): v128 {
  const turns = quarterTurns(x);
  const r = remainderOf(turns);
  return tangentOfReduced(quadrantOf(turns), r, v128.shuffle<f64>(r, r, 1, 1));
}

export function scalarTan(x: f64): f64 {
  if (!isFinite<f64>(x)) return NaN;
  const size = abs<f64>(x);
  const value = size <= SINE_LIMIT ? tangent(f64x2.splat(size)) : largeTangent(x);
  return copysign<f64>(1, x) * f64x2.extract_lane(value, 0);
}
