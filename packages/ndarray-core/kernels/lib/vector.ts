// Lane operations for every element type, including those for which Wasm has no instruction.

/** Element `i` of the slot at `slot`. */
// @inline
export function at<T>(slot: usize, i: i32): T {
  return load<T>(slot + <usize>i * sizeof<T>());
}

// @inline
export function put<T>(slot: usize, i: i32, value: T): void {
  store<T>(slot + <usize>i * sizeof<T>(), value);
}

// @inline
export function times<T>(a: v128, b: v128): v128 {
  if (sizeof<T>() === 1) {
    const even = v128.and(i16x8.mul(a, b), i16x8.splat(0xff));
    return v128.or(even, i16x8.shl(i16x8.mul(i16x8.shr_u(a, 8), i16x8.shr_u(b, 8)), 8));
  } else {
    return v128.mul<T>(a, b);
  }
}

/** All ones in the lanes where a < b. */
// @inline
export function below<T>(a: v128, b: v128): v128 {
  if (isInteger<T>() && !isSigned<T>() && sizeof<T>() === 8) {
    const sign = i64x2.splat(i64.MIN_VALUE);
    return i64x2.lt_s(v128.xor(a, sign), v128.xor(b, sign));
  } else {
    return v128.lt<T>(a, b);
  }
}

/** The low halves of the four 64-bit lanes of `a` and `b`. */
// @inline
export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 0, 2, 4, 6);
}
