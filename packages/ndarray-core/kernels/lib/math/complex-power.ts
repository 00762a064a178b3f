import { Divide, Multiply } from '../arithmetic-ops';
import { putComplex } from '../complex-loop';
import { the } from '../dispatch';
import { at } from '../vector';
import { complex, im, isInfinite, re } from './complex';
import { complexExp, complexLog } from './complex-elementary';

/** NumPy multiplies out whole exponents smaller than this, so that i² is exactly -1. */
const MULTIPLIED_BELOW = 100;

// @inline
function product(z: v128, w: v128): v128 {
  return complex(re(z) * re(w) - im(z) * im(w), re(z) * im(w) + im(z) * re(w));
}

// @inline
function hasInfinity(z: v128): bool {
  return isInfinite(re(z)) || isInfinite(im(z));
}

/** An infinite number as its direction, with parts of 0 or ±1; any other without its NaN parts. */
function direction(z: v128): v128 {
  if (!hasInfinity(z)) return v128.and(z, f64x2.eq(z, z));
  const unit = v128.and(f64x2.eq(f64x2.abs(z), f64x2.splat(Infinity)), f64x2.splat(1));
  return f64x2.mul(unit, complex(re(z) < 0 ? -1 : 1, im(z) < 0 ? -1 : 1));
}

/** e^(w ln z). As Annex G asks, an infinite factor makes the product infinite and not just NaN. */
function complexPow(z: v128, w: v128): v128 {
  const log = complexLog(z);
  const exponent = product(w, log);
  if (
    isNaN<f64>(re(exponent)) &&
    isNaN<f64>(im(exponent)) &&
    (hasInfinity(w) || hasInfinity(log))
  ) {
    return complexExp(f64x2.mul(product(direction(w), direction(log)), f64x2.splat(Infinity)));
  }
  return complexExp(exponent);
}

/** Multiplies the number stored at `out` by x + iy. */
// @inline
function multiplyInto<T>(out: usize, x: T, y: T): void {
  the<Multiply>().complex<T>(out, at<T>(out, 0), at<T>(out, 1), x, y);
}

/** Stores (x + iy)^n. The products are NumPy's, in its order, which decides where NaN appears. */
function putWholePower<T>(out: usize, x: T, y: T, n: i32): void {
  if (n > 0 && n <= 3) {
    putComplex<T>(out, x, y);
    for (let i = 1; i < n; i++) multiplyInto<T>(out, x, y);
    return;
  }
  putComplex<T>(out, 1, 0);
  for (let bits = abs<i32>(n); bits !== 0; bits >>= 1) {
    if (bits & 1) multiplyInto<T>(out, x, y);
    const cross = x * y;
    x = x * x - y * y;
    y = cross + cross;
  }
  if (n < 0) the<Divide>().complex<T>(out, 1, 0, at<T>(out, 0), at<T>(out, 1));
}

export class ComplexPower {
  complex<T>(out: usize, ar: T, ai: T, br: T, bi: T): void {
    if (br === 0 && bi === 0) {
      putComplex<T>(out, 1, 0);
    } else if (ar === 0 && ai === 0) {
      const part = <T>(br > 0 ? 0 : NaN);
      putComplex<T>(out, part, part);
    } else if (bi === 0 && abs<T>(br) < <T>MULTIPLIED_BELOW && br === trunc<T>(br)) {
      putWholePower<T>(out, ar, ai, <i32>br);
    } else {
      const w = complexPow(complex(ar, ai), complex(br, bi));
      putComplex<T>(out, <T>re(w), <T>im(w));
    }
  }
}
