import { the } from '../dispatch';
import { unaryErrors } from '../elementwise';
import { at, put } from '../vector';

/**
 * The loop for a function whose vector form serves only ordinary arguments. `Op` has
 *
 *   covers<T>(x: v128): v128   all ones in the lanes that `vector` serves, with finite results
 *   vector<T>(x: v128): v128
 *   scalar<T>(x: T): T         for all other arguments
 *
 * and the optional methods of `Unary`. Which form computes an element depends on its value alone.
 */
export class Patched<Op> {
  run<T>(under: bool, n: i32, out: usize, a: usize, _b: usize): i32 {
    const op = the<Op>();
    let covered = i32x4.splat(-1);
    let i: usize = 0;
    // V8 moves constants out of a loop only if its body is sure to run.
    do {
      const x = v128.load(a + i);
      v128.store(out + i, op.vector<T>(x));
      covered = v128.and(covered, op.covers<T>(x));
      i += 16;
    } while (i < <usize>n * sizeof<T>());
    const flags = i32x4.all_true(covered) ? 0 : patch<T, Op>(n, out, a);
    return under ? unaryErrors<T, Op>(true, n, out, a) : flags;
  }
}

/** Recomputes the elements that the vector form does not cover, and returns their flags. */
function patch<T, Op>(n: i32, out: usize, a: usize): i32 {
  const op = the<Op>();
  let flags = 0;
  for (let first = 0; first < n; first += 16 / sizeof<T>()) {
    const covered = op.covers<T>(v128.load(a + <usize>first * sizeof<T>()));
    let missed = sizeof<T>() === 4 ? i32x4.bitmask(covered) ^ 15 : i64x2.bitmask(covered) ^ 3;
    for (; missed !== 0; missed &= missed - 1) {
      const i = first + ctz<i32>(missed);
      if (i >= n) break;
      const offset = <usize>i * sizeof<T>();
      put<T>(out, i, op.scalar<T>(at<T>(a, i)));
      flags |= unaryErrors<T, Op>(false, 1, out + offset, a + offset);
    }
  }
  return flags;
}
