// For the bin estimators. A bin count can turn on the last bit, which JS engines do not agree on.

export function pow(x: f64, y: f64): f64 {
  return NativeMath.pow(x, y);
}

export function log2(x: f64): f64 {
  return NativeMath.log2(x);
}
