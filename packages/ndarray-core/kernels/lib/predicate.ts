import { the } from './dispatch';
import { at, lowHalves, put } from './vector';

/** The loop that gives booleans. `Op` has `test<T>(a: v128, b: v128): v128`, all ones for true. */
export class Predicate<Op> {
  run<T>(_under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    for (let i: usize = 0; i < <usize>n; i += 16) {
      const start = i * sizeof<T>();
      v128.store(out + i, i8x16.neg(sixteen<T, Op>(a + start, b + start)));
    }
    return 0;
  }
}

// The answers for 4, 8 and 16 elements, each narrowed to fill one vector.

// @inline
function four<T, Op>(a: usize, b: usize): v128 {
  const first = the<Op>().test<T>(v128.load(a), v128.load(b));
  if (sizeof<T>() < 8) return first;
  return lowHalves(first, the<Op>().test<T>(v128.load(a, 16), v128.load(b, 16)));
}

// @inline
function eight<T, Op>(a: usize, b: usize): v128 {
  if (sizeof<T>() < 4) return four<T, Op>(a, b);
  const half = 4 * sizeof<T>();
  return i16x8.narrow_i32x4_s(four<T, Op>(a, b), four<T, Op>(a + half, b + half));
}

// @inline
function sixteen<T, Op>(a: usize, b: usize): v128 {
  if (sizeof<T>() < 2) return eight<T, Op>(a, b);
  const half = 8 * sizeof<T>();
  return i8x16.narrow_i16x8_s(eight<T, Op>(a, b), eight<T, Op>(a + half, b + half));
}

/** The test of truth: NaN is true, and -0 is false. */
export class NonZero {
  // @inline
  test<T>(a: v128, _b: v128): v128 {
    return v128.ne<T>(a, i32x4.splat(0));
  }
}

/** The same for complex elements. `Op` has `testComplex<T>(ar, ai, br, bi): bool`. */
export class ComplexPredicate<Op> {
  run<T>(_under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    for (let i = 0; i < n; i++) {
      const re = 2 * i;
      const im = re + 1;
      put<bool>(
        out,
        i,
        the<Op>().testComplex<T>(at<T>(a, re), at<T>(a, im), at<T>(b, re), at<T>(b, im)),
      );
    }
    return 0;
  }
}
