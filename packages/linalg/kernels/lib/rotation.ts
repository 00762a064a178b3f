import { hypot, powerOfTwo } from './field';

// The plane rotation that `makeRotation` found last.
export let cosine: f64 = 1;
export let sine: f64 = 0;

/** Finds the rotation that takes (f, g) to (r, 0), and returns r. Signs follow LAPACK 3.10. */
// @inline
export function makeRotation(f: f64, g: f64): f64 {
  const r = g === 0 ? f : f === 0 ? abs(g) : copysign(hypot(f, g), f);
  cosine = g === 0 ? 1 : f / r;
  sine = g === 0 ? 0 : g / r;
  if (abs(r) < 1e-290 && g !== 0) renormalize(f, g, r);
  return r;
}

/** A subnormal r has too few digits to divide by: the rotation would not keep lengths. */
function renormalize(f: f64, g: f64, r: f64): void {
  const lift = powerOfTwo(600);
  const length = copysign(hypot(f * lift, g * lift), r);
  cosine = (f * lift) / length;
  sine = (g * lift) / length;
}

/**
 * Rotates columns i and j of a matrix whose columns hold `height` f64 values, real or complex:
 * (x, y) ← (c x + s y, c y - s x). A height of 0 stands for vectors that are not wanted.
 */
export function rotate(a: usize, height: i32, i: i32, j: i32, c: f64, s: f64): void {
  const bytes = <usize>height * 8;
  const x = a + <usize>i * bytes;
  const y = a + <usize>j * bytes;
  const cs = f64x2.splat(c);
  const ss = f64x2.splat(s);
  let k: usize = 0;
  for (; k + 16 <= bytes; k += 16) {
    const xs = v128.load(x + k);
    const ys = v128.load(y + k);
    v128.store(x + k, f64x2.add(f64x2.mul(cs, xs), f64x2.mul(ss, ys)));
    v128.store(y + k, f64x2.sub(f64x2.mul(cs, ys), f64x2.mul(ss, xs)));
  }
  if (k < bytes) {
    const last = load<f64>(x + k);
    store<f64>(x + k, c * last + s * load<f64>(y + k));
    store<f64>(y + k, c * load<f64>(y + k) - s * last);
  }
}

/** The address of the entry of the off-diagonal `e` between positions i and i + step. */
// @inline
export function link(e: usize, i: i32, step: i32): usize {
  return e + <usize>min(i, i + step) * 8;
}
