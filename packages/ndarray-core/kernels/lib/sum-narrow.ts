// Sums of integers of up to 32 bits, which are widened in registers rather than cast first.

/** Adds neighbouring lanes of 8 or 16 bits until four of 32 bits are left. */
// @inline
function toFourLanes<T>(x: v128): v128 {
  if (sizeof<T>() === 1) return v128.extadd_pairwise<i16>(v128.extadd_pairwise<T>(x));
  else if (isSigned<T>()) return v128.extadd_pairwise<i16>(x);
  else return v128.extadd_pairwise<u16>(x);
}

/** The sum of the 32 bytes at `p`, in two lanes of 64 bits. */
// @inline
function widenedSum<T>(p: usize): v128 {
  if (sizeof<T>() === 4) {
    return i64x2.add(
      i64x2.add(v128.load_ext<T>(p), v128.load_ext<T>(p, 8)),
      i64x2.add(v128.load_ext<T>(p, 16), v128.load_ext<T>(p, 24)),
    );
  } else {
    const x = i32x4.add(toFourLanes<T>(v128.load(p)), toFourLanes<T>(v128.load(p, 16)));
    return i64x2.add(i64x2.extend_low_i32x4_s(x), i64x2.extend_high_i32x4_s(x));
  }
}

/** Sums `groups` runs of `n` elements, each to an int64 or a float64. A tile's sum is below 2^53. */
export function sumRuns<T>(asFloat: bool, groups: i32, n: i32, out: usize, a: usize): void {
  let p = a;
  for (let to = out, last = out + 8 * <usize>groups; to < last; to += 8) {
    const end = p + <usize>n * sizeof<T>();
    let lanes = i64x2.splat(0);
    for (; p + 64 <= end; p += 64) {
      lanes = i64x2.add(lanes, i64x2.add(widenedSum<T>(p), widenedSum<T>(p + 32)));
    }
    let total = i64x2.extract_lane(lanes, 0) + i64x2.extract_lane(lanes, 1);
    for (; p < end; p += sizeof<T>()) total += <i64>load<T>(p);
    if (asFloat) store<f64>(to, <f64>total);
    else store<i64>(to, total);
  }
}
