// The scalar forms work in float64 for both types, so float32 results are rounded only once.
import { PI } from './constants';
import { scalarCos, scalarSin, scalarTan } from './scalar-sine';
import { ThroughZero } from './through-zero';

export class Sin extends ThroughZero {
  scalar<T>(x: T): T {
    return <T>scalarSin(x);
  }
}

export class Cos {
  scalar<T>(x: T): T {
    return <T>scalarCos(x);
  }
}

export class Tan extends ThroughZero {
  scalar<T>(x: T): T {
    return <T>scalarTan(x);
  }
}

export class Arcsin extends ThroughZero {
  scalar<T>(x: T): T {
    return <T>NativeMath.asin(x);
  }
}

export class Arccos {
  scalar<T>(x: T): T {
    return <T>NativeMath.acos(x);
  }
}

export class Arctan extends ThroughZero {
  scalar<T>(x: T): T {
    return <T>NativeMath.atan(x);
  }
}

export class Arctan2 {
  scalar<T>(y: T, x: T): T {
    return <T>NativeMath.atan2(y, x);
  }

  underflows<T>(_result: T, y: T, x: T): bool {
    return y !== 0 && isFinite<T>(x);
  }
}

export class Hypot {
  scalar<T>(a: T, b: T): T {
    return <T>NativeMath.hypot(a, b);
  }

  underflows<T>(_result: T, a: T, b: T): bool {
    return a !== 0 && b !== 0;
  }
}

// As in NumPy, the factors are rounded as quotients of two numbers of type T.

export class ToRadians extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return v128.mul<T>(x, v128.splat<T>(<T>PI / <T>180));
  }
}

export class ToDegrees extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return v128.mul<T>(x, v128.splat<T>(<T>180 / <T>PI));
  }
}
