// The scalar forms work in float64 for both types, so float32 results are rounded only once.
import { ThroughZero } from './through-zero';

export class Sinh extends ThroughZero {
  scalar<T>(x: T): T {
    return <T>NativeMath.sinh(x);
  }
}

export class Cosh {
  scalar<T>(x: T): T {
    return <T>NativeMath.cosh(x);
  }
}

export class Tanh extends ThroughZero {
  scalar<T>(x: T): T {
    return <T>NativeMath.tanh(x);
  }
}

export class Arcsinh extends ThroughZero {
  scalar<T>(x: T): T {
    return <T>NativeMath.asinh(x);
  }
}

export class Arccosh {
  scalar<T>(x: T): T {
    return x < 1 ? <T>NaN : <T>NativeMath.acosh(x);
  }
}

export class Arctanh extends ThroughZero {
  scalar<T>(x: T): T {
    return <T>NativeMath.atanh(x);
  }

  isPole<T>(x: T): bool {
    return abs<T>(x) === 1;
  }
}
