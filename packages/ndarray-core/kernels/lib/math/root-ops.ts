export class Sqrt {
  // @inline
  vector<T>(x: v128): v128 {
    return v128.sqrt<T>(x);
  }
}

export class Cbrt {
  scalar<T>(x: T): T {
    return <T>NativeMath.cbrt(x);
  }
}
