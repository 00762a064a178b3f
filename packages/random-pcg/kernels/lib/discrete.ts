// The samplers of `src/distributions/discrete.ts`, by the same names.
import { drawBinomial } from './binomial';
import { floorToInteger, log, log1p, pow } from './elementary';
import { fill1, fill2, fill3 } from './fill';
import { drawGamma } from './gamma';
import { drawHypergeometric } from './hypergeometric';
import { drawPoisson } from './poisson';
import { unit } from './source';
import { Exponential, ziggurat } from './ziggurat';

export function binomial(n: i32, out: usize, trials: usize, chances: usize): void {
  fill2<i64, i64>(n, out, trials, chances, drawBinomial);
}

export function poisson(n: i32, out: usize, lambdas: usize): void {
  fill1<i64>(n, out, lambdas, drawPoisson);
}

export function negativeBinomial(n: i32, out: usize, successes: usize, chances: usize): void {
  fill2<i64, f64>(n, out, successes, chances, (r, p) => drawPoisson(((1 - p) / p) * drawGamma(r)));
}

export function hypergeometric(n: i32, out: usize, good: usize, bad: usize, samples: usize): void {
  fill3<i64>(n, out, good, bad, samples, drawHypergeometric);
}

/** Inversion: in closed form, which saturates at the top of int64, or by search if that is short. */
export function geometric(n: i32, out: usize, chances: usize): void {
  fill1<i64>(n, out, chances, (p) => {
    if (p < 1.0 / 3) return <i64>ceil(-ziggurat<Exponential, f64>() / log1p(-p));
    const u = unit<f64>();
    let trials: i64 = 1;
    for (let mass = p, sum = p; u > sum && sum + mass > sum; sum += mass, trials++) mass *= 1 - p;
    return trials;
  });
}

/**
 * A. W. Kemp, "Efficient Generation of Logarithmically Distributed Pseudo-Random Variables" (1981),
 * algorithm LK.
 */
function drawLogseries(p: f64): i64 {
  while (true) {
    const v = unit<f64>();
    if (v >= p) return 1;
    const q = -NativeMath.expm1(log1p(-p) * unit<f64>());
    if (v > q * q) return v >= q ? 1 : 2;
    const k = floorToInteger(1 + log(v) / log(q));
    if (k >= 1) return k;
  }
}

export function logseries(n: i32, out: usize, chances: usize): void {
  fill1<i64>(n, out, chances, drawLogseries);
}

// Draws mostly repeat their parameter, so two powers of it are kept.
let zipfExponent: f64 = NaN;
let zipfBase: f64 = 0;
let zipfLeast: f64 = 0;

/** L. Devroye, "Non-Uniform Random Variate Generation" (1986), X.6.1, cut off at 2^63. */
function drawZipf(a: f64): i64 {
  if (a >= 1025) return 1; // 2^(a - 1) would overflow
  if (a - 1 !== zipfExponent) {
    zipfExponent = a - 1;
    zipfBase = pow(2.0, zipfExponent);
    zipfLeast = pow(<f64>i64.MAX_VALUE, -zipfExponent);
  }
  while (true) {
    const u = unit<f64>();
    const v = unit<f64>();
    const x = floor(pow(u * zipfLeast + (1 - u), -1 / zipfExponent));
    if (x < 1 || x > <f64>i64.MAX_VALUE) continue;
    const t = pow(1 + 1 / x, zipfExponent);
    if ((v * x * (t - 1)) / (zipfBase - 1) <= t / zipfBase) return <i64>x;
  }
}

export function zipf(n: i32, out: usize, exponents: usize): void {
  fill1<i64>(n, out, exponents, drawZipf);
}
