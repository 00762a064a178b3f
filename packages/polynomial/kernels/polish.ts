// Refines all roots of a polynomial together by Aberth's iteration (1973), with residuals from the
// compensated Horner scheme of Graillat and Ménissier-Morain (2008), as if in twice the precision.
import { conj, im, magnitude, product, quotient, re } from '../../linalg/kernels/lib/field';
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { productError, sumError } from './lib/exact';

const ROUNDS = 8;

/** p(z) / p'(z), for n + 1 coefficients with the highest power first. */
function newtonStep(n: i32, coefficients: usize, z: v128): v128 {
  const real = f64x2.splat(re<v128>(z));
  const imaginary = f64x2(-im<v128>(z), im<v128>(z));
  let value = at<v128>(coefficients, 0);
  let error = f64x2.splat(0);
  let slope = error;
  for (let k = 1; k <= n; k++) {
    slope = f64x2.add(product<v128>(slope, z), value);
    const c = at<v128>(coefficients, k);
    const swapped = v128.shuffle<f64>(value, value, 1, 0);
    const straight = f64x2.mul(value, real);
    const crossed = f64x2.mul(swapped, imaginary);
    const raised = f64x2.add(straight, crossed);
    const ofProducts = f64x2.add(
      productError(value, real, straight),
      productError(swapped, imaginary, crossed),
    );
    value = f64x2.add(raised, c);
    const ofSums = f64x2.add(sumError(straight, crossed, raised), sumError(raised, c, value));
    error = f64x2.add(product<v128>(error, z), f64x2.add(ofProducts, ofSums));
  }
  return quotient<v128>(f64x2.add(value, error), slope);
}

/** Σ 1 / (z - other) over the other roots, which keeps two of them from meeting. */
function repulsion(n: i32, roots: usize, i: i32): v128 {
  let sum = f64x2.splat(0);
  for (let j = 0; j < n; j++) {
    if (j === i) continue;
    sum = f64x2.add(
      sum,
      quotient<v128>(f64x2(1, 0), f64x2.sub(at<v128>(roots, i), at<v128>(roots, j))),
    );
  }
  return sum;
}

/** Moves every root once, and tells whether all have settled, each apart from the others. */
function improve(real: bool, n: i32, coefficients: usize, roots: usize): bool {
  let settled = true;
  for (let i = 0; i < n; i++) {
    const z = at<v128>(roots, i);
    const newton = newtonStep(n, coefficients, z);
    const crowding = product<v128>(newton, repulsion(n, roots, i));
    const moved = f64x2.sub(z, quotient<v128>(newton, f64x2.sub(f64x2(1, 0), crowding)));
    const isClose = magnitude<v128>(newton) <= 1e-13 * magnitude<v128>(z);
    if (!(isClose && magnitude<v128>(crowding) < 1e-3)) settled = false;
    // The roots of a real polynomial stay real, or in conjugate pairs, which are neighbours.
    put<v128>(roots, i, real && im<v128>(z) === 0 ? f64x2(re<v128>(moved), 0) : moved);
    if (real && im<v128>(z) !== 0 && ++i < n) put<v128>(roots, i, conj<v128>(moved));
  }
  return settled;
}

/**
 * Refines n complex roots in place, and tells whether that succeeded. It does not for multiple
 * roots, whose errors offset one another, so then none should be taken.
 */
export function polish(real: bool, n: i32, coefficients: usize, roots: usize): bool {
  for (let round = 0; round < ROUNDS; round++)
    if (improve(real, n, coefficients, roots)) return true;
  return false;
}
