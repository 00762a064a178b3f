// Vector exponentials, within 1 ulp. The argument is written as k ln 2 + r with |r| ≤ ½ ln 2; then
// e^r = 1 + r + r² P(r), and k is added to its exponent.
import { LN2, LN2_HEAD_32, LN2_HEAD_64, LN2_TAIL_32, LN2_TAIL_64, LOG2_E } from './constants';
import { leadingBits, mulAdd, rounder, splat, splatEither, sumError, within } from './lanes';
import { polynomial } from './polynomial';

// P interpolates (e^r - 1 - r) / r² at the Chebyshev nodes of [-0.347, 0.347] (mpmath's `chebyfit`).
const P_32 = memory.data<f32>([0.5, 0.16666576, 0.041666552, 0.008363247, 0.0013926268]);
const P_64 = memory.data<f64>([
  0.5, 0.1666666666666667, 0.04166666666666667, 0.00833333333332607, 0.0013888888888883703,
  0.00019841269875048905, 2.480158732571076e-5, 2.755725511097889e-6, 2.755727343657049e-7,
  2.510533724466521e-8, 2.091477283224809e-9,
]);

/** 2^k e^(head + tail), where `shifted` is k plus the rounder. */
// @inline
function scaledExp<T>(shifted: v128, head: v128, tail: v128): v128 {
  const r = v128.add<T>(head, tail);
  const p = sizeof<T>() === 4 ? polynomial<T>(r, P_32, 5) : polynomial<T>(r, P_64, 11);
  const one = splat<T>(1);
  const sum = v128.add<T>(one, head);
  const rest = mulAdd<T>(v128.mul<T>(r, r), p, v128.add<T>(sumError<T>(one, head, sum), tail));
  const unscaled = v128.add<T>(sum, rest);
  if (sizeof<T>() === 4) return i32x4.add(unscaled, i32x4.shl(shifted, 23));
  return i64x2.add(unscaled, i64x2.shl(shifted, 52));
}

/** The lanes that `vectorExp` serves: those whose result is well inside the normal range. */
// @inline
export function expCovers<T>(x: v128): v128 {
  return within<T>(x, splatEither<T>(87, 708));
}

/** e^x. */
// @inline
export function vectorExp<T>(x: v128): v128 {
  const shifted = mulAdd<T>(x, splat<T>(LOG2_E), rounder<T>());
  const k = v128.sub<T>(shifted, rounder<T>());
  const head = mulAdd<T>(k, splatEither<T>(-LN2_HEAD_32, -LN2_HEAD_64), x);
  return scaledExp<T>(shifted, head, v128.mul<T>(k, splatEither<T>(-LN2_TAIL_32, -LN2_TAIL_64)));
}

/** The lanes that `vectorExp2` serves. */
// @inline
export function exp2Covers<T>(x: v128): v128 {
  return within<T>(x, splatEither<T>(126, 1022));
}

/** 2^x, exact for whole x. */
// @inline
export function vectorExp2<T>(x: v128): v128 {
  const shifted = v128.add<T>(x, rounder<T>());
  const fraction = v128.sub<T>(x, v128.sub<T>(shifted, rounder<T>()));
  const leading = leadingBits<T>(fraction, sizeof<T>() === 4 ? 12 : 26);
  const head = v128.mul<T>(leading, splatEither<T>(LN2_HEAD_32, LN2_HEAD_64));
  const tail = mulAdd<T>(
    leading,
    splatEither<T>(LN2_TAIL_32, LN2_TAIL_64),
    v128.mul<T>(v128.sub<T>(fraction, leading), splat<T>(LN2)),
  );
  return scaledExp<T>(shifted, head, tail);
}
