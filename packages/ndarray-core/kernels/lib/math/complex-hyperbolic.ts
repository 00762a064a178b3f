// The complex hyperbolic and circular functions, with the special values of C99's Annex G.

import { complex, im, isInfinite, overI, re, timesI } from './complex';
import { timesExp, unitAt } from './complex-elementary';
import { scalarCos, scalarSin } from './scalar-sine';

/** Beyond this, e^-x is lost beside e^x. */
const ONE_SIDED: f64 = 22;

/** sinh x cos y + i cosh x sin y. */
export function complexSinh(z: v128): v128 {
  const x = re(z);
  const y = im(z);
  if (y === 0) return complex(NativeMath.sinh(x), y);
  if (!isFinite<f64>(y)) return complex(x === 0 ? x : isInfinite(x) ? Infinity : NaN, NaN);
  const unit = unitAt(y);
  if (abs<f64>(x) > ONE_SIDED) {
    return timesExp(complex(x < 0 ? -re(unit) : re(unit), im(unit)), 0.5, abs<f64>(x));
  }
  return f64x2.mul(complex(NativeMath.sinh(x), NativeMath.cosh(x)), unit);
}

/** cosh x cos y + i sinh x sin y. */
export function complexCosh(z: v128): v128 {
  const x = re(z);
  const y = im(z);
  if (y === 0) return complex(NativeMath.cosh(x), isNaN<f64>(x) ? y : copysign<f64>(1, x) * y);
  if (!isFinite<f64>(y)) return complex(isInfinite(x) ? Infinity : NaN, x === 0 ? 0 : NaN);
  const unit = unitAt(y);
  if (abs<f64>(x) > ONE_SIDED) {
    return timesExp(complex(re(unit), x < 0 ? -im(unit) : im(unit)), 0.5, abs<f64>(x));
  }
  return f64x2.mul(complex(NativeMath.cosh(x), NativeMath.sinh(x)), unit);
}

/** (sinh x cosh x + i sin y cos y) / (sinh² x + cos² y), in which nothing cancels. */
export function complexTanh(z: v128): v128 {
  const x = re(z);
  const y = im(z);
  if (y === 0) return complex(NativeMath.tanh(x), y);
  if (!isFinite<f64>(y)) {
    if (!isInfinite(x)) return complex(x === 0 ? x : NaN, NaN);
    return complex(copysign<f64>(1, x), copysign<f64>(0, y));
  }
  const cos = scalarCos(y);
  const sinCos = scalarSin(y) * cos;
  if (abs<f64>(x) > ONE_SIDED) {
    return complex(copysign<f64>(1, x), 4 * sinCos * NativeMath.exp(-2 * abs<f64>(x)));
  }
  const sinh = NativeMath.sinh(x);
  const divisor = sinh * sinh + cos * cos;
  return complex((sinh * NativeMath.cosh(x)) / divisor, sinCos / divisor);
}

/** -i sinh iz. Where Annex G leaves the sign of an infinity open, it is positive. */
export function complexSin(z: v128): v128 {
  if (!isFinite<f64>(re(z)) && isInfinite(im(z))) return complex(NaN, Infinity);
  return overI(complexSinh(timesI(z)));
}

/** cosh iz. */
export function complexCos(z: v128): v128 {
  return complexCosh(timesI(z));
}

/** -i tanh iz. */
export function complexTan(z: v128): v128 {
  return overI(complexTanh(timesI(z)));
}
