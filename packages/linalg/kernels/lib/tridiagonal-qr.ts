// The eigenvalues of a symmetric tridiagonal matrix, with diagonal d and off-diagonal e, by implicit
// QL or QR sweeps with Wilkinson's shift. The choices are those of LAPACK's DSTEQR and DLAEV2, since
// the signs of the vectors depend on them. QR is QL with the step reversed.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { from } from './columns';
import { hypot, powerOfTwo, ROUNDOFF } from './field';
import { largest } from './largest';
import { cosine, link, makeRotation, rotate, sine } from './rotation';

/** The last position, from `first` toward `last`, before an entry of e that is negligible. */
function endOfBlock(d: usize, e: usize, first: i32, last: i32, step: i32): i32 {
  for (let i = first; i !== last; i += step) {
    const bound = sqrt(abs(at<f64>(d, i))) * sqrt(abs(at<f64>(d, i + step))) * ROUNDOFF;
    if (abs(load<f64>(link(e, i, step))) <= bound + f64.MIN_NORMAL_VALUE) {
      store<f64>(link(e, i, step), 0);
      return i;
    }
  }
  return last;
}

/** Diagonalises the 2 × 2 block at i, with the eigenvalue of larger modulus first. */
function solvePair(d: usize, e: usize, i: i32, z: usize, height: i32): void {
  const a = at<f64>(d, i);
  const b = at<f64>(e, i);
  const c = at<f64>(d, i + 1);
  const spread = hypot(a - c, 2 * b);
  const first = 0.5 * (a + c < 0 ? a + c - spread : a + c + spread);
  const diagonal = abs(a) > abs(c) ? (a / first) * c : (c / first) * a;
  put<f64>(d, i, first);
  put<f64>(d, i + 1, a + c === 0 ? -first : diagonal - (b / first) * b);
  put<f64>(e, i, 0);

  const lead = a < c ? a - c - spread : a - c + spread;
  const steep = abs(lead) > abs(2 * b);
  const ratio = steep ? (-2 * b) / lead : -lead / (2 * b);
  const unit = 1 / sqrt(1 + ratio * ratio);
  const cos = steep ? ratio * unit : unit;
  const sin = steep ? unit : ratio * unit;
  if (a + c < 0 === a < c) rotate(z, height, i, i + 1, -sin, cos);
  else rotate(z, height, i, i + 1, cos, sin);
}

/** Chases a bulge from `far` back to `near`, where an eigenvalue emerges; `step` points to `far`. */
function sweep(d: usize, e: usize, near: i32, far: i32, step: i32, z: usize, height: i32): void {
  const coupling = load<f64>(link(e, near, step));
  const slope = (at<f64>(d, near + step) - at<f64>(d, near)) / (2 * coupling);
  let lead =
    at<f64>(d, far) - at<f64>(d, near) + coupling / (slope + copysign(hypot(slope, 1), slope));
  let cos: f64 = 1;
  let sin: f64 = 1;
  let moved: f64 = 0;
  for (let i = far; i !== near; i -= step) {
    const beside = load<f64>(link(e, i, -step));
    const kept = cos * beside;
    const r = makeRotation(lead, sin * beside);
    cos = cosine;
    sin = sine;
    if (i !== far) store<f64>(link(e, i, step), r);
    const here = at<f64>(d, i) - moved;
    const mixed = (at<f64>(d, i - step) - here) * sin + 2 * cos * kept;
    moved = sin * mixed;
    put<f64>(d, i, here + moved);
    lead = cos * mixed - kept;
    rotate(z, height, i, i - step, cos, sin);
  }
  put<f64>(d, near, at<f64>(d, near) - moved);
  store<f64>(link(e, near, step), lead);
}

/** Sweeps that an eigenvalue may take before `loosen` steps in. Two or three are usual. */
const PATIENCE = 8;

/**
 * In a steeply graded block the bulge can underflow, so that sweeps change nothing. This clears the
 * entries of e that are tiny beside the whole block: more of them at each level, up to rounding.
 */
function loosen(d: usize, e: usize, low: i32, high: i32, level: i32): void {
  const top = max(
    largest<f64>(high - low + 1, from<f64>(d, low)),
    largest<f64>(high - low, from<f64>(e, low)),
  );
  const bound = top * min(ROUNDOFF, powerOfTwo(min(0, 64 * level - 1022)));
  for (let i = low; i < high; i++) if (abs(at<f64>(e, i)) <= bound) put<f64>(e, i, 0);
}

/** Leaves the eigenvalues in d, and rotates the columns of z. False if it stalls. */
export function diagonalize(n: i32, d: usize, e: usize, z: usize, height: i32): bool {
  let budget = 30 * n;
  for (let low = 0; low < n; ) {
    const high = endOfBlock(d, e, low, n - 1, 1);
    const step = abs(at<f64>(d, high)) < abs(at<f64>(d, low)) ? -1 : 1;
    const last = step > 0 ? high : low;
    let sweeps = 0;
    for (let near = step > 0 ? low : high; near !== last + step; ) {
      const far = endOfBlock(d, e, near, last, step);
      if (far === near + step) solvePair(d, e, min(near, far), z, height);
      if (abs(far - near) <= 1) {
        near = far + step;
        sweeps = 0;
        continue;
      }
      if (budget-- === 0) return false;
      sweep(d, e, near, far, step, z, height);
      if (++sweeps > PATIENCE) loosen(d, e, min(near, far), max(near, far), sweeps - PATIENCE);
    }
    low = high + 1;
  }
  return true;
}
