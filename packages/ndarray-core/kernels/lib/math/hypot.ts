import { mulAdd, only, splat } from './lanes';

// @inline
function rootOfSquares(a: v128, b: v128): v128 {
  return f64x2.sqrt(mulAdd<f64>(a, a, f64x2.mul(b, b)));
}

/** The squares of float32 are exact in float64. */
export class WidenedHypot {
  widens(): void {}

  // @inline
  vector<_T>(a: v128, b: v128): v128 {
    return rootOfSquares(a, b);
  }
}

/** Those of float64 must not come near underflow. */
export class VectorHypot {
  // @inline
  vector<_T>(a: v128, b: v128): v128 {
    const length = rootOfSquares(a, b);
    return only(f64x2.gt(length, splat<f64>(1e-140)), length);
  }
}
