// IEEE 754 binary16: a sign bit, 5 exponent bits biased by 15, and 10 fraction bits.

/** Widens four float16, each in the low half of a 32-bit lane, to float32. */
// @inline
export function widenFloat16(halves: v128): v128 {
  const magnitude = i32x4.shl(v128.and(halves, i32x4.splat(0x7fff)), 13);
  const sign = i32x4.shl(v128.and(halves, i32x4.splat(0x8000)), 16);
  // Multiplying by 2^112 moves the exponent to float32's bias, and normalises subnormals.
  const finite = f32x4.mul(magnitude, i32x4.splat(0x77800000));
  const special = v128.and(i32x4.gt_s(magnitude, i32x4.splat(0x0f7fffff)), i32x4.splat(0x7f800000));
  return v128.or(v128.or(finite, special), sign);
}

/** Rounds two float64 to the nearest float16, each in the low bits of its 64-bit lane. */
// @inline
export function narrowToFloat16(x: v128): v128 {
  const magnitude = f64x2.pmin(f64x2.abs(x), f64x2.splat(65536));
  const binade = v128.and(
    f64x2.pmax(magnitude, f64x2.splat(0.00006103515625)),
    i64x2.splat(0x7ff0000000000000),
  );
  // Added to 2^42 times its binade, a value is rounded to float16's step and left in the low bits.
  const shifter = i64x2.add(binade, i64x2.splat((<i64>42) << 52));
  const steps = i64x2.sub(f64x2.add(magnitude, shifter), shifter);
  const exponent = i64x2.sub(i64x2.shr_u(binade, 42), i64x2.splat((1023 - 14) << 10));
  const bits = v128.bitselect(i64x2.splat(0x7e00), i64x2.add(exponent, steps), f64x2.ne(x, x));
  return v128.or(bits, i64x2.shl(i64x2.shr_u(x, 63), 15));
}
