// Polynomials at a block of points. `T` is f32, f64, or v128 for complex128. Several vectors are in
// flight, as each step waits for the one before; slots are padded, so loops run past `n`.
import { product } from '../../linalg/kernels/lib/field';
import { largest } from '../../linalg/kernels/lib/largest';
import { COMPLEX128, FLOAT32 } from '../../ndarray-core/kernels/lib/dispatch';
import { classify, nonFinite } from '../../ndarray-core/kernels/lib/flags';
import { at } from '../../ndarray-core/kernels/lib/vector';
import { toWindow } from './lib/domain';

// @inline
function coefficient<T>(address: usize): v128 {
  if (isVector<T>()) return v128.load(address);
  else return v128.load_splat<T>(address);
}

// @inline
function plus<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 4 ? f32x4.add(a, b) : f64x2.add(a, b);
}

/** y · x + c */
// @inline
function step<T>(y: v128, x: v128, c: v128): v128 {
  if (isVector<T>()) return f64x2.add(product<v128>(y, x), c);
  else return v128.add<T>(v128.mul<T>(y, x), c);
}

/** Horner's rule from y = 0, which rounds as NumPy does. The highest power comes first. */
function hornerOver<T>(count: i32, coefficients: usize, n: i32, out: usize, x: usize): bool {
  const end = coefficients + <usize>count * sizeof<T>();
  // Six points and six values fill the registers. The last six may overlap those before them.
  const last = <usize>((n + 63) & ~63) * sizeof<T>() - 96;
  let seen = i32x4.splat(0);
  for (let next: usize = 0; next < <usize>n * sizeof<T>(); next += 96) {
    const i = min(next, last);
    const x0 = v128.load(x + i);
    const x1 = v128.load(x + i, 16);
    const x2 = v128.load(x + i, 32);
    const x3 = v128.load(x + i, 48);
    const x4 = v128.load(x + i, 64);
    const x5 = v128.load(x + i, 80);
    let y0 = i32x4.splat(0);
    let y1 = y0;
    let y2 = y0;
    let y3 = y0;
    let y4 = y0;
    let y5 = y0;
    for (let address = coefficients; address < end; address += sizeof<T>()) {
      const c = coefficient<T>(address);
      y0 = step<T>(y0, x0, c);
      y1 = step<T>(y1, x1, c);
      y2 = step<T>(y2, x2, c);
      y3 = step<T>(y3, x3, c);
      y4 = step<T>(y4, x4, c);
      y5 = step<T>(y5, x5, c);
    }
    v128.store(out + i, y0);
    v128.store(out + i, y1, 16);
    v128.store(out + i, y2, 32);
    v128.store(out + i, y3, 48);
    v128.store(out + i, y4, 64);
    v128.store(out + i, y5, 80);
    const sum = plus<T>(plus<T>(plus<T>(y0, y1), plus<T>(y2, y3)), plus<T>(y4, y5));
    seen = v128.or(seen, sizeof<T>() === 4 ? nonFinite<f32>(sum) : nonFinite<f64>(sum));
  }
  return v128.any_true(seen);
}

/** Returns floating-point flags, for which `points` are the `x` before any mapping. */
export function horner(
  type: i32,
  count: i32,
  c: usize,
  n: i32,
  out: usize,
  x: usize,
  points: usize,
): i32 {
  const isSuspect =
    type === COMPLEX128
      ? hornerOver<v128>(count, c, n, out, x)
      : type === FLOAT32
        ? hornerOver<f32>(count, c, n, out, x)
        : hornerOver<f64>(count, c, n, out, x);
  return isSuspect ? errors(type, count, c, n, out, points) : 0;
}

/** c + gain · x · near - drag · far */
// @inline
function descend<T>(near: v128, far: v128, x: v128, c: v128, gain: v128, drag: v128): v128 {
  return step<T>(near, f64x2.mul(x, gain), f64x2.sub(c, f64x2.mul(far, drag)));
}

/** Clenshaw's recurrence (1955) for a basis with P[k+1] = gain[k] x P[k] - drag[k] P[k-1]. */
function clenshawOver<T>(
  count: i32,
  coefficients: usize,
  recurrence: usize,
  n: i32,
  out: usize,
  x: usize,
): void {
  for (let i: usize = 0; i < <usize>n * sizeof<T>(); i += 64) {
    let near0 = i32x4.splat(0);
    let near1 = near0;
    let near2 = near0;
    let near3 = near0;
    let far0 = near0;
    let far1 = near0;
    let far2 = near0;
    let far3 = near0;
    for (let k = count - 1; k >= 0; k--) {
      const c = coefficient<T>(coefficients + <usize>(count - 1 - k) * sizeof<T>());
      const gain = v128.load64_splat(recurrence + 16 * k);
      const drag = v128.load64_splat(recurrence + 16 * k, 24);
      const next0 = descend<T>(near0, far0, v128.load(x + i), c, gain, drag);
      const next1 = descend<T>(near1, far1, v128.load(x + i, 16), c, gain, drag);
      const next2 = descend<T>(near2, far2, v128.load(x + i, 32), c, gain, drag);
      const next3 = descend<T>(near3, far3, v128.load(x + i, 48), c, gain, drag);
      far0 = near0;
      far1 = near1;
      far2 = near2;
      far3 = near3;
      near0 = next0;
      near1 = next1;
      near2 = next2;
      near3 = next3;
    }
    v128.store(out + i, near0);
    v128.store(out + i, near1, 16);
    v128.store(out + i, near2, 32);
    v128.store(out + i, near3, 48);
  }
}

/** The highest degree comes first in `c`; `recurrence` holds (gain, drag) from k = 0 to `count`. */
export function clenshaw(
  type: i32,
  count: i32,
  c: usize,
  recurrence: usize,
  n: i32,
  out: usize,
  x: usize,
): void {
  if (type === COMPLEX128) clenshawOver<v128>(count, c, recurrence, n, out, x);
  else clenshawOver<f64>(count, c, recurrence, n, out, x);
}

export function mapDomain(type: i32, offset: f64, scale: f64, n: i32, out: usize, x: usize): void {
  if (type === COMPLEX128) toWindow<v128>(n, offset, scale, x, out);
  else toWindow<f64>(n, offset, scale, x, out);
}

function errorsOver<T>(lanes: i32, count: i32, c: usize, n: i32, out: usize, x: usize): i32 {
  if (isFinite(largest<T>(lanes * n, out))) return 0;
  const top = <T>largest<T>(lanes * count, c);
  let flags = 0;
  for (let i = 0; i < lanes * n; i += lanes) {
    const point = max<T>(abs<T>(at<T>(x, i)), abs<T>(at<T>(x, i + lanes - 1)));
    for (let j = i; j < i + lanes; j++) flags |= classify<T>(at<T>(out, j), point, top, false);
  }
  return flags;
}

/** The floating-point flags of a block that has been evaluated. */
export function errors(type: i32, count: i32, c: usize, n: i32, out: usize, x: usize): i32 {
  if (type === FLOAT32) return errorsOver<f32>(1, count, c, n, out, x);
  return errorsOver<f64>(type === COMPLEX128 ? 2 : 1, count, c, n, out, x);
}
