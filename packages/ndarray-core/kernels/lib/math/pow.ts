// Vector powers, within 1 ulp, and exact where the result can be.
import { LN2_HEAD_64, LN2_TAIL_64 } from './constants';
import { Exponential, ifExpIsNormal } from './exp';
import { shiftedSteps, tabledExp, tableRemainder } from './exp-table';
import {
  headOf,
  ifPositiveNormal,
  leadingBits,
  mulAdd,
  rounder,
  splat,
  splatEither,
  upTo,
  within,
} from './lanes';
import { artanhSeries, exponentOf, fractionOf, Logarithm } from './log';

/** x^y, given |x|^y. It serves normal x, and negative x only for whole y up to 10^6. */
// @inline
function withSign(x: v128, y: v128, power: v128): v128 {
  if (i64x2.bitmask(x) === 0) return ifPositiveNormal<f64>(x, power);
  const shifted = f64x2.add(y, rounder<f64>());
  const isFraction = f64x2.ne(f64x2.sub(shifted, rounder<f64>()), y);
  const ifNegative = upTo<f64>(splat<f64>(1e6), y, v128.or(isFraction, i64x2.shl(shifted, 63)));
  const signed = v128.or(power, v128.and(f64x2.lt(x, splat<f64>(0)), ifNegative));
  return ifPositiveNormal<f64>(f64x2.abs(x), signed);
}

/** e^(y ln |x|), with ln |x| = k ln 2 + 2 artanh s held to about 2^-59, which allows for |y| ≤ 16. */
export class VectorPower extends Exponential {
  y: v128;
  k: v128;
  f: v128;
  /** 1 / (2 + f). */
  inverse: v128;
  sHead: v128;
  /** What `sHead` lacks; after the third stage, what ln |x| has beyond its exact terms. */
  rest: v128;

  // @inline
  first<_T>(x: v128, y: v128): void {
    const f = fractionOf<f64>(f64x2.abs(x));
    this.y = y;
    this.k = exponentOf<f64>(f64x2.abs(x));
    this.f = f;
    this.inverse = f64x2.div(splat<f64>(1), f64x2.add(f, splat<f64>(2)));
  }

  // @inline
  second<_T>(): void {
    const f = this.f;
    const inverse = this.inverse;
    const sHead = headOf<f64>(f64x2.mul(f, inverse));
    const fHead = headOf<f64>(f);
    const left = f64x2.sub(f64x2.sub(f, f64x2.add(sHead, sHead)), f64x2.mul(sHead, fHead));
    this.sHead = sHead;
    this.rest = f64x2.mul(f64x2.sub(left, f64x2.mul(sHead, f64x2.sub(f, fHead))), inverse);
  }

  // @inline
  third<_T>(): void {
    const sTail = this.rest;
    const s = f64x2.add(this.sHead, sTail);
    const z = f64x2.mul(s, s);
    const low = mulAdd<f64>(this.k, splat<f64>(LN2_TAIL_64), f64x2.add(sTail, sTail));
    this.rest = mulAdd<f64>(f64x2.mul(s, z), artanhSeries<f64>(z), low);
  }

  // @inline
  fourth<_T>(): void {
    const rest = this.rest;
    const sHead = this.sHead;
    const twice = f64x2.add(sHead, sHead);
    const whole = f64x2.mul(this.k, splat<f64>(LN2_HEAD_64));
    const logHead = headOf<f64>(f64x2.add(f64x2.add(whole, twice), rest));
    const logTail = f64x2.add(f64x2.add(f64x2.sub(whole, logHead), twice), rest);

    const y = this.y;
    const yHead = headOf<f64>(y);
    const head = f64x2.mul(yHead, logHead);
    this.head = head;
    this.reduceSum<f64>(head, mulAdd<f64>(y, logTail, f64x2.mul(f64x2.sub(y, yHead), logHead)));
  }

  // @inline
  vector<_T>(x: v128, y: v128): v128 {
    const power = ifExpIsNormal<f64>(this.head, this.exp<f64>());
    return withSign(x, y, upTo<f64>(splat<f64>(16), y, power));
  }
}

/** The same to float32's precision. */
export class WidenedPower extends Logarithm {
  y: v128;
  /** The operands of `tabledExp`. */
  shifted: v128;
  r: v128;

  widens(): void {}

  // @inline
  first<_T>(x: v128, y: v128): void {
    this.reduce<f64>(f64x2.abs(x));
    this.y = y;
  }

  // @inline
  fourth<_T>(): void {
    const exponent = f64x2.mul(this.y, this.log<f64>(this.lowPart<f64>()));
    this.shifted = shiftedSteps(exponent);
    this.r = ifExpIsNormal<f64>(exponent, tableRemainder(exponent));
  }

  // @inline
  vector<_T>(x: v128, y: v128): v128 {
    const power = tabledExp(changetype<usize>(this) + offsetof<WidenedPower>('shifted'), this.r);
    return withSign(x, y, power);
  }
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
export class VectorCube {
  // @inline
  vector<T>(x: v128): v128 {
    const h = leadingBits<T>(x, sizeof<T>() === 4 ? 8 : 17);
    const h2 = v128.mul<T>(h, h);
    const slope = mulAdd<T>(x, v128.add<T>(x, h), h2);
    return ifOrdinary<T>(x, v128.sub<T>(v128.mul<T>(h2, h), v128.mul<T>(v128.sub<T>(h, x), slope)));
  }
}

/** x⁴ = h⁴ + (x - h)(x + h)(x² + h²). */
export class VectorFourthPower {
  // @inline
  vector<T>(x: v128): v128 {
    const h = leadingBits<T>(x, sizeof<T>() === 4 ? 6 : 13);
    const h2 = v128.mul<T>(h, h);
    const difference = v128.mul<T>(v128.sub<T>(x, h), v128.add<T>(x, h));
    return ifOrdinary<T>(x, mulAdd<T>(difference, mulAdd<T>(x, x, h2), v128.mul<T>(h2, h2)));
  }
}
