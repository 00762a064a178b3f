import { the } from './dispatch';
import { below } from './vector';

export class Sum {
  rounds(): void {}

  // @inline
  vector<T>(a: v128, b: v128): v128 {
    return v128.add<T>(a, b);
  }
}

// An `Order` has `pick<T>(a, b)`, which gives `a` unless `b` comes strictly first, and so also when
// either is NaN; and `precedes<T>(x, y)`, the same order on scalars.

export class Least {
  // @inline
  pick<T>(a: v128, b: v128): v128 {
    if (isFloat<T>()) return v128.pmin<T>(a, b);
    else if (sizeof<T>() < 8) return v128.min<T>(a, b);
    else return v128.bitselect(b, a, below<T>(b, a));
  }

  // @inline
  precedes<T>(x: T, y: T): bool {
    return x < y;
  }
}

export class Greatest {
  // @inline
  pick<T>(a: v128, b: v128): v128 {
    if (isFloat<T>()) return v128.pmax<T>(a, b);
    else if (sizeof<T>() < 8) return v128.max<T>(a, b);
    else return v128.bitselect(b, a, below<T>(a, b));
  }

  // @inline
  precedes<T>(x: T, y: T): bool {
    return x > y;
  }
}

/** The first in `Order`, or NaN if there is one. Wasm's own `min` takes three times as long. */
export class Extreme<Order> {
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    const picked = the<Order>().pick<T>(a, b);
    return isFloat<T>() ? v128.or(picked, v128.ne<T>(b, b)) : picked;
  }

  /** Replaces the NaN of all ones that `vector` makes with the usual one. */
  // @inline
  settle<T>(x: v128): v128 {
    if (isFloat<T>()) return v128.bitselect(v128.splat<T>(<T>NaN), x, v128.ne<T>(x, x));
    else return x;
  }
}

/** The first in `Order` of those that are not NaN. */
export class ExtremeNumber<Order> {
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    return v128.bitselect(b, the<Order>().pick<T>(a, b), v128.ne<T>(a, a));
  }
}
