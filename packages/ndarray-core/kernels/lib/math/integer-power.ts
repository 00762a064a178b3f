import { at, times } from '../vector';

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
