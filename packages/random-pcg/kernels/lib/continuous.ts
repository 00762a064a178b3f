// The samplers of `src/distributions/{standard,continuous}.ts`, by the same names.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { fillLemire } from './bounded';
import { exp, log, log1p, pow } from './elementary';
import { fill0, fill1, fill2, fill3 } from './fill';
import { drawBeta, drawChisquare, drawGamma } from './gamma';
import { generate } from './pcg';
import { drawPoisson } from './poisson';
import { FLOAT32_STEP, positiveUnit, unit } from './source';
import { drawVonMises } from './von-mises';
import { Exponential, fillZiggurat, Normal, ziggurat } from './ziggurat';

export function random(n: i32, out: usize): void {
  generate<f64>(n, out);
}

export function random32(n: i32, out: usize): void {
  fillLemire<u32, u32>(n, out, 0, u32.MAX_VALUE);
  for (let to = out; to < out + 4 * <usize>n; to += 16) {
    const steps = f32x4.convert_i32x4_s(i32x4.shr_u(v128.load(to), 8));
    v128.store(to, f32x4.mul(steps, f32x4.splat(FLOAT32_STEP)));
  }
}

export function standardNormal(n: i32, out: usize): void {
  fillZiggurat<Normal>(n, out);
}

export function standardNormal32(n: i32, out: usize): void {
  fill0<f32>(n, out, () => ziggurat<Normal, f32>());
}

export function standardExponential(n: i32, out: usize): void {
  fillZiggurat<Exponential>(n, out);
}

export function standardExponential32(n: i32, out: usize): void {
  fill0<f32>(n, out, () => ziggurat<Exponential, f32>());
}

export function invertedExponential(n: i32, out: usize): void {
  random(n, out);
  fill1<f64>(n, out, out, (u) => -log1p(-u));
}

export function invertedExponential32(n: i32, out: usize): void {
  fill0<f32>(n, out, () => <f32>-log1p<f64>(-unit<f32>()));
}

export function standardGamma(n: i32, out: usize, shapes: usize): void {
  fill1<f64>(n, out, shapes, (shape) => drawGamma<f64>(shape));
}

export function standardGamma32(n: i32, out: usize, shapes: usize): void {
  fill1<f32>(n, out, shapes, (shape) => drawGamma<f32>(<f32>shape));
}

export function uniform(n: i32, out: usize, lows: usize, highs: usize): void {
  random(n, out);
  for (let i = 0; i < n; i++) {
    const low = at<f64>(lows, i);
    put<f64>(out, i, low + (at<f64>(highs, i) - low) * at<f64>(out, i));
  }
}

export function normal(n: i32, out: usize, locs: usize, scales: usize): void {
  standardNormal(n, out);
  for (let i = 0; i < n; i++) {
    put<f64>(out, i, at<f64>(locs, i) + at<f64>(scales, i) * at<f64>(out, i));
  }
}

export function lognormal(n: i32, out: usize, means: usize, sigmas: usize): void {
  normal(n, out, means, sigmas);
  fill1<f64>(n, out, out, (x) => exp(x));
}

export function exponential(n: i32, out: usize, scales: usize): void {
  standardExponential(n, out);
  for (let i = 0; i < n; i++) put<f64>(out, i, at<f64>(scales, i) * at<f64>(out, i));
}

export function rayleigh(n: i32, out: usize, scales: usize): void {
  standardExponential(n, out);
  fill2<f64, f64>(n, out, out, scales, (e, scale) => scale * sqrt(2 * e));
}

export function pareto(n: i32, out: usize, shapes: usize): void {
  standardExponential(n, out);
  fill2<f64, f64>(n, out, out, shapes, (e, a) => NativeMath.expm1(e / a));
}

export function power(n: i32, out: usize, shapes: usize): void {
  standardExponential(n, out);
  fill2<f64, f64>(n, out, out, shapes, (e, a) => pow(-NativeMath.expm1(-e), 1 / a));
}

export function weibull(n: i32, out: usize, shapes: usize): void {
  fill1<f64>(n, out, shapes, (a) => (a === 0 ? 0 : pow(ziggurat<Exponential, f64>(), 1 / a)));
}

export function laplace(n: i32, out: usize, locs: usize, scales: usize): void {
  fill2<f64, f64>(n, out, locs, scales, (loc, scale) => {
    const u = positiveUnit();
    return loc - copysign(1.0, u - 0.5) * scale * log(min(u + u, 2 - u - u));
  });
}

export function gumbel(n: i32, out: usize, locs: usize, scales: usize): void {
  fill2<f64, f64>(
    n,
    out,
    locs,
    scales,
    (loc, scale) => loc - scale * log(-log(1 - positiveUnit())),
  );
}

export function logistic(n: i32, out: usize, locs: usize, scales: usize): void {
  fill2<f64, f64>(n, out, locs, scales, (loc, scale) => {
    const u = positiveUnit();
    return loc + scale * log(u / (1 - u));
  });
}

export function triangular(n: i32, out: usize, lefts: usize, modes: usize, rights: usize): void {
  fill3<f64>(n, out, lefts, modes, rights, (left, mode, right) => {
    const base = right - left;
    const u = unit<f64>();
    if (u <= (mode - left) / base) return left + sqrt(u * ((mode - left) * base));
    return right - sqrt((1 - u) * ((right - mode) * base));
  });
}

export function standardCauchy(n: i32, out: usize): void {
  fill0<f64>(n, out, () => ziggurat<Normal, f64>() / ziggurat<Normal, f64>());
}

export function gamma(n: i32, out: usize, shapes: usize, scales: usize): void {
  fill2<f64, f64>(n, out, shapes, scales, (shape, scale) => scale * drawGamma<f64>(shape));
}

export function beta(n: i32, out: usize, a: usize, b: usize): void {
  fill2<f64, f64>(n, out, a, b, drawBeta);
}

export function chisquare(n: i32, out: usize, dfs: usize): void {
  fill1<f64>(n, out, dfs, drawChisquare);
}

function drawNoncentralChisquare(df: f64, nonc: f64): f64 {
  if (isNaN(nonc)) return NaN;
  if (nonc === 0 || !(df > 1)) return drawChisquare(df + <f64>(drawPoisson(nonc / 2) << 1));
  const central = drawChisquare(df - 1);
  const shifted = ziggurat<Normal, f64>() + sqrt(nonc);
  return central + shifted * shifted;
}

export function noncentralChisquare(n: i32, out: usize, dfs: usize, noncs: usize): void {
  fill2<f64, f64>(n, out, dfs, noncs, drawNoncentralChisquare);
}

function drawF(dfnum: f64, dfden: f64, nonc: f64): f64 {
  return (drawNoncentralChisquare(dfnum, nonc) * dfden) / (drawChisquare(dfden) * dfnum);
}

export function f(n: i32, out: usize, dfnums: usize, dfdens: usize): void {
  fill2<f64, f64>(n, out, dfnums, dfdens, (dfnum, dfden) => drawF(dfnum, dfden, 0));
}

export function noncentralF(n: i32, out: usize, dfnums: usize, dfdens: usize, noncs: usize): void {
  fill3<f64>(n, out, dfnums, dfdens, noncs, drawF);
}

export function standardT(n: i32, out: usize, dfs: usize): void {
  fill1<f64>(
    n,
    out,
    dfs,
    (df) => (sqrt(df / 2) * ziggurat<Normal, f64>()) / sqrt(drawGamma(df / 2)),
  );
}

export function vonmises(n: i32, out: usize, mus: usize, kappas: usize): void {
  fill2<f64, f64>(n, out, mus, kappas, drawVonMises);
}

/**
 * J. R. Michael, W. R. Schucany and R. W. Haas, "Generating Random Variates Using Transformations
 * with Multiple Roots" (1976).
 */
export function wald(n: i32, out: usize, means: usize, scales: usize): void {
  fill2<f64, f64>(n, out, means, scales, (mean, scale) => {
    const z = ziggurat<Normal, f64>();
    const root = mean * (1 - 2 / (1 + sqrt(1 + (4 * scale) / (mean * z * z))));
    return unit<f64>() <= mean / (mean + root) ? root : (mean * mean) / root;
  });
}
