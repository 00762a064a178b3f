// Francis's double-shift QR step on a real Hessenberg matrix, with the shifts of LAPACK's DLAHQR.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { exponentOf, powerOfTwo } from './field';
import { entry, height, place, size } from './hessenberg';
import { makeReflector } from './reflector';

// What `solvePair` found last: two real eigenvalues, or `first` ± i `imaginary`.
let first: f64 = 0;
let second: f64 = 0;
let imaginary: f64 = 0;

/** The eigenvalues of [[a, b], [c, d]]. Of two real ones, `second` is the nearer to d. */
function solvePair(a: f64, b: f64, c: f64, d: f64): void {
  const half = 0.5 * (a - d);
  const unit = powerOfTwo(exponentOf(max(abs(half), sqrt(abs(b)) * sqrt(abs(c)))));
  const discriminant = (half / unit) * (half / unit) + (b / unit) * (c / unit);
  const root = sqrt(abs(discriminant)) * unit;
  const reach = half + copysign(root, half);
  imaginary = discriminant < 0 ? root : 0;
  first = discriminant > 0 ? d + reach : 0.5 * (a + d);
  second = discriminant > 0 ? d - (b / reach) * c : first;
}

function solvePairAt(i: i32): void {
  solvePair(entry<f64>(i, i), entry<f64>(i, i + 1), entry<f64>(i + 1, i), entry<f64>(i + 1, i + 1));
}

/** Writes the eigenvalues of the 2 × 2 block at i as two complex numbers. */
export function storePair(i: i32, out: usize): void {
  solvePairAt(i);
  v128.store(out, f64x2(first, imaginary));
  v128.store(out, f64x2(second, 0 - imaginary), 16);
}

/** Every tenth sweep without a deflation takes an arbitrary shift, to break a cycle. */
function chooseShifts(low: i32, high: i32, sweeps: i32): void {
  if (sweeps % 10 === 0) {
    const atEnd = sweeps % 20 === 0;
    const row = atEnd ? high - 1 : low + 1;
    const kick = size<f64>(row, row - 1) + size<f64>(row + 1, row);
    const centre = 0.75 * kick + (atEnd ? entry<f64>(high, high) : entry<f64>(low, low));
    solvePair(centre, -0.4375 * kick, kick, centre);
  } else solvePairAt(high - 1);
}

/** Finds the lowest row at which a bulge can start, and writes its first column to `v`. */
function startBulge(low: i32, high: i32, v: usize): i32 {
  for (let k = high - 2; ; k--) {
    const offset = entry<f64>(k, k) - second;
    const unit = abs(offset) + imaginary + size<f64>(k + 1, k);
    const below = entry<f64>(k + 1, k) / unit;
    const x =
      below * entry<f64>(k, k + 1) + offset * (offset / unit) + imaginary * (imaginary / unit);
    const y = below * (offset + (entry<f64>(k + 1, k + 1) - second));
    const z = below * entry<f64>(k + 2, k + 1);
    if (k > low) {
      const diagonal = size<f64>(k - 1, k - 1) + size<f64>(k, k) + size<f64>(k + 1, k + 1);
      const share = abs(x) / (abs(y) + abs(z));
      if (!(size<f64>(k, k - 1) <= f64.EPSILON * share * diagonal)) continue;
    }
    put<f64>(v, 0, x);
    put<f64>(v, 1, y);
    put<f64>(v, 2, z);
    return k;
  }
}

/** Reflects `count` triples, whose members lie `across` bytes apart; pairs, if `three` is false. */
// @inline
function reflectEach(
  count: i32,
  start: usize,
  along: usize,
  across: usize,
  three: bool,
  tau: f64,
  v1: f64,
  v2: f64,
): void {
  for (let p = start, end = start + <usize>count * along; p < end; p += along) {
    const x = load<f64>(p);
    const y = load<f64>(p + across);
    const z = three ? load<f64>(p + 2 * across) : 0;
    const sum = three ? x + v1 * y + v2 * z : x + v1 * y;
    store<f64>(p, x - sum * tau);
    store<f64>(p + across, y - sum * (tau * v1));
    if (three) store<f64>(p + 2 * across, z - sum * (tau * v2));
  }
}

/** One sweep over rows `low` to `high`, at least three. `v` holds three elements. */
export function sweepReal(low: i32, high: i32, sweeps: i32, v: usize): void {
  chooseShifts(low, high, sweeps);
  const start = startBulge(low, high, v);
  const step = <usize>height * 8;
  for (let k = start; k < high; k++) {
    const length = min(3, high - k + 1);
    const bulge = k > start ? place<f64>(k, k - 1) : v;
    const tau = makeReflector<f64>(length, bulge);
    const v1 = at<f64>(bulge, 1);
    put<f64>(bulge, 1, 0);
    if (k === start && k > low) store<f64>(place<f64>(k, k - 1), entry<f64>(k, k - 1) * (1 - tau));
    const rows = min(k + 3, high) - low + 1;
    if (length === 3) {
      const v2 = at<f64>(bulge, 2);
      put<f64>(bulge, 2, 0);
      reflectEach(high - k + 1, place<f64>(k, k), step, 8, true, tau, v1, v2);
      reflectEach(rows, place<f64>(low, k), 8, step, true, tau, v1, v2);
    } else {
      reflectEach(2, place<f64>(k, k), step, 8, false, tau, v1, 0);
      reflectEach(rows, place<f64>(low, k), 8, step, false, tau, v1, 0);
    }
  }
}
