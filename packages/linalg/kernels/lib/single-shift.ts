// The QR step on a complex Hessenberg matrix, with the shifts of LAPACK's ZLAHQR.
import { clear, from } from './columns';
import { conj, im, magnitude, minus, modulus, plus, product, quotient, re, scaled } from './field';
import { entry, height, place, size } from './hessenberg';
import { makeReflector, reflectLeft, reflectRight } from './reflector';

function squareRoot(z: v128): v128 {
  const major = sqrt(0.5 * (modulus<v128>(z) + abs(re<v128>(z))));
  if (major === 0) return z;
  const minor = im<v128>(z) / (2 * major);
  return re<v128>(z) >= 0 ? f64x2(major, minor) : f64x2(abs(minor), copysign(major, minor));
}

/** Wilkinson's shift; every tenth sweep without a deflation, an arbitrary one to break a cycle. */
function chooseShift(low: i32, high: i32, sweeps: i32): v128 {
  const corner = entry<v128>(high, high);
  if (sweeps % 20 === 0) return plus<v128>(corner, f64x2(0.75 * size<v128>(high, high - 1), 0));
  if (sweeps % 10 === 0) {
    return plus<v128>(entry<v128>(low, low), f64x2(0.75 * size<v128>(low + 1, low), 0));
  }
  const mean = product<v128>(
    squareRoot(entry<v128>(high - 1, high)),
    squareRoot(entry<v128>(high, high - 1)),
  );
  if (magnitude<v128>(mean) === 0) return corner;
  const half = scaled<v128>(minus<v128>(entry<v128>(high - 1, high - 1), corner), 0.5);
  const unit = f64x2.splat(max(magnitude<v128>(mean), magnitude<v128>(half)));
  const x = f64x2.div(half, unit);
  const u = f64x2.div(mean, unit);
  const root = squareRoot(plus<v128>(product<v128>(x, x), product<v128>(u, u)));
  const opposed = re<v128>(product<v128>(x, conj<v128>(root))) < 0;
  const reach = opposed ? minus<v128>(x, root) : plus<v128>(x, root);
  return minus<v128>(corner, product<v128>(mean, quotient<v128>(u, reach)));
}

/** One sweep over rows `low` to `high`. `work` holds two elements more than a column. */
export function sweepComplex(low: i32, high: i32, sweeps: i32, work: usize): void {
  v128.store(work, minus<v128>(entry<v128>(low, low), chooseShift(low, high, sweeps)));
  v128.store(work, entry<v128>(low + 1, low), 16);
  for (let k = low; k < high; k++) {
    const v = k > low ? place<v128>(k, k - 1) : work;
    const tau = makeReflector<v128>(2, v);
    const rows = min(k + 2, high) - low + 1;
    reflectLeft<v128>(2, high - k + 1, v, conj<v128>(tau), place<v128>(k, k), height);
    reflectRight<v128>(rows, 2, v, tau, place<v128>(low, k), height, from<v128>(work, 2));
    clear<v128>(1, from<v128>(v, 1));
  }
}
