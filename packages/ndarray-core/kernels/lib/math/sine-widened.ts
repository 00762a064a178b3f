// The float32 sine, cosine and tangent. Without a fused multiply-add float32 lanes are too short to
// take a multiple of π from x, so they are widened; one polynomial then reaches from -π/2 to π/2.
import { PI } from './constants';
import { mulAdd, rounder, splat } from './lanes';
import { polynomial } from './polynomial';
import { HALF_PI_1, HALF_PI_2, HALF_PI_3, ifSineIsServed } from './sine';

// It interpolates (sin r - r) / r³ at the Chebyshev nodes of r² in [0, 2.468] (mpmath's `chebyfit`).
const P = memory.data<f64>([
  -0.16666666663877874, 0.008333332768209224, -0.00019841086429228034, 2.753645356422207e-6,
  -2.407995900547176e-8,
]);

/** The r within ±π/2 that has the sine of x + quarters × π/2, or NaN if x is not served. */
// @inline
function reduced(x: v128, quarters: i32): v128 {
  const halfTurns = f64x2.mul(x, splat<f64>(1 / PI));
  const phase = splat<f64>(0.5 * <f64>quarters);
  const shifted = f64x2.add(quarters ? f64x2.add(halfTurns, phase) : halfTurns, rounder<f64>());
  const whole = f64x2.sub(shifted, rounder<f64>());
  const k = quarters ? f64x2.sub(whole, phase) : whole;
  const first = mulAdd<f64>(k, splat<f64>(-2 * HALF_PI_1), x);
  const r = mulAdd<f64>(k, splat<f64>(-2 * (HALF_PI_2 + HALF_PI_3)), first);
  return ifSineIsServed(x, v128.xor(r, i64x2.shl(shifted, 63)));
}

// @inline
function sine(r: v128): v128 {
  const z = f64x2.mul(r, r);
  return f64x2.mul(r, mulAdd<f64>(z, polynomial<f64>(z, P, 5), splat<f64>(1)));
}

class WidenedSine {
  r: v128;

  widens(): void {}

  // @inline
  vector<_T>(_x: v128): v128 {
    return sine(this.r);
  }
}

export class WidenedSin extends WidenedSine {
  // @inline
  first<_T>(x: v128): void {
    this.r = reduced(x, 0);
  }
}

export class WidenedCos extends WidenedSine {
  // @inline
  first<_T>(x: v128): void {
    this.r = reduced(x, 1);
  }
}

export class WidenedTan {
  forSine: v128;
  forCosine: v128;

  widens(): void {}

  // @inline
  first<_T>(x: v128): void {
    this.forSine = reduced(x, 0);
    this.forCosine = reduced(x, 1);
  }

  // @inline
  vector<_T>(_x: v128): v128 {
    return f64x2.div(sine(this.forSine), sine(this.forCosine));
  }
}
