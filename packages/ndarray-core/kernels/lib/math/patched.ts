// The loops for functions whose vector form serves only ordinary arguments. The form (see
// `stages.ts`) leaves a result that is not finite in any lane that it does not serve, and the scalar
// `Op` (see `Unary` and `Binary`) fills those in. So which of them computes an element depends on its
// own operands alone. float32 has the form `Single`, and float64 the form `Double`.
import { the } from '../dispatch';
import { binaryErrors, unaryErrors } from '../elementwise';
import { nonFinite } from '../flags';
import { operandAt, runStages } from './stages';

/** One bit for each lane that is not finite. */
// @inline
function unserved<T>(result: v128): i32 {
  const isOpen = v128.ne<T>(nonFinite<T>(result), i32x4.splat(0));
  return sizeof<T>() === 4 ? i32x4.bitmask(isOpen) : i64x2.bitmask(isOpen);
}

class Patched<Operands, Single, Double> {
  run<T>(under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    const operands = the<Operands>();
    const end = <usize>n * sizeof<T>();
    const total =
      sizeof<T>() === 4
        ? runStages<T, Single, Operands>(end, out, a, b)
        : runStages<T, Double, Operands>(end, out, a, b);

    const anyUnserved = unserved<T>(total) !== 0;
    let flags = 0;
    for (let start: usize = 0; anyUnserved && start < end; start += 16) {
      for (let lanes = unserved<T>(v128.load(out + start)); lanes !== 0; lanes &= lanes - 1) {
        const offset = start + <usize>ctz<i32>(lanes) * sizeof<T>();
        if (offset >= end) break;
        store<T>(out + offset, operands.scalar<T>(a + offset, b + offset));
        flags |= operands.errors<T>(false, 1, out + offset, a + offset, b + offset);
      }
    }
    return under ? operands.errors<T>(true, n, out, a, b) : flags;
  }
}

class OneOperand<Op> {
  // @inline
  first<T, Form>(form: Form, a: usize, _b: usize): void {
    form.first<T>(operandAt<Form>(a));
  }

  // @inline
  vector<T, Form>(form: Form, a: usize, _b: usize): v128 {
    return form.vector<T>(operandAt<Form>(a));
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
  first<T, Form>(form: Form, a: usize, b: usize): void {
    form.first<T>(operandAt<Form>(a), operandAt<Form>(b));
  }

  // @inline
  vector<T, Form>(form: Form, a: usize, b: usize): v128 {
    return form.vector<T>(operandAt<Form>(a), operandAt<Form>(b));
  }

  scalar<T>(a: usize, b: usize): T {
    return the<Op>().scalar<T>(load<T>(a), load<T>(b));
  }

  errors<T>(under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    return binaryErrors<T, Op>(under, n, out, a, b);
  }
}

export class PatchedUnary<Op, Single, Double = Single> extends Patched<
  OneOperand<Op>,
  Single,
  Double
> {}

export class PatchedBinary<Op, Single, Double = Single> extends Patched<
  TwoOperands<Op>,
  Single,
  Double
> {}
