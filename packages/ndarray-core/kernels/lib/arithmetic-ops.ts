import { putComplex } from './complex-loop';
import { times } from './vector';

/** A power of two that lifts every subnormal well into the normal range. */
// @inline
function lift<T>(): T {
  return <T>(sizeof<T>() === 4 ? 4294967296.0 : 18446744073709551616.0);
}

/** The exponent of the lowest set bit of a finite `x` other than zero. */
function lowestBit(x: f64): i32 {
  const bits = reinterpret<u64>(x);
  const exponent = <i32>(bits >> 52) & 0x7ff;
  return max<i32>(exponent, 1) - 1075 + <i32>ctz<u64>(bits | ((<u64>1) << 52));
}

export class Add {
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    return v128.add<T>(a, b);
  }
}

export class Subtract {
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    return v128.sub<T>(a, b);
  }
}

export class Multiply {
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    return times<T>(a, b);
  }

  /** An exact tiny product is no error: it has no bit below the least subnormal. */
  underflows<T>(_result: T, a: T, b: T): bool {
    return a !== 0 && b !== 0 && lowestBit(a) + lowestBit(b) < (sizeof<T>() === 4 ? -149 : -1074);
  }

  // @inline
  complex<T>(out: usize, ar: T, ai: T, br: T, bi: T): void {
    putComplex<T>(out, ar * br - ai * bi, ar * bi + ai * br);
  }
}

export class Divide {
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    return v128.div<T>(a, b);
  }

  isPole<T>(_a: T, b: T): bool {
    return b === 0;
  }

  underflows<T>(result: T, a: T, b: T): bool {
    if (a === 0 || !isFinite<T>(b)) return false;
    if (result === 0 || lowestBit(result) + lowestBit(b) !== lowestBit(a)) return true;
    return (a * lift<T>()) / b !== result * lift<T>();
  }

  /** R. L. Smith, "Algorithm 116: Complex division" (1962), which avoids squaring the divisor. */
  complex<T>(out: usize, ar: T, ai: T, br: T, bi: T): void {
    if (br === 0 && bi === 0) {
      putComplex<T>(out, ar / abs<T>(br), ai / abs<T>(br));
    } else if (abs<T>(br) >= abs<T>(bi)) {
      const ratio = bi / br;
      const scale = <T>1 / (br + bi * ratio);
      putComplex<T>(out, (ar + ai * ratio) * scale, (ai - ar * ratio) * scale);
    } else {
      const ratio = br / bi;
      const scale = <T>1 / (bi + br * ratio);
      putComplex<T>(out, (ar * ratio + ai) * scale, (ai * ratio - ar) * scale);
    }
  }

  isComplexPole<T>(_ar: T, _ai: T, br: T, bi: T): bool {
    return br === 0 && bi === 0;
  }
}

export class And {
  // @inline
  vector<_T>(a: v128, b: v128): v128 {
    return v128.and(a, b);
  }
}

export class Or {
  // @inline
  vector<_T>(a: v128, b: v128): v128 {
    return v128.or(a, b);
  }
}
