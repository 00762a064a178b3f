/** C's `pow`, which unlike JavaScript's gives 1 for 1^NaN and for (±1)^±∞. */
function pow(x: f64, y: f64): f64 {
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

export class Cube {
  scalar<T>(x: T): T {
    return <T>pow(x, 3);
  }

  underflows<T>(result: T, x: T): bool {
    return powerUnderflows(result, x, 3);
  }
}

export class FourthPower {
  scalar<T>(x: T): T {
    return <T>pow(x, 4);
  }

  underflows<T>(result: T, x: T): bool {
    return powerUnderflows(result, x, 4);
  }
}
