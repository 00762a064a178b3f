// Vector powers, within 1 ulp, and exact where the result can be.
import { LN2_HEAD_64, LN2_TAIL_64 } from './constants';
import { vectorExp } from './exp';
import { tabledExp, tableRemainder } from './exp-table';
import {
  headOf,
  isPositiveNormal,
  leadingBits,
  mulAdd,
  narrow,
  only,
  rounder,
  splat,
  splatEither,
  widenHigh,
  widenLow,
  within,
} from './lanes';
import { artanhSeries, exponentOf, fractionOf, vectorLog } from './log';

/** e^(y ln x), with ln x = k ln 2 + 2 artanh s held to about 2^-59, which allows for |y| ≤ 16. */
// @inline
function precisePower(x: v128, y: v128): v128 {
  const k = exponentOf<f64>(x);
  const f = fractionOf<f64>(x);
  const inverse = f64x2.div(splat<f64>(1), f64x2.add(f, splat<f64>(2)));
  const sHead = headOf<f64>(f64x2.mul(f, inverse));
  const twice = f64x2.add(sHead, sHead);
  const fHead = headOf<f64>(f);
  const left = f64x2.sub(f64x2.sub(f, twice), f64x2.mul(sHead, fHead));
  const sTail = f64x2.mul(f64x2.sub(left, f64x2.mul(sHead, f64x2.sub(f, fHead))), inverse);
  const s = f64x2.add(sHead, sTail);
  const z = f64x2.mul(s, s);
  const low = mulAdd<f64>(k, splat<f64>(LN2_TAIL_64), f64x2.add(sTail, sTail));
  const rest = mulAdd<f64>(f64x2.mul(s, z), artanhSeries<f64>(z), low);
  const whole = f64x2.mul(k, splat<f64>(LN2_HEAD_64));
  const logHead = headOf<f64>(f64x2.add(f64x2.add(whole, twice), rest));
  const logTail = f64x2.add(f64x2.add(f64x2.sub(whole, logHead), twice), rest);

  const yHead = headOf<f64>(y);
  const head = f64x2.mul(yHead, logHead);
  const tail = mulAdd<f64>(y, logTail, f64x2.mul(f64x2.sub(y, yHead), logHead));
  const served = v128.and(within<f64>(y, splat<f64>(16)), within<f64>(head, splat<f64>(700)));
  return only(
    v128.and(served, isPositiveNormal<f64>(x)),
    tabledExp(head, f64x2.add(tableRemainder(head), tail)),
  );
}

/** The same to float32's precision. */
// @inline
function roughPower(x: v128, y: v128): v128 {
  return vectorExp<f64>(f64x2.mul(y, vectorLog<f64>(x)));
}

/** x^y. It serves normal x, small y, and results of ordinary size; negative x only for whole y. */
// @inline
export function vectorPow<T>(x: v128, y: v128): v128 {
  const size = v128.abs<T>(x);
  const power =
    sizeof<T>() === 8
      ? precisePower(size, y)
      : narrow(roughPower(widenLow(size), widenLow(y)), roughPower(widenHigh(size), widenHigh(y)));
  const shifted = v128.add<T>(y, rounder<T>());
  const isWhole = v128.and(
    v128.eq<T>(v128.sub<T>(shifted, rounder<T>()), y),
    within<T>(y, splat<T>(1e6)),
  );
  const oddSign = sizeof<T>() === 4 ? i32x4.shl(shifted, 31) : i64x2.shl(shifted, 63);
  return only(v128.or(v128.gt<T>(x, splat<T>(0)), isWhole), v128.or(power, v128.and(x, oddSign)));
}

// Repeated multiplication would round at each step. So x is split into a head h, short enough for
// its power to be exact, and the rest, which gives a small correction.

/** Serves 0, and any x for which those terms are normal. */
// @inline
function ifOrdinary<T>(x: v128, value: v128): v128 {
  const isTiny = v128.and(within<T>(x, splatEither<T>(1e-7, 1e-70)), v128.ne<T>(x, splat<T>(0)));
  return v128.or(value, isTiny);
}

/** x³ = h³ - (h - x)(x (x + h) + h²). */
// @inline
export function vectorCube<T>(x: v128): v128 {
  const h = leadingBits<T>(x, sizeof<T>() === 4 ? 8 : 17);
  const h2 = v128.mul<T>(h, h);
  const slope = mulAdd<T>(x, v128.add<T>(x, h), h2);
  return ifOrdinary<T>(x, v128.sub<T>(v128.mul<T>(h2, h), v128.mul<T>(v128.sub<T>(h, x), slope)));
}

/** x⁴ = h⁴ + (x - h)(x + h)(x² + h²). */
// @inline
export function vectorFourthPower<T>(x: v128): v128 {
  const h = leadingBits<T>(x, sizeof<T>() === 4 ? 6 : 13);
  const h2 = v128.mul<T>(h, h);
  const difference = v128.mul<T>(v128.sub<T>(x, h), v128.add<T>(x, h));
  return ifOrdinary<T>(x, mulAdd<T>(difference, mulAdd<T>(x, x, h2), v128.mul<T>(h2, h2)));
}
