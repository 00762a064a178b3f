// The scalar forms work in float64 for both types, so float32 results are rounded only once.

import { vectorArccos, vectorArcsin, vectorArctan2 } from './arc';
import { PI } from './constants';
import { mulAdd, narrow, only, splat, widenHigh, widenLow } from './lanes';
import { scalarCos, scalarSin, scalarTan } from './scalar-sine';
import { vectorCos, vectorSin, vectorTan } from './sine';
import { ThroughZero } from './through-zero';

export class Sin extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorSin<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>scalarSin(x);
  }
}

export class Cos {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorCos<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>scalarCos(x);
  }
}

export class Tan extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorTan<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>scalarTan(x);
  }
}

export class Arcsin extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorArcsin<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.asin(x);
  }
}

export class Arccos {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorArccos<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.acos(x);
  }
}

export class Arctan extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorArctan2<T>(x, v128.splat<T>(1));
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.atan(x);
  }
}

export class Arctan2 {
  // @inline
  vector<T>(y: v128, x: v128): v128 {
    return vectorArctan2<T>(y, x);
  }

  scalar<T>(y: T, x: T): T {
    return <T>NativeMath.atan2(y, x);
  }

  underflows<T>(_result: T, y: T, x: T): bool {
    return y !== 0 && isFinite<T>(x);
  }
}

// @inline
function rootOfSquares(a: v128, b: v128): v128 {
  return f64x2.sqrt(mulAdd<f64>(a, a, f64x2.mul(b, b)));
}

export class Hypot {
  /** The squares of float32 are exact in float64. Those of float64 must not come near underflow. */
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    if (sizeof<T>() === 4) {
      return narrow(
        rootOfSquares(widenLow(a), widenLow(b)),
        rootOfSquares(widenHigh(a), widenHigh(b)),
      );
    }
    const length = rootOfSquares(a, b);
    return only(f64x2.gt(length, splat<f64>(1e-140)), length);
  }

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
