// Operations that answer yes or no: see `Predicate` and `ComplexPredicate`.
import { complexBelow, hasNaN } from './complex-order';
import { below } from './vector';

export class Equal {
  // @inline
  test<T>(a: v128, b: v128): v128 {
    return v128.eq<T>(a, b);
  }

  testComplex<T>(ar: T, ai: T, br: T, bi: T): bool {
    return ar === br && ai === bi;
  }
}

/** Equal, or both NaN. */
export class Same {
  // @inline
  test<T>(a: v128, b: v128): v128 {
    return v128.or(v128.eq<T>(a, b), v128.and(v128.ne<T>(a, a), v128.ne<T>(b, b)));
  }

  testComplex<T>(ar: T, ai: T, br: T, bi: T): bool {
    return (ar === br && ai === bi) || (hasNaN<T>(ar, ai) && hasNaN<T>(br, bi));
  }
}

export class NotEqual {
  // @inline
  test<T>(a: v128, b: v128): v128 {
    return v128.ne<T>(a, b);
  }

  testComplex<T>(ar: T, ai: T, br: T, bi: T): bool {
    return ar !== br || ai !== bi;
  }
}

export class Less {
  // @inline
  test<T>(a: v128, b: v128): v128 {
    return below<T>(a, b);
  }

  testComplex<T>(ar: T, ai: T, br: T, bi: T): bool {
    return complexBelow<T>(ar, ai, br, bi);
  }
}

export class LessEqual {
  // @inline
  test<T>(a: v128, b: v128): v128 {
    if (isFloat<T>()) return v128.le<T>(a, b);
    else return v128.not(below<T>(b, a));
  }

  testComplex<T>(ar: T, ai: T, br: T, bi: T): bool {
    return complexBelow<T>(ar, ai, br, bi) || (ar === br && ai === bi);
  }
}

// @inline
function truth<T>(a: v128): v128 {
  return v128.ne<T>(a, i32x4.splat(0));
}

export class LogicalAnd {
  // @inline
  test<T>(a: v128, b: v128): v128 {
    return v128.and(truth<T>(a), truth<T>(b));
  }

  testComplex<T>(ar: T, ai: T, br: T, bi: T): bool {
    return (ar !== 0 || ai !== 0) && (br !== 0 || bi !== 0);
  }
}

export class LogicalOr {
  // @inline
  test<T>(a: v128, b: v128): v128 {
    return v128.or(truth<T>(a), truth<T>(b));
  }

  testComplex<T>(ar: T, ai: T, br: T, bi: T): bool {
    return ar !== 0 || ai !== 0 || br !== 0 || bi !== 0;
  }
}

export class LogicalXor {
  // @inline
  test<T>(a: v128, b: v128): v128 {
    return v128.xor(truth<T>(a), truth<T>(b));
  }

  testComplex<T>(ar: T, ai: T, br: T, bi: T): bool {
    return (ar !== 0 || ai !== 0) !== (br !== 0 || bi !== 0);
  }
}

export class LogicalNot {
  // @inline
  test<T>(a: v128, _b: v128): v128 {
    return v128.not(truth<T>(a));
  }

  testComplex<T>(re: T, im: T, _br: T, _bi: T): bool {
    return re === 0 && im === 0;
  }
}

export class IsNaN {
  // @inline
  test<T>(a: v128, _b: v128): v128 {
    return v128.ne<T>(a, a);
  }

  testComplex<T>(re: T, im: T, _br: T, _bi: T): bool {
    return hasNaN<T>(re, im);
  }
}

export class IsFinite {
  // @inline
  test<T>(a: v128, _b: v128): v128 {
    return v128.not(truth<T>(v128.sub<T>(a, a)));
  }

  testComplex<T>(re: T, im: T, _br: T, _bi: T): bool {
    return isFinite<T>(re) && isFinite<T>(im);
  }
}

export class IsInf {
  // @inline
  test<T>(a: v128, _b: v128): v128 {
    return v128.and(truth<T>(v128.sub<T>(a, a)), v128.eq<T>(a, a));
  }

  testComplex<T>(re: T, im: T, _br: T, _bi: T): bool {
    return abs<T>(re) === Infinity || abs<T>(im) === Infinity;
  }
}

export class Signbit {
  // @inline
  test<T>(a: v128, _b: v128): v128 {
    return sizeof<T>() === 4 ? i32x4.shr_s(a, 31) : i64x2.lt_s(a, i64x2.splat(0));
  }
}
