import { Divide } from './arithmetic-ops';
import { putComplex } from './complex-loop';
import { the } from './dispatch';
import { DIVIDE, OVERFLOW } from './flags';
import { at, put } from './vector';

/**
 * The loop for an `Op` with `integer<T>(a, b)`, which never sees the two divisors on which Wasm
 * traps. Zero gives 0 and a divide error; -1 gives `byMinusOne<T>(a)`, which may overflow.
 */
export class IntegerDivision<Op> {
  run<T>(_under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    let flags = 0;
    for (let i = 0; i < n; i++) {
      const x = at<T>(a, i);
      const y = at<T>(b, i);
      let result: T = 0;
      if (y === 0) flags |= DIVIDE;
      else if (!isSigned<T>() || y !== <T>-1) result = the<Op>().integer<T>(x, y);
      else if (isDefined(the<Op>().byMinusOne)) {
        result = the<Op>().byMinusOne<T>(x);
        if (x < 0 && result < 0) flags |= OVERFLOW;
      }
      put<T>(out, i, result);
    }
    return flags;
  }
}

/** Whether a remainder with the sign of the dividend has to move, to take that of the divisor. */
// @inline
function hasWrongSign<T>(remainder: T, divisor: T): bool {
  return remainder !== 0 && remainder < 0 !== divisor < 0;
}

export class FloorDivide {
  // @inline
  integer<T>(a: T, b: T): T {
    const quotient = <T>(a / b);
    return hasWrongSign<T>(<T>(a - quotient * b), b) ? <T>(quotient - 1) : quotient;
  }

  byMinusOne<T>(a: T): T {
    return <T>-a;
  }

  /** As in Python, the quotient is derived from the exact remainder, so that the two agree. */
  scalar<T>(a: T, b: T): T {
    if (b === 0) return a / b;
    const remainder = a % b;
    const quotient = (a - remainder) / b - <T>(hasWrongSign<T>(remainder, b) ? 1 : 0);
    if (quotient === 0) return copysign<T>(0, a / b);
    const whole = floor<T>(quotient);
    return quotient - whole > 0.5 ? whole + 1 : whole;
  }

  isPole<T>(_a: T, b: T): bool {
    return b === 0;
  }
}

export class Remainder {
  // @inline
  integer<T>(a: T, b: T): T {
    const remainder = <T>(a % b);
    return hasWrongSign<T>(remainder, b) ? <T>(remainder + b) : remainder;
  }

  scalar<T>(a: T, b: T): T {
    const remainder = a % b;
    if (remainder === 0) return copysign<T>(0, b);
    return hasWrongSign<T>(remainder, b) ? remainder + b : remainder;
  }
}

export class Fmod {
  // @inline
  integer<T>(a: T, b: T): T {
    return <T>(a % b);
  }

  scalar<T>(a: T, b: T): T {
    return a % b;
  }
}

export class Reciprocal {
  // @inline
  integer<T>(_a: T, b: T): T {
    return b === 1 ? 1 : 0;
  }

  byMinusOne<T>(_a: T): T {
    return <T>-1;
  }

  // @inline
  vector<T>(a: v128): v128 {
    return v128.div<T>(v128.splat<T>(1), a);
  }

  isPole<T>(a: T): bool {
    return a === 0;
  }

  underflows<T>(result: T, a: T): bool {
    return the<Divide>().underflows<T>(result, 1, a);
  }

  /** Smith's division, as in `Divide`, with 1 as the dividend. */
  complex<T>(out: usize, re: T, im: T, _br: T, _bi: T): void {
    if (abs<T>(im) <= abs<T>(re)) {
      const ratio = im / re;
      const divisor = re + im * ratio;
      putComplex<T>(out, <T>1 / divisor, -ratio / divisor);
    } else {
      const ratio = re / im;
      const divisor = re * ratio + im;
      putComplex<T>(out, ratio / divisor, <T>-1 / divisor);
    }
  }
}
