import { putComplex } from './complex-loop';
import { at, below, put } from './vector';

export class Negative {
  // @inline
  vector<T>(a: v128): v128 {
    return v128.neg<T>(a);
  }

  isExact(): void {}
}

export class Positive {
  // @inline
  vector<_T>(a: v128): v128 {
    return a;
  }

  isExact(): void {}
}

export class Abs {
  // @inline
  vector<T>(a: v128): v128 {
    if (isFloat<T>() || isSigned<T>()) return v128.abs<T>(a);
    else return a;
  }

  isExact(): void {}
}

/** A loop of its own, because the result is real. */
export class ComplexAbs {
  run<T>(_under: bool, n: i32, out: usize, a: usize, _b: usize): i32 {
    for (let i = 0; i < n; i++) put<T>(out, i, <T>modulus(at<T>(a, 2 * i), at<T>(a, 2 * i + 1)));
    return 0;
  }
}

/** An infinite part makes the modulus infinite, even beside a NaN. */
function modulus(re: f64, im: f64): f64 {
  return abs<f64>(re) === Infinity || abs<f64>(im) === Infinity ? Infinity : Math.hypot(re, im);
}

export class Sign {
  // @inline
  vector<T>(a: v128): v128 {
    const zero = i32x4.splat(0);
    const one = v128.splat<T>(1);
    const sign = v128.sub<T>(v128.and(below<T>(zero, a), one), v128.and(below<T>(a, zero), one));
    return v128.bitselect(sign, a, v128.eq<T>(a, a));
  }

  /** z / |z|. One infinite part gives its axis; two give no direction. */
  complex<T>(out: usize, re: T, im: T, _br: T, _bi: T): void {
    const length = <T>modulus(re, im);
    const alongReal = abs<T>(re) === Infinity;
    const alongImaginary = abs<T>(im) === Infinity;
    if (length === 0) putComplex<T>(out, 0, 0);
    else if (alongReal === alongImaginary) putComplex<T>(out, re / length, im / length);
    else if (alongReal) putComplex<T>(out, copysign<T>(1, re), 0);
    else putComplex<T>(out, 0, copysign<T>(1, im));
  }

  isExact(): void {}
}

export class Conjugate {
  // @inline
  vector<T>(a: v128): v128 {
    return v128.xor(a, i64x2(sizeof<T>() === 4 ? i64.MIN_VALUE : 0, i64.MIN_VALUE));
  }

  isExact(): void {}
}

export class Copysign {
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    return v128.bitselect(b, a, v128.neg<T>(i32x4.splat(0)));
  }

  isExact(): void {}
}
