// The SVD of an upper bidiagonal matrix, with diagonal d and superdiagonal e: Demmel and Kahan,
// "Accurate singular values of bidiagonal matrices" (1990). Shifts, directions and tolerances are
// those of LAPACK's DBDSQR, since the signs of the vectors depend on them.
//
// A sweep runs from `first` to `last` in steps of ±1. Upward, it is a downward sweep on the
// transpose, so the left and right vectors trade places.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { ROUNDOFF } from './field';
import { cosine, link, makeRotation, rotate, sine } from './rotation';
import {
  decomposeTriangle,
  larger,
  leftCos,
  leftSin,
  rightCos,
  rightSin,
  smaller,
} from './triangle-svd';

/** ε^(7/8) */
const TOLERANCE: f64 = 98.70149282610821 * ROUNDOFF;

// The vectors that the rotations are applied to.
let left: usize = 0;
let leftHeight = 0;
let right: usize = 0;
let rightHeight = 0;

/** Applies the latest rotation to the vectors on one side. */
// @inline
function follow(onRight: bool, i: i32, step: i32): void {
  if (onRight) rotate(right, rightHeight, i, i + step, cosine, sine);
  else rotate(left, leftHeight, i, i + step, cosine, sine);
}

/** A sweep without a shift, which keeps tiny singular values to full relative accuracy. */
function sweepUnshifted(d: usize, e: usize, first: i32, last: i32, step: i32): void {
  let cos: f64 = 1;
  let lastCos: f64 = 1;
  let lastSin: f64 = 0;
  for (let i = first; i !== last; i += step) {
    const r = makeRotation(at<f64>(d, i) * cos, load<f64>(link(e, i, step)));
    cos = cosine;
    follow(step > 0, i, step);
    if (i !== first) store<f64>(link(e, i, -step), lastSin * r);
    put<f64>(d, i, makeRotation(lastCos * r, at<f64>(d, i + step) * sine));
    lastCos = cosine;
    lastSin = sine;
    follow(step < 0, i, step);
  }
  const corner = at<f64>(d, last) * cos;
  put<f64>(d, last, corner * lastCos);
  store<f64>(link(e, last, -step), corner * lastSin);
}

function sweepShifted(d: usize, e: usize, first: i32, last: i32, step: i32, shift: f64): void {
  const head = at<f64>(d, first);
  let lead = (abs(head) - shift) * (copysign<f64>(1, head) + shift / head);
  let bulge = load<f64>(link(e, first, step));
  for (let i = first; i !== last; i += step) {
    const r = makeRotation(lead, bulge);
    follow(step > 0, i, step);
    if (i !== first) store<f64>(link(e, i, -step), r);
    const here = at<f64>(d, i);
    const beside = load<f64>(link(e, i, step));
    const next = at<f64>(d, i + step);
    const upper = cosine * beside - sine * here;
    const lower = cosine * next;
    put<f64>(d, i, makeRotation(cosine * here + sine * beside, sine * next));
    follow(step < 0, i, step);
    lead = cosine * upper + sine * lower;
    put<f64>(d, i + step, cosine * lower - sine * upper);
    if (i + step !== last) {
      const ahead = link(e, i + step, step);
      bulge = sine * load<f64>(ahead);
      store<f64>(ahead, cosine * load<f64>(ahead));
    }
  }
  store<f64>(link(e, last, -step), lead);
}

/** Estimates the least singular value. If an entry is below `tolerance`, clears it and gives -1. */
function leastEstimate(d: usize, e: usize, first: i32, last: i32, step: i32, tolerance: f64): f64 {
  let running = abs(at<f64>(d, first));
  let least = running;
  for (let i = first; i !== last; i += step) {
    const beside = abs(load<f64>(link(e, i, step)));
    if (tolerance > 0 && beside <= tolerance * running) {
      store<f64>(link(e, i, step), 0);
      return -1;
    }
    if (running !== 0) running = abs(at<f64>(d, i + step)) * (running / (running + beside));
    least = min(least, running);
  }
  return least;
}

/** Splits the block if it can, and otherwise sweeps it once. Returns whether it swept. */
function advance(n: i32, d: usize, e: usize, first: i32, last: i32, step: i32, top: f64): bool {
  const end = link(e, last, -step);
  if (abs(load<f64>(end)) <= TOLERANCE * abs(at<f64>(d, last))) {
    store<f64>(end, 0);
    return false;
  }
  const least = leastEstimate(d, e, first, last, step, TOLERANCE);
  if (least < 0) return false;
  let shift: f64 = 0;
  if (<f64>n * TOLERANCE * (least / top) > ROUNDOFF) {
    decomposeTriangle(at<f64>(d, last - step), load<f64>(end), at<f64>(d, last));
    const ratio = smaller / at<f64>(d, first);
    if (ratio * ratio >= ROUNDOFF) shift = abs(smaller);
  }
  if (shift === 0) sweepUnshifted(d, e, first, last, step);
  else sweepShifted(d, e, first, last, step, shift);
  return true;
}

/** Leaves signed singular values in d, and rotates the columns of u and v. False if it stalls. */
export function diagonalize(
  n: i32,
  d: usize,
  e: usize,
  u: usize,
  uHeight: i32,
  v: usize,
  vHeight: i32,
): bool {
  if (n < 2) return true;
  left = u;
  leftHeight = uHeight;
  right = v;
  rightHeight = vHeight;
  let budget = 6 * <f64>n * <f64>n;
  const floor = leastEstimate(d, e, 0, n - 1, 1, 0) / sqrt(<f64>n);
  const negligible = max(TOLERANCE * floor, budget * f64.MIN_NORMAL_VALUE);
  let sweptLow = -1;
  let sweptHigh = -1;
  let downward = true;
  for (let high = n - 1; high > 0; ) {
    let low = high;
    let top = abs(at<f64>(d, high));
    for (; low > 0 && abs(at<f64>(e, low - 1)) > negligible; low--) {
      top = max(top, max(abs(at<f64>(d, low - 1)), abs(at<f64>(e, low - 1))));
    }
    if (low > 0) put<f64>(e, low - 1, 0);
    if (low === high - 1) {
      decomposeTriangle(at<f64>(d, low), at<f64>(e, low), at<f64>(d, high));
      put<f64>(d, low, larger);
      put<f64>(d, high, smaller);
      rotate(u, uHeight, low, high, leftCos, leftSin);
      rotate(v, vHeight, low, high, rightCos, rightSin);
    }
    if (low >= high - 1) {
      high = low - 1;
      continue;
    }
    if (budget < 0) return false;
    // A new block is chased from its larger end.
    if (low > sweptHigh || high < sweptLow)
      downward = abs(at<f64>(d, low)) >= abs(at<f64>(d, high));
    if (downward ? advance(n, d, e, low, high, 1, top) : advance(n, d, e, high, low, -1, top)) {
      sweptLow = low;
      sweptHigh = high;
      budget -= <f64>(high - low);
    }
  }
  return true;
}
