// The scalar forms work in float64 for both types, so float32 results are rounded only once.
import { LN2, LOG2_E } from './constants';
import { vectorExp, vectorExp2, vectorExpm1 } from './exp';
import { vectorLog, vectorLog1p, vectorLog2, vectorLog10 } from './log';
import { ThroughZero } from './through-zero';

export class Exp {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorExp<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.exp(x);
  }

  underflows<T>(_result: T, x: T): bool {
    return isFinite<T>(x);
  }
}

export class Exp2 {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorExp2<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.exp2(x);
  }

  underflows<T>(result: T, x: T): bool {
    return isFinite<T>(x) && (result === 0 || x !== trunc<T>(x));
  }
}

export class Expm1 extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorExpm1<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.expm1(x);
  }
}

class Logarithm {
  isPole<T>(x: T): bool {
    return x === 0;
  }
}

export class Log extends Logarithm {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorLog<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.log(x);
  }
}

export class Log2 extends Logarithm {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorLog2<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.log2(x);
  }
}

export class Log10 extends Logarithm {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorLog10<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.log10(x);
  }
}

export class Log1p extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorLog1p<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.log1p(x);
  }

  isPole<T>(x: T): bool {
    return x === -1;
  }
}

/** A sum of exponentials, the smaller of which is exactly 0 only for an infinite operand. */
class LogOfSum {
  underflows<T>(_result: T, a: T, b: T): bool {
    return a !== b && isFinite<T>(a) && isFinite<T>(b) && max<T>(a, b) >= 0;
  }
}

/** ln(e^a + e^b) = max(a, b) + ln(1 + e^-|a - b|). Equal operands may be infinite. */
export class LogAddExp extends LogOfSum {
  scalar<T>(a: T, b: T): T {
    const excess = a === b ? LN2 : NativeMath.log1p(NativeMath.exp(-abs<f64>(<f64>a - b)));
    return <T>(max<f64>(a, b) + excess);
  }
}

export class LogAddExp2 extends LogOfSum {
  scalar<T>(a: T, b: T): T {
    const excess = a === b ? 1 : LOG2_E * NativeMath.log1p(NativeMath.exp2(-abs<f64>(<f64>a - b)));
    return <T>(max<f64>(a, b) + excess);
  }
}
