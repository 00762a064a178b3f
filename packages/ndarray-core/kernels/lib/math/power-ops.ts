import { at, times } from '../vector';
import { leadingBits, mulAdd, splat, splatEither, within } from './lanes';

/** C's `pow`, which unlike JavaScript's gives 1 for 1^NaN and for (±1)^±∞. */
export function pow(x: f64, y: f64): f64 {
  if (x === 1 || (x === -1 && abs<f64>(y) === Infinity)) return 1;
  return NativeMath.pow(x, y);
}

/** A tiny power is exact only as a whole power of a power of two. */
function powerUnderflows(result: f64, x: f64, y: f64): bool {
  if (x === 0 || !isFinite<f64>(x) || !isFinite<f64>(y) || y === 1) return false;
  return result === 0 || y !== trunc<f64>(y) || reinterpret<u64>(x) << 12 !== 0;
}

export class Power {
  scalar<T>(x: T, y: T): T {
    return <T>pow(x, y);
  }

  isPole<T>(x: T, _y: T): bool {
    return x === 0;
  }

  underflows<T>(result: T, x: T, y: T): bool {
    return powerUnderflows(result, x, y);
  }
}

/**
 * Repeated multiplication would round at each step. So x is split into a head h, short enough for
 * its power to be exact, and the rest, which gives a small correction.
 */
class SmallPower {
  // @inline
  covers<T>(x: v128): v128 {
    const tooSmall = v128.andnot(
      within<T>(x, splatEither<T>(1e-7, 1e-70)),
      v128.eq<T>(x, splat<T>(0)),
    );
    return v128.andnot(within<T>(x, splatEither<T>(1e9, 1e70)), tooSmall);
  }
}

/** x³ = h³ - (h - x)(x (x + h) + h²). */
export class Cube extends SmallPower {
  // @inline
  vector<T>(x: v128): v128 {
    const h = leadingBits<T>(x, sizeof<T>() === 4 ? 8 : 17);
    const h2 = v128.mul<T>(h, h);
    const slope = mulAdd<T>(x, v128.add<T>(x, h), h2);
    return v128.sub<T>(v128.mul<T>(h2, h), v128.mul<T>(v128.sub<T>(h, x), slope));
  }

  scalar<T>(x: T): T {
    return <T>pow(x, 3);
  }

  underflows<T>(result: T, x: T): bool {
    return powerUnderflows(result, x, 3);
  }
}

/** x⁴ = h⁴ + (x - h)(x + h)(x² + h²). */
export class FourthPower extends SmallPower {
  // @inline
  vector<T>(x: v128): v128 {
    const h = leadingBits<T>(x, sizeof<T>() === 4 ? 6 : 13);
    const h2 = v128.mul<T>(h, h);
    const difference = v128.mul<T>(v128.sub<T>(x, h), v128.add<T>(x, h));
    return mulAdd<T>(difference, mulAdd<T>(x, x, h2), v128.mul<T>(h2, h2));
  }

  scalar<T>(x: T): T {
    return <T>pow(x, 4);
  }

  underflows<T>(result: T, x: T): bool {
    return powerUnderflows(result, x, 4);
  }
}

/** Squares and multiplies, wrapping around. The exponent is not negative. */
export class IntegerPower {
  scalar<T>(base: T, exponent: T): T {
    let result: u64 = 1;
    let square = <u64>base;
    for (let bits = <u64>exponent; bits !== 0; bits >>= 1) {
      result *= bits & 1 ? square : 1;
      square *= square;
    }
    return <T>result;
  }
}

/** The same as a loop for one exponent throughout, where all lanes take the same steps. */
export class IntegerPowerByScalar {
  run<T>(_under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    const exponent = <u64>at<T>(b, 0);
    for (let i: usize = 0; i < <usize>n * sizeof<T>(); i += 16) {
      let square = v128.load(a + i);
      let result = exponent & 1 ? square : v128.splat<T>(1);
      for (let bits = exponent >> 1; bits !== 0; bits >>= 1) {
        square = times<T>(square, square);
        if (bits & 1) result = times<T>(result, square);
      }
      v128.store(out + i, result);
    }
    return 0;
  }
}

/** The loop that gives the position of the first negative element of `b`, or -1. */
export class FirstNegative {
  run<T>(_under: bool, n: i32, _out: usize, _a: usize, b: usize): i32 {
    for (let i = 0; i < n; i++) if (at<T>(b, i) < 0) return i;
    return -1;
  }
}
