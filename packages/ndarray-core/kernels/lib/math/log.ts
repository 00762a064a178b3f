// Vector logarithms, within 1 ulp. They serve positive normal numbers, which are written as
// 2^k (1 + f) with √½ ≤ 1 + f < √2. With s = f / (2 + f), as in Sun's fdlibm,
//
//   ln(1 + f) = 2 artanh s = f - ½f² + s (½f² + s² P(s²)).
import { LN2_HEAD_32, LN2_HEAD_64, LN2_TAIL_32, LN2_TAIL_64, LOG2_E, LOG10_E } from './constants';
import {
  headOf,
  ifPositiveNormal,
  mulAdd,
  rounder,
  signOf,
  splat,
  splatEither,
  sumError,
  sumOfThree,
} from './lanes';
import { polynomial } from './polynomial';

// P interpolates (2 artanh(√z) / √z - 2) / z at the Chebyshev nodes of [0, 0.0295] (mpmath's
// `chebyfit`).
const P_32 = memory.data<f32>([0.66666687, 0.39988732, 0.29582158]);
const P_64 = memory.data<f64>([
  0.6666666666666666, 0.4000000000000089, 0.2857142857079543, 0.2222222239356661,
  0.18181795442371984, 0.1538625044794019, 0.13268485680654427, 0.13089629160674623,
]);

const ROOT_HALF_BITS_32: i32 = 0x3f3504f3;
const ROOT_HALF_BITS_64: i64 = 0x3fe6a09e667f3bcd;

/** The bits of `x`, moved so that the exponent field steps at √2 rather than at 2. */
// @inline
function recentred<T>(x: v128): v128 {
  if (sizeof<T>() === 4) return i32x4.add(x, i32x4.splat(0x3f800000 - ROOT_HALF_BITS_32));
  return i64x2.add(x, i64x2.splat(0x3ff0000000000000 - ROOT_HALF_BITS_64));
}

/** k, as a float. */
// @inline
export function exponentOf<T>(x: v128): v128 {
  const bits = recentred<T>(x);
  const biased = sizeof<T>() === 4 ? i32x4.shr_u(bits, 23) : i64x2.shr_u(bits, 52);
  const bias = v128.add<T>(rounder<T>(), splatEither<T>(127, 1023));
  return v128.sub<T>(v128.or(biased, rounder<T>()), bias);
}

/** f, exactly. */
// @inline
export function fractionOf<T>(x: v128): v128 {
  const bits = recentred<T>(x);
  const mantissa =
    sizeof<T>() === 4
      ? i32x4.add(v128.and(bits, i32x4.splat(0x7fffff)), i32x4.splat(ROOT_HALF_BITS_32))
      : i64x2.add(v128.and(bits, i64x2.splat(0xfffffffffffff)), i64x2.splat(ROOT_HALF_BITS_64));
  return v128.sub<T>(mantissa, splat<T>(1));
}

/** P(z). */
// @inline
export function artanhSeries<T>(z: v128): v128 {
  return sizeof<T>() === 4 ? polynomial<T>(z, P_32, 3) : polynomial<T>(z, P_64, 8);
}

// @inline
function halfSquareOf<T>(f: v128): v128 {
  return v128.mul<T>(v128.mul<T>(f, splat<T>(0.5)), f);
}

/** What the logarithms share. Their first or second stage calls `reduce`. */
export class Logarithm {
  k: v128;
  f: v128;
  s: v128;
  /** ln(1 + f) - f + ½f². */
  higherTerms: v128;

  // @inline
  reduce<T>(x: v128): void {
    const f = fractionOf<T>(x);
    this.k = exponentOf<T>(x);
    this.f = f;
    this.s = v128.div<T>(f, v128.add<T>(f, splat<T>(2)));
  }

  // @inline
  third<T>(): void {
    const s = this.s;
    const z = v128.mul<T>(s, s);
    this.higherTerms = v128.mul<T>(s, mulAdd<T>(z, artanhSeries<T>(z), halfSquareOf<T>(this.f)));
  }

  /** k times the tail of ln 2. */
  // @inline
  lowPart<T>(): v128 {
    return v128.mul<T>(this.k, splatEither<T>(LN2_TAIL_32, LN2_TAIL_64));
  }

  /** ln x, given `lowPart`. A small amount that is added to that is added to the result. */
  // @inline
  log<T>(low: v128): v128 {
    const f = this.f;
    const whole = v128.mul<T>(this.k, splatEither<T>(LN2_HEAD_32, LN2_HEAD_64));
    const rest = v128.sub<T>(v128.add<T>(low, this.higherTerms), halfSquareOf<T>(f));
    return sumOfThree<T>(whole, f, rest);
  }

  /** k log 2 + ln(1 + f) log e, given the logarithms of 2 and of e in some base. */
  // @inline
  logInBase<T>(twoHead: v128, twoTail: v128, e: f64, eHead: v128, eTail: v128): v128 {
    const k = this.k;
    const f = this.f;
    const halfSquare = halfSquareOf<T>(f);
    const head = headOf<T>(v128.sub<T>(f, halfSquare));
    const tail = v128.add<T>(v128.sub<T>(v128.sub<T>(f, head), halfSquare), this.higherTerms);
    const rest = mulAdd<T>(tail, splat<T>(e), mulAdd<T>(head, eTail, v128.mul<T>(k, twoTail)));
    return sumOfThree<T>(v128.mul<T>(k, twoHead), v128.mul<T>(head, eHead), rest);
  }
}

class LogarithmOfOperand extends Logarithm {
  // @inline
  first<T>(x: v128): void {
    this.reduce<T>(x);
  }
}

/** The natural logarithm. In float64 a table is faster. */
export class VectorLog extends LogarithmOfOperand {
  // @inline
  vector<T>(x: v128): v128 {
    return ifPositiveNormal<T>(x, this.log<T>(this.lowPart<T>()));
  }
}

/** The logarithm in base 2, exact for powers of 2. */
export class VectorLog2 extends LogarithmOfOperand {
  // @inline
  vector<T>(x: v128): v128 {
    const eHead = splatEither<T>(1.44287109375, 1.4426950514316559);
    const eTail = splatEither<T>(-0.00017605285393074155, -1.0542692476429138e-8);
    return ifPositiveNormal<T>(
      x,
      this.logInBase<T>(splat<T>(1), splat<T>(0), LOG2_E, eHead, eTail),
    );
  }
}

/** The logarithm in base 10, exact for powers of 10. */
export class VectorLog10 extends LogarithmOfOperand {
  // @inline
  vector<T>(x: v128): v128 {
    const twoHead = splatEither<T>(0.301025390625, 0.3010299950838089);
    const twoTail = splatEither<T>(4.605039066518657e-6, 5.801722962879576e-10);
    const eHead = splatEither<T>(0.434326171875, 0.4342944845557213);
    const eTail = splatEither<T>(-3.168997136526741e-5, -2.6524694553078553e-9);
    return ifPositiveNormal<T>(x, this.logInBase<T>(twoHead, twoTail, LOG10_E, eHead, eTail));
  }
}

/**
 * The base of the forms that need ln(1 + x) = ln u + e / u, where u is the rounded sum and e what it
 * lacks. Their first stage sets `x`.
 */
export class LogarithmOfOnePlus extends Logarithm {
  x: v128;
  /** e / u, or NaN if u is not served. */
  correction: v128;

  // @inline
  second<T>(): void {
    const x = this.x;
    const one = splat<T>(1);
    const u = v128.add<T>(one, x);
    const lost = sumError<T>(v128.pmax<T>(x, one), v128.pmin<T>(x, one), u);
    this.reduce<T>(u);
    this.correction = ifPositiveNormal<T>(u, v128.div<T>(lost, u));
  }

  /** It is +0 for either zero. */
  // @inline
  log1p<T>(): v128 {
    return this.log<T>(v128.add<T>(this.lowPart<T>(), this.correction));
  }
}

export class VectorLog1p extends LogarithmOfOnePlus {
  // @inline
  first<_T>(x: v128): void {
    this.x = x;
  }

  // @inline
  vector<T>(x: v128): v128 {
    return v128.or(this.log1p<T>(), signOf<T>(x));
  }
}
