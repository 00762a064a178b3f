// The gamma distribution, and those made from it. Here and in the other samplers the order of
// draws and of roundings is NumPy's, so an expression must not be rearranged.
import { exp, log, log1p, pow } from './elementary';
import { unit } from './source';
import { Exponential, Normal, ziggurat } from './ziggurat';

/** Rejection from a power of a uniform, with an exponential tail beyond 1 - shape. */
function gammaBelowOne<T>(shape: T): T {
  const one = <T>1;
  while (true) {
    const u = unit<T>();
    const limit = ziggurat<Exponential, T>();
    const inTail = u > one - shape;
    const excess = inTail ? -log<T>((one - u) / shape) : <T>0;
    const x = pow<T>(inTail ? one - shape + shape * excess : u, one / shape);
    if (x <= limit + excess) return x;
  }
}

/** G. Marsaglia and W. W. Tsang, "A Simple Method for Generating Gamma Variables" (2000). */
export function drawGamma<T>(shape: T): T {
  if (shape === 0) return 0;
  if (shape === 1) return ziggurat<Exponential, T>();
  if (shape < 1) return gammaBelowOne<T>(shape);
  const one = <T>1;
  const d = shape - one / <T>3;
  const c = one / sqrt<T>(<T>9 * d);
  while (true) {
    const x = ziggurat<Normal, T>();
    const root = one + c * x;
    if (root <= 0) continue;
    const v = root * root * root;
    const u = unit<T>();
    if (u < one - <T>0.0331 * (x * x) * (x * x)) return d * v;
    if (log<T>(u) < <T>0.5 * x * x + d * (one - v + log<T>(v))) return d * v;
  }
}

export function drawChisquare(df: f64): f64 {
  return 2 * drawGamma<f64>(df / 2);
}

/** M. D. Jöhnk, "Erzeugung von betaverteilten und gammaverteilten Zufallszahlen" (1964). */
function johnk(a: f64, b: f64): f64 {
  while (true) {
    const u = unit<f64>();
    const v = unit<f64>();
    const x = pow(u, 1 / a);
    const y = pow(v, 1 / b);
    if (x + y > 1 || u + v === 0) continue;
    if (x > 0 && y > 0) return x / (x + y);
    // A power underflowed, so x / (x + y) is taken from the logarithm of x / y.
    const logRatio = log(u) / a - log(v) / b;
    return exp(min(logRatio, 0) - log1p(exp(-abs(logRatio))));
  }
}

export function drawBeta(a: f64, b: f64): f64 {
  // With shapes this small, every draw rounds to 0 or 1.
  if (a < 3e-103 && b < 3e-103) return (a + b) * unit<f64>() < a ? 1 : 0;
  if (a <= 1 && b <= 1) return johnk(a, b);
  const x = drawGamma<f64>(a);
  return x / (x + drawGamma<f64>(b));
}
