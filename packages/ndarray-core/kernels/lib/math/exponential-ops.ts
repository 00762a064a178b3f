// The scalar forms work in float64 for both types, so float32 results are rounded only once.
import { LN2, LOG2_E } from './constants';
import { ThroughZero } from './through-zero';

export class Exp {
  scalar<T>(x: T): T {
    return <T>NativeMath.exp(x);
  }

  underflows<T>(_result: T, x: T): bool {
    return isFinite<T>(x);
  }
}

export class Exp2 {
  scalar<T>(x: T): T {
    return <T>NativeMath.exp2(x);
  }

  underflows<T>(result: T, x: T): bool {
    return isFinite<T>(x) && (result === 0 || x !== trunc<T>(x));
  }
}

export class Expm1 extends ThroughZero {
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
  scalar<T>(x: T): T {
    return <T>NativeMath.log(x);
  }
}

export class Log2 extends Logarithm {
  scalar<T>(x: T): T {
    return <T>NativeMath.log2(x);
  }
}

export class Log10 extends Logarithm {
  scalar<T>(x: T): T {
    return <T>NativeMath.log10(x);
  }
}

export class Log1p extends ThroughZero {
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
