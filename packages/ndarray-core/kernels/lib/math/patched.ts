// The loops for functions whose vector form serves only ordinary arguments. An `Op` is as for
// `Unary` and `Binary`, but has both forms: `vector` leaves a result that is not finite in any lane
// that it does not serve, and `scalar` fills those in. So which form computes an element depends on
// its own operands alone.
import { the } from '../dispatch';
import { binaryErrors, unaryErrors } from '../elementwise';
import { nonFinite } from '../flags';

/** One bit for each lane that is not finite. */
// @inline
function unserved<T>(result: v128): i32 {
  const isOpen = v128.ne<T>(nonFinite<T>(result), i32x4.splat(0));
  return sizeof<T>() === 4 ? i32x4.bitmask(isOpen) : i64x2.bitmask(isOpen);
}

/** `Form` has `vector<T>(a, b)`, `scalar<T>(a, b)` and `errors<T>(under, n, out, a, b)`. */
class Patched<Form> {
  run<T>(under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    const form = the<Form>();
    const end = <usize>n * sizeof<T>();
    let total = i32x4.splat(0);
    let i: usize = 0;
    // V8 moves constants out of a loop only if its body is sure to run.
    do {
      const result = form.vector<T>(a + i, b + i);
      v128.store(out + i, result);
      total = v128.add<T>(total, result);
      i += 16;
    } while (i < end);

    const anyUnserved = unserved<T>(total) !== 0;
    let flags = 0;
    for (let start: usize = 0; anyUnserved && start < end; start += 16) {
      for (let lanes = unserved<T>(v128.load(out + start)); lanes !== 0; lanes &= lanes - 1) {
        const offset = start + <usize>ctz<i32>(lanes) * sizeof<T>();
        if (offset >= end) break;
        store<T>(out + offset, form.scalar<T>(a + offset, b + offset));
        flags |= form.errors<T>(false, 1, out + offset, a + offset, b + offset);
      }
    }
    return under ? form.errors<T>(true, n, out, a, b) : flags;
  }
}

class OneOperand<Op> {
  // @inline
  vector<T>(a: usize, _b: usize): v128 {
    return the<Op>().vector<T>(v128.load(a));
  }

  scalar<T>(a: usize, _b: usize): T {
    return the<Op>().scalar<T>(load<T>(a));
  }

  errors<T>(under: bool, n: i32, out: usize, a: usize, _b: usize): i32 {
    return unaryErrors<T, Op>(under, n, out, a);
  }
}

class TwoOperands<Op> {
  // @inline
  vector<T>(a: usize, b: usize): v128 {
    return the<Op>().vector<T>(v128.load(a), v128.load(b));
  }

  scalar<T>(a: usize, b: usize): T {
    return the<Op>().scalar<T>(load<T>(a), load<T>(b));
  }

  errors<T>(under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    return binaryErrors<T, Op>(under, n, out, a, b);
  }
}

export class PatchedUnary<Op> extends Patched<OneOperand<Op>> {}

export class PatchedBinary<Op> extends Patched<TwoOperands<Op>> {}
