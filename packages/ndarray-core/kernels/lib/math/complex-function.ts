import { ComplexLoop, putComplex } from '../complex-loop';
import { the } from '../dispatch';
import { isTiny, UNDERFLOW } from '../flags';
import { at } from '../vector';
import { complex, im, re } from './complex';

class InFloat64<Op> {
  complex<T>(out: usize, x: T, y: T, _br: T, _bi: T): void {
    const w = the<Op>().of(complex(x, y));
    putComplex<T>(out, <T>re(w), <T>im(w));
  }

  isComplexPole<T>(_x: T, _y: T, _br: T, _bi: T): bool {
    return isDefined(the<Op>().hasPoles);
  }
}

/**
 * The loop for a complex function of one operand, computed in float64. `Op` has `of(z: v128): v128`,
 * and may have the markers `hasPoles` and `isNeverZero`.
 */
export class ComplexFunction<Op> {
  run<T>(under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    const flags = the<ComplexLoop<InFloat64<Op>>>().run<T>(under, n, out, a, b);
    return under
      ? flags | complexUnderflow<T>(n, out, a, b, isDefined(the<Op>().isNeverZero))
      : flags;
  }
}

/** The flag for a block with a subnormal part, or with a zero where the true result is not. */
export function complexUnderflow<T>(n: i32, out: usize, a: usize, b: usize, neverZero: bool): i32 {
  for (let i = 0; i < 2 * n; i += 2) {
    const x = at<T>(out, i);
    const y = at<T>(out, i + 1);
    if ((x !== 0 && isTiny<T>(x)) || (y !== 0 && isTiny<T>(y))) return UNDERFLOW;
    if (neverZero && x === 0 && y === 0 && isFiniteNonZero<T>(a, i) && isFiniteNonZero<T>(b, i)) {
      return UNDERFLOW;
    }
  }
  return 0;
}

function isFiniteNonZero<T>(slot: usize, i: i32): bool {
  const size = max<T>(abs<T>(at<T>(slot, i)), abs<T>(at<T>(slot, i + 1)));
  return size > 0 && isFinite<T>(size);
}
