// The complex square root, exponential and logarithm, with the special values of C99's Annex G.

import { complex, im, isInfinite, largerPart, re, scaled } from './complex';
import { LN2 } from './constants';
import { scalarCos, scalarSin } from './scalar-sine';

// Between these magnitudes, squares and sums of two parts stay in the normal range.
const HUGE: f64 = 1e150;
export const TINY: f64 = 1e-150;

/** A power of two that brings any part outside that range into it. */
const RESCALE_BITS = 600;
const RESCALE: f64 = 4.149515568880993e180;

/** The largest whole number whose exponential is finite. */
const EXP_LIMIT: f64 = 709;

/** The root with a non-negative real part: t = √((|x| + |z|) / 2) is one part, y / 2t the other. */
export function complexSqrt(z: v128): v128 {
  const x = re(z);
  const y = im(z);
  if (isInfinite(y)) return complex(Infinity, y);
  if (x === 0 && y === 0) return complex(0, y);
  const size = largerPart(z);
  const scale = size > HUGE ? 1 / RESCALE : size < TINY ? RESCALE : 1;
  const sum = abs<f64>(x * scale) + NativeMath.hypot(x * scale, y * scale);
  const t = sqrt<f64>(0.5 * sum) / sqrt<f64>(scale);
  const other = y / (2 * t);
  return x < 0 ? complex(abs<f64>(other), copysign<f64>(t, y)) : complex(t, other);
}

/** cos y + i sin y. */
export function unitAt(y: f64): v128 {
  return complex(scalarCos(y), scalarSin(y));
}

/** z × factor × e^x, which may be finite though e^x is not. */
export function timesExp(z: v128, factor: f64, x: f64): v128 {
  if (!(x > EXP_LIMIT)) return scaled(z, factor * NativeMath.exp(x));
  const step = NativeMath.exp(EXP_LIMIT);
  const once = scaled(z, factor * step);
  if (x <= 2 * EXP_LIMIT) return scaled(once, NativeMath.exp(x - EXP_LIMIT));
  return scaled(scaled(once, step), NativeMath.exp(x - 2 * EXP_LIMIT));
}

/** e^x (cos y + i sin y). */
export function complexExp(z: v128): v128 {
  const x = re(z);
  const y = im(z);
  if (y === 0) return complex(NativeMath.exp(x), y);
  if (isInfinite(x) && !isFinite<f64>(y)) {
    return x > 0 ? complex(x, NaN) : complex(0, isNaN<f64>(y) ? 0 : copysign<f64>(0, y));
  }
  return timesExp(unitAt(y), 1, x);
}

/** e^z - 1, with the real part as (e^x - 1) cos y - 2 sin²(y / 2), which keeps small values. */
export function complexExpm1(z: v128): v128 {
  const x = re(z);
  const y = im(z);
  const half = scalarSin(0.5 * y);
  return complex(
    NativeMath.expm1(x) * scalarCos(y) - 2 * half * half,
    NativeMath.exp(x) * scalarSin(y),
  );
}

/** What the rounded square of `x` lacks, by Dekker's splitting. */
function squareError(x: f64): f64 {
  const spread = x * 134217729;
  const head = spread - (spread - x);
  const tail = x - head;
  return head * head - x * x + 2 * head * tail + tail * tail;
}

/** What the rounded sum of `a` and `b` lacks, whichever is larger (Knuth's two-sum). */
function twoSumError(a: f64, b: f64): f64 {
  const sum = a + b;
  const share = sum - a;
  return a - (sum - share) + (b - share);
}

/** Adds to a sum that is held in the first lane, with its rounding errors in the second. */
// @inline
function accumulate(total: v128, term: f64): v128 {
  return f64x2.add(total, complex(term, twoSumError(re(total), term)));
}

/** x² + y² + c, from the exact terms, since they may cancel. */
function squaresPlus(x: f64, y: f64, c: f64): f64 {
  const partial = x * x + c;
  let total = complex(partial + y * y, 0);
  total = accumulate(total, twoSumError(x * x, c));
  total = accumulate(total, twoSumError(partial, y * y));
  total = accumulate(total, squareError(x));
  total = accumulate(total, squareError(y));
  return re(total) + im(total);
}

/** ln |z|, without overflow, and accurate near the unit circle. */
export function logModulus(z: v128): f64 {
  const size = largerPart(z);
  if (size > 0.5 && size < 2) return 0.5 * NativeMath.log1p(squaresPlus(re(z), im(z), -1));
  const bits = size > HUGE ? RESCALE_BITS : size < TINY ? -RESCALE_BITS : 0;
  const w = scaled(z, NativeMath.scalbn(1, -bits));
  return NativeMath.log(NativeMath.hypot(re(w), im(w))) + bits * LN2;
}

/** ln |z| + i arg z, cut along the negative real axis. */
export function complexLog(z: v128): v128 {
  return complex(logModulus(z), NativeMath.atan2(im(z), re(z)));
}

/** ln(1 + z). For small z, |1 + z|² - 1 is found as x² + y² + 2x. */
export function complexLog1p(z: v128): v128 {
  const x = re(z);
  const y = im(z);
  if (!(largerPart(z) < 0.5)) return complexLog(complex(1 + x, y));
  return complex(0.5 * NativeMath.log1p(squaresPlus(x, y, 2 * x)), NativeMath.atan2(y, 1 + x));
}
