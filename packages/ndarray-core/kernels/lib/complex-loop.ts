import { the } from './dispatch';
import { DIVIDE, INVALID, OVERFLOW } from './flags';
import { at } from './vector';

/** Stores one complex result. */
// @inline
export function putComplex<T>(out: usize, re: T, im: T): void {
  store<T>(out, re);
  store<T>(out + sizeof<T>(), im);
}

/**
 * The loop for complex elements with parts of type `T`. `Op` has `complex<T>(out, ar, ai, br, bi)`,
 * which stores its result, and may have `isComplexPole<T>(ar, ai, br, bi)`. With one operand, `b`
 * repeats `a`.
 */
export class ComplexLoop<Op> {
  run<T>(_under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    const op = the<Op>();
    let flags = 0;
    for (let i = 0; i < 2 * n; i += 2) {
      const ar = at<T>(a, i);
      const ai = at<T>(a, i + 1);
      const br = at<T>(b, i);
      const bi = at<T>(b, i + 1);
      op.complex<T>(out + <usize>i * sizeof<T>(), ar, ai, br, bi);
      const re = at<T>(out, i);
      const im = at<T>(out, i + 1);
      if (isFinite<T>(re) && isFinite<T>(im)) continue;

      // Zero times the operands is 0 if all are finite; their magnitudes sum to NaN if one is NaN.
      const allFinite = ar * 0 + ai * 0 + br * 0 + bi * 0 === 0;
      const anyNaN = isNaN<T>(abs<T>(ar) + abs<T>(ai) + abs<T>(br) + abs<T>(bi));
      if (!anyNaN && (isNaN<T>(re) || isNaN<T>(im))) flags |= INVALID;
      if (allFinite && (abs<T>(re) === Infinity || abs<T>(im) === Infinity)) {
        const atPole = isDefined(op.isComplexPole) ? op.isComplexPole<T>(ar, ai, br, bi) : false;
        flags |= atPole ? DIVIDE : OVERFLOW;
      }
    }
    return flags;
  }
}
