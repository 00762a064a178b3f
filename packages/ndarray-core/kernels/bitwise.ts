import { And, Or } from './lib/arithmetic-ops';
import { BOOL, overIntegers } from './lib/dispatch';
import { Binary, Unary } from './lib/elementwise';

class Xor {
  // @inline
  vector<_T>(a: v128, b: v128): v128 {
    return v128.xor(a, b);
  }
}

class Invert {
  // @inline
  vector<_T>(a: v128): v128 {
    return v128.not(a);
  }
}

class InvertBool {
  // @inline
  vector<_T>(a: v128): v128 {
    return v128.xor(a, i8x16.splat(1));
  }
}

// A count that is negative, or as large as the width, shifts every bit out. Wasm would wrap it.

class LeftShift {
  // @inline
  scalar<T>(a: T, count: T): T {
    return <u64>count < <u64>(8 * sizeof<T>()) ? <T>(a << count) : 0;
  }
}

class RightShift {
  // @inline
  scalar<T>(a: T, count: T): T {
    return <u64>count < <u64>(8 * sizeof<T>()) ? <T>(a >> count) : <T>(a < 0 ? -1 : 0);
  }
}

export function bitwiseAnd(type: i32, _under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overIntegers<Binary<And>>(type, n, out, a, b);
}

export function bitwiseOr(type: i32, _under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overIntegers<Binary<Or>>(type, n, out, a, b);
}

export function bitwiseXor(type: i32, _under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overIntegers<Binary<Xor>>(type, n, out, a, b);
}

export function leftShift(type: i32, _under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overIntegers<Binary<LeftShift>>(type, n, out, a, b);
}

export function rightShift(type: i32, _under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overIntegers<Binary<RightShift>>(type, n, out, a, b);
}

export function invert(type: i32, _under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type === BOOL) return overIntegers<Unary<InvertBool>>(type, n, out, a, b);
  return overIntegers<Unary<Invert>>(type, n, out, a, b);
}
