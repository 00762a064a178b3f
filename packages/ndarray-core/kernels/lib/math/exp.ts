// Vector exponentials. The argument is written as k ln 2 + r with |r| ≤ ½ ln 2; then
// e^x = 2^k (1 + r + r² P(r)). In float64 a table is faster, except where 1 is to be subtracted.
import { LN2, LN2_HEAD_32, LN2_HEAD_64, LN2_TAIL_32, LN2_TAIL_64, LOG2_E } from './constants';
import { tabledExp, tableRemainder } from './exp-table';
import {
  headOf,
  mulAdd,
  only,
  rounder,
  signOf,
  splat,
  splatEither,
  sumOfThree,
  upTo,
  within,
} from './lanes';
import { polynomial } from './polynomial';

// P interpolates (e^r - 1 - r) / r² at the Chebyshev nodes of ±0.347 (mpmath's `chebyfit`).
const P_32 = memory.data<f32>([
  0.5, 0.16666667, 0.041666463, 0.0083333105, 0.0013933751, 0.00019891103,
]);
const P_64 = memory.data<f64>([
  0.5, 0.1666666666666667, 0.04166666666666667, 0.00833333333332607, 0.0013888888888883703,
  0.00019841269875048905, 2.480158732571076e-5, 2.755725511097889e-6, 2.755727343657049e-7,
  2.510533724466521e-8, 2.091477283224809e-9,
]);

/** k plus the rounder. */
// @inline
function shiftedExponent<T>(x: v128): v128 {
  return mulAdd<T>(x, splat<T>(LOG2_E), rounder<T>());
}

/** x 2^k, for a normal result. */
// @inline
function timesPowerOfTwo<T>(x: v128, shifted: v128): v128 {
  if (sizeof<T>() === 4) return i32x4.add(x, i32x4.shl(shifted, 23));
  return i64x2.add(x, i64x2.shl(shifted, 52));
}

/** The exact head of r. */
// @inline
function reducedHead<T>(x: v128, shifted: v128): v128 {
  return mulAdd<T>(
    v128.sub<T>(shifted, rounder<T>()),
    splatEither<T>(-LN2_HEAD_32, -LN2_HEAD_64),
    x,
  );
}

// @inline
function reducedTail<T>(shifted: v128): v128 {
  return v128.mul<T>(
    v128.sub<T>(shifted, rounder<T>()),
    splatEither<T>(-LN2_TAIL_32, -LN2_TAIL_64),
  );
}

/** e^r - 1 - head, for r = head + tail. */
// @inline
function excess<T>(head: v128, tail: v128): v128 {
  const r = v128.add<T>(head, tail);
  const p = sizeof<T>() === 4 ? polynomial<T>(r, P_32, 6) : polynomial<T>(r, P_64, 11);
  return mulAdd<T>(v128.mul<T>(r, r), p, tail);
}

/** e^(x + small), for a normal result. */
// @inline
function expOfSum<T>(x: v128, small: v128): v128 {
  if (sizeof<T>() === 8) return tabledExp(x, f64x2.add(tableRemainder(x), small));
  const shifted = shiftedExponent<T>(x);
  const head = reducedHead<T>(x, shifted);
  const rest = excess<T>(head, v128.add<T>(reducedTail<T>(shifted), small));
  return timesPowerOfTwo<T>(sumOfThree<T>(splat<T>(1), head, rest), shifted);
}

/** e^x, within 1 ulp. It serves results well inside the normal range. */
// @inline
export function vectorExp<T>(x: v128): v128 {
  if (sizeof<T>() === 8) return upTo<T>(splat<T>(700), x, tabledExp(x, tableRemainder(x)));
  return only(within<T>(x, splat<T>(87)), expOfSum<T>(x, splat<T>(0)));
}

/** 2^x, within 1 ulp and exact for whole x. It serves results well inside the normal range. */
// @inline
export function vectorExp2<T>(x: v128): v128 {
  const shifted = v128.add<T>(x, rounder<T>());
  const fraction = v128.sub<T>(x, v128.sub<T>(shifted, rounder<T>()));
  const head = headOf<T>(fraction);
  const small = mulAdd<T>(
    head,
    splatEither<T>(LN2_TAIL_32, LN2_TAIL_64),
    v128.mul<T>(v128.sub<T>(fraction, head), splat<T>(LN2)),
  );
  const power = expOfSum<T>(v128.mul<T>(head, splatEither<T>(LN2_HEAD_32, LN2_HEAD_64)), small);
  return only(within<T>(x, splatEither<T>(125, 1021)), timesPowerOfTwo<T>(power, shifted));
}

/** e^x - 1 = (2^k - 1) + 2^k (r + r² P(r)), within about 1 ulp. It serves what `vectorExp` does. */
// @inline
export function vectorExpm1<T>(x: v128): v128 {
  const one = splat<T>(1);
  const shifted = shiftedExponent<T>(x);
  const power = timesPowerOfTwo<T>(one, shifted);
  const head = reducedHead<T>(x, shifted);
  const rest = v128.mul<T>(power, excess<T>(head, reducedTail<T>(shifted)));
  const value = sumOfThree<T>(v128.sub<T>(power, one), v128.mul<T>(power, head), rest);
  return upTo<T>(splatEither<T>(87, 700), x, v128.or(value, signOf<T>(x)));
}
