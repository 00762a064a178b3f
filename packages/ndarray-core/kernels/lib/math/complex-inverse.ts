// The complex inverse circular and hyperbolic functions, with the special values of C99's Annex G.
// The formulas are those of W. Kahan, "Branch cuts for complex elementary functions" (1987): the
// sign of a zero part picks the side of a cut.
import { complex, im, isInfinite, largerPart, overI, re, timesI } from './complex';
import { complexSqrt, logModulus, TINY } from './complex-elementary';
import { HALF_PI, LN2 } from './constants';

/** Beyond this, 1 is lost beside z², and the first term of the series at infinity is enough. */
const FAR: f64 = 1e9;

/** Also true for infinite and NaN parts. */
// @inline
function isFar(z: v128): bool {
  return !(largerPart(z) < FAR);
}

/** The imaginary part of arcsin z: ±ln |2z| far out, else arsinh Im(conj(√(1 - z)) √(1 + z)). */
function arcsinHeight(z: v128, below: v128, above: v128): f64 {
  if (isFar(z)) return copysign<f64>(logModulus(z) + LN2, im(z));
  return NativeMath.asinh(re(below) * im(above) - im(below) * re(above));
}

// @inline
function rootOfOneMinus(z: v128): v128 {
  return complexSqrt(complex(1 - re(z), -im(z)));
}

// @inline
function rootOfOnePlus(z: v128): v128 {
  return complexSqrt(complex(1 + re(z), im(z)));
}

/** Cut along the real axis outside [-1, 1]. */
export function complexArcsin(z: v128): v128 {
  const x = re(z);
  const y = im(z);
  const below = rootOfOneMinus(z);
  const above = rootOfOnePlus(z);
  const run = isFar(z) ? abs<f64>(y) : re(below) * re(above) - im(below) * im(above);
  return complex(x === 0 ? x : NativeMath.atan2(x, run), arcsinHeight(z, below, above));
}

/** Cut along the real axis outside [-1, 1]. */
export function complexArccos(z: v128): v128 {
  const x = re(z);
  const below = rootOfOneMinus(z);
  const above = rootOfOnePlus(z);
  const angle = isFar(z)
    ? NativeMath.atan2(abs<f64>(im(z)), x)
    : 2 * NativeMath.atan2(re(below), re(above));
  return complex(x === 0 ? HALF_PI : angle, -arcsinHeight(z, below, above));
}

/** Cut along the imaginary axis outside [-i, i]. Exchanging the parts turns it into arcsin. */
export function complexArcsinh(z: v128): v128 {
  const w = complexArcsin(complex(im(z), re(z)));
  return complex(im(w), re(w));
}

/** ±i arccos z, with a non-negative real part. Cut along the real axis below 1. */
export function complexArccosh(z: v128): v128 {
  const w = complexArccos(z);
  return complex(abs<f64>(im(w)), isNaN<f64>(im(z)) ? re(w) : copysign<f64>(re(w), im(z)));
}

/**
 * ¼ ln(1 + 4x / ((1 - x)² + y²)) + ½i atan2(2y, (1 - x)(1 + x) - y²), for x ≥ 0 and by symmetry.
 * Cut along the real axis outside [-1, 1].
 */
export function complexArctanh(z: v128): v128 {
  const x = abs<f64>(re(z));
  const y = im(z);
  if (isInfinite(x) || isInfinite(y) || (x === 0 && isNaN<f64>(y))) {
    return complex(copysign<f64>(0, re(z)), isNaN<f64>(y) ? y : copysign<f64>(HALF_PI, y));
  }
  if (largerPart(z) > FAR) {
    // The series at infinity starts ±iπ/2 + 1/z.
    const half = NativeMath.hypot(0.5 * x, 0.5 * y);
    const inverse = complex((0.25 * re(z)) / half / half, (0.25 * y) / half / half);
    return complex(re(inverse), copysign<f64>(HALF_PI, y) - im(inverse));
  }
  const real =
    x === 1 && abs<f64>(y) < TINY
      ? 0.5 * (LN2 - NativeMath.log(abs<f64>(y)))
      : 0.25 * NativeMath.log1p((4 * x) / ((1 - x) * (1 - x) + y * y));
  const angle = NativeMath.atan2(2 * y, (1 - x) * (1 + x) - y * y);
  return complex(copysign<f64>(real, re(z)), 0.5 * angle);
}

/** -i artanh iz. Cut along the imaginary axis outside [-i, i]. */
export function complexArctan(z: v128): v128 {
  return overI(complexArctanh(timesI(z)));
}
