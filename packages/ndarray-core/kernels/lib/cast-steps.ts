// Each step converts four elements from `a` to `out`.
import { narrowToFloat16, widenFloat16 } from './float16';
import { lowHalves } from './vector';

// @inline
export function storeEight(out: usize, low: v128, high: v128): void {
  v128.store(out, low);
  v128.store(out, high, 16);
}

/** Stores the low 8 or 16 bits of each 32-bit lane. */
// @inline
function storeNarrowed<To>(out: usize, x: v128): void {
  if (sizeof<To>() === 2) {
    v128.store64_lane(out, v128.shuffle<i16>(x, x, 0, 2, 4, 6, 0, 2, 4, 6), 0);
  } else {
    v128.store32_lane(out, i8x16.swizzle(x, i32x4.splat(0x0c080400)), 0);
  }
}

/** An 8- or 16-bit integer to int32, or a 32-bit one to 64 bits. */
export class Extend<From> {
  // @inline
  step(out: usize, a: usize): void {
    if (sizeof<From>() === 4) storeEight(out, v128.load_ext<From>(a), v128.load_ext<From>(a, 8));
    else if (sizeof<From>() === 2) v128.store(out, v128.load_ext<From>(a));
    else v128.store(out, i32x4.extend_low_i16x8_s(v128.load_ext<From>(a)));
  }
}

/** A 64-bit integer to 32 bits, or a 32-bit one to 16 or 8, keeping the low bits. */
export class Wrap<To> {
  // @inline
  step(out: usize, a: usize): void {
    if (sizeof<To>() === 4) v128.store(out, lowHalves(v128.load(a), v128.load(a, 16)));
    else storeNarrowed<To>(out, v128.load(a));
  }
}

// @inline
function twoAsFloat64<From>(a: usize): v128 {
  if (isFloat<From>()) {
    return f64x2.promote_low_f32x4(v128.load64_zero(a));
  } else if (sizeof<From>() === 4) {
    return v128.convert_low<From>(v128.load64_zero(a));
  } else {
    // Each half is planted in the fraction of a power of two; only the last addition rounds.
    const x = v128.load(a);
    const bias: i64 = isSigned<From>() ? 0x80000000 : 0;
    const low = v128.or(v128.and(x, i64x2.splat(0xffffffff)), i64x2.splat(0x4330000000000000));
    const high = v128.xor(i64x2.shr_u(x, 32), i64x2.splat(0x4530000000000000 | bias));
    return f64x2.add(f64x2.sub(high, i64x2.splat(0x4530000000100000 | bias)), low);
  }
}

/** float32, or a 32- or 64-bit integer, to float64. */
export class ToFloat64<From> {
  // @inline
  step(out: usize, a: usize): void {
    storeEight(out, twoAsFloat64<From>(a), twoAsFloat64<From>(a + 2 * sizeof<From>()));
  }
}

/** int32 or a 64-bit integer to float32. Wasm converts the latter only one at a time. */
export class ToFloat32<From> {
  // @inline
  step(out: usize, a: usize): void {
    if (sizeof<From>() === 4) {
      v128.store(out, f32x4.convert_i32x4_s(v128.load(a)));
    } else {
      for (let i: usize = 0; i < 4; i++) store<f32>(out + 4 * i, <f32>load<From>(a + 8 * i));
    }
  }
}

export class FromFloat16 {
  // @inline
  step(out: usize, a: usize): void {
    v128.store(out, widenFloat16(v128.load16x4_u(a)));
  }
}

export class ToFloat16 {
  // @inline
  step(out: usize, a: usize): void {
    const bits = lowHalves(narrowToFloat16(v128.load(a)), narrowToFloat16(v128.load(a, 16)));
    storeNarrowed<u16>(out, bits);
  }
}
