// The scalar forms work in float64 for both types, so float32 results are rounded only once.
import {
  vectorArccosh,
  vectorArcsinh,
  vectorArctanh,
  vectorCosh,
  vectorSinh,
  vectorTanh,
} from './hyperbolic';
import { ThroughZero } from './through-zero';

export class Sinh extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorSinh<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.sinh(x);
  }
}

export class Cosh {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorCosh<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.cosh(x);
  }
}

export class Tanh extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorTanh<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.tanh(x);
  }
}

export class Arcsinh extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorArcsinh<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.asinh(x);
  }
}

export class Arccosh {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorArccosh<T>(x);
  }

  scalar<T>(x: T): T {
    return x < 1 ? <T>NaN : <T>NativeMath.acosh(x);
  }
}

export class Arctanh extends ThroughZero {
  // @inline
  vector<T>(x: v128): v128 {
    return vectorArctanh<T>(x);
  }

  scalar<T>(x: T): T {
    return <T>NativeMath.atanh(x);
  }

  isPole<T>(x: T): bool {
    return abs<T>(x) === 1;
  }
}
