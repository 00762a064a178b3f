// Vector exponentials. The argument is written as k ln 2 + r with |r| ≤ ½ ln 2; then
// e^x = 2^k (1 + r + r² P(r)). In float64 a table is faster, except where 1 is to be subtracted.
import { LN2, LN2_HEAD_32, LN2_HEAD_64, LN2_TAIL_32, LN2_TAIL_64, LOG2_E } from './constants';
import { shiftedSteps, tabledExp, tableRemainder } from './exp-table';
import { headOf, mulAdd, rounder, signOf, splat, splatEither, sumOfThree, upTo } from './lanes';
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

/** x 2^k, for a normal result. */
// @inline
function timesPowerOfTwo<T>(x: v128, shifted: v128): v128 {
  if (sizeof<T>() === 4) return i32x4.add(x, i32x4.shl(shifted, 23));
  return i64x2.add(x, i64x2.shl(shifted, 52));
}

/** What the exponentials share. */
export class Exponential {
  /** k plus the rounder. */
  shifted: v128;
  /** r = head + tail. */
  head: v128;
  tail: v128;

  /** Prepares for `excess`. The head is exact. */
  // @inline
  reduceForSeries<T>(x: v128): void {
    const shifted = mulAdd<T>(x, splat<T>(LOG2_E), rounder<T>());
    const k = v128.sub<T>(shifted, rounder<T>());
    this.shifted = shifted;
    this.head = mulAdd<T>(k, splatEither<T>(-LN2_HEAD_32, -LN2_HEAD_64), x);
    this.tail = v128.mul<T>(k, splatEither<T>(-LN2_TAIL_32, -LN2_TAIL_64));
  }

  /** e^r - 1 - head. */
  // @inline
  excess<T>(): v128 {
    const tail = this.tail;
    const r = v128.add<T>(this.head, tail);
    const p = sizeof<T>() === 4 ? polynomial<T>(r, P_32, 6) : polynomial<T>(r, P_64, 11);
    return mulAdd<T>(v128.mul<T>(r, r), p, tail);
  }

  /** Prepares for `exp`. The table needs no head: all of r is in the tail. */
  // @inline
  reduce<T>(x: v128): void {
    if (sizeof<T>() === 4) {
      this.reduceForSeries<T>(x);
    } else {
      this.shifted = shiftedSteps(x);
      this.tail = tableRemainder(x);
    }
  }

  /** The same for x + small. */
  // @inline
  reduceSum<T>(x: v128, small: v128): void {
    this.reduce<T>(x);
    this.tail = v128.add<T>(this.tail, small);
  }

  /** e^x, for a normal result. */
  // @inline
  exp<T>(): v128 {
    const steps = changetype<usize>(this) + offsetof<Exponential>('shifted');
    if (sizeof<T>() === 8) return tabledExp(steps, this.tail);
    return timesPowerOfTwo<T>(
      sumOfThree<T>(splat<T>(1), this.head, this.excess<T>()),
      this.shifted,
    );
  }
}

/** Serves the x for which e^x is well inside the normal range. */
// @inline
export function ifExpIsNormal<T>(x: v128, value: v128): v128 {
  return upTo<T>(splatEither<T>(87, 700), x, value);
}

/** e^x, within 1 ulp. */
export class VectorExp extends Exponential {
  // @inline
  first<T>(x: v128): void {
    this.reduce<T>(x);
  }

  // @inline
  vector<T>(x: v128): v128 {
    return ifExpIsNormal<T>(x, this.exp<T>());
  }
}

/** 2^x, within 1 ulp and exact for whole x. It serves results well inside the normal range. */
export class VectorExp2 extends Exponential {
  small: v128;

  /** The fraction of x, times ln 2, is head + small. */
  // @inline
  first<T>(x: v128): void {
    const fraction = v128.sub<T>(x, v128.sub<T>(v128.add<T>(x, rounder<T>()), rounder<T>()));
    const head = headOf<T>(fraction);
    this.head = v128.mul<T>(head, splatEither<T>(LN2_HEAD_32, LN2_HEAD_64));
    this.small = mulAdd<T>(
      head,
      splatEither<T>(LN2_TAIL_32, LN2_TAIL_64),
      v128.mul<T>(v128.sub<T>(fraction, head), splat<T>(LN2)),
    );
  }

  // @inline
  second<T>(): void {
    this.reduceSum<T>(this.head, this.small);
  }

  // @inline
  vector<T>(x: v128): v128 {
    const power = timesPowerOfTwo<T>(this.exp<T>(), v128.add<T>(x, rounder<T>()));
    return upTo<T>(splatEither<T>(125, 1021), x, power);
  }
}

/** The base of the forms that need e^x - 1. Their first stage calls `reduceForSeries`. */
export class ExponentialLessOne extends Exponential {
  // @inline
  second<T>(): void {
    this.tail = this.excess<T>();
  }

  /** (2^k - 1) + 2^k (r + r² P(r)), within about 1 ulp. */
  // @inline
  expm1<T>(): v128 {
    const one = splat<T>(1);
    const power = timesPowerOfTwo<T>(one, this.shifted);
    const rest = v128.mul<T>(power, this.tail);
    return sumOfThree<T>(v128.sub<T>(power, one), v128.mul<T>(power, this.head), rest);
  }
}

export class VectorExpm1 extends ExponentialLessOne {
  // @inline
  first<T>(x: v128): void {
    this.reduceForSeries<T>(x);
  }

  // @inline
  vector<T>(x: v128): v128 {
    return ifExpIsNormal<T>(x, v128.or(this.expm1<T>(), signOf<T>(x)));
  }
}
