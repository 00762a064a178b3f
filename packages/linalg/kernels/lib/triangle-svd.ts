// The SVD of [[f, g], [0, h]] by Demmel and Kahan's formulas, with the signs of LAPACK's DLASV2.
import { ROUNDOFF } from './field';

// What `decomposeTriangle` found last: signed singular values, and the rotation on each side.
export let larger: f64 = 0;
export let smaller: f64 = 0;
export let leftCos: f64 = 1;
export let leftSin: f64 = 0;
export let rightCos: f64 = 1;
export let rightSin: f64 = 0;

// @inline
function signOf(x: f64): f64 {
  return copysign<f64>(1, x);
}

/** The case |f| ≥ |h|, g ≠ 0, with unsigned singular values. */
function decomposeOrdered(f: f64, g: f64, h: f64): void {
  if (abs(f / g) < ROUNDOFF) {
    larger = abs(g);
    smaller = abs(h) > 1 ? abs(f / (g / h)) : abs((f / g) * h);
    leftCos = 1;
    leftSin = h / g;
    rightCos = f / g;
    rightSin = 1;
    return;
  }
  const gap = (abs(f) - abs(h)) / abs(f);
  const span = 2 - gap;
  const slope = g / f;
  const outer = sqrt(span * span + slope * slope);
  const inner = gap === 0 ? abs(slope) : sqrt(gap * gap + slope * slope);
  const growth = 0.5 * (outer + inner);
  larger = abs(f) * growth;
  smaller = abs(h) / growth;
  let tangent = (slope / (outer + span) + slope / (inner + gap)) * (1 + growth);
  if (slope * slope === 0) tangent = gap === 0 ? 2 * signOf(slope) : slope / gap + slope / span;
  const length = sqrt(tangent * tangent + 4);
  rightCos = 2 / length;
  rightSin = tangent / length;
  leftCos = (rightCos + rightSin * slope) / growth;
  leftSin = ((h / f) * rightSin) / growth;
}

/** Decomposes a triangle with g ≠ 0. */
export function decomposeTriangle(f: f64, g: f64, h: f64): void {
  const mirrored = abs(h) > abs(f);
  if (mirrored) {
    decomposeOrdered(h, g, f);
    const cos = leftCos;
    const sin = leftSin;
    leftCos = rightSin;
    leftSin = rightCos;
    rightCos = sin;
    rightSin = cos;
  } else decomposeOrdered(f, g, h);

  // The largest entry fixes the sign of the larger value, and the determinant that of the smaller.
  let sign = signOf(rightCos) * signOf(leftCos) * signOf(f);
  if (abs(g) > max(abs(f), abs(h))) sign = signOf(rightSin) * signOf(leftCos) * signOf(g);
  else if (mirrored) sign = signOf(rightSin) * signOf(leftSin) * signOf(h);
  larger *= sign;
  smaller *= sign * signOf(f) * signOf(h);
}
