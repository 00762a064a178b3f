import { exp, floorToInteger, log } from './elementary';
import { logFactorialBySeries } from './log-factorial';
import { unit } from './source';

// What follows from the parameter is kept until it changes.
let lambda: f64 = NaN;
let expOfMinusLambda: f64 = NaN;
let a: f64 = 0;
let b: f64 = 0;
let squeeze: f64 = 0;

function prepare(mean: f64): void {
  lambda = mean;
  if (mean >= 10) {
    b = 0.931 + 2.53 * sqrt(mean);
    a = -0.059 + 0.02483 * b;
    squeeze = 0.9277 - 3.6224 / (b - 2);
  } else expOfMinusLambda = exp(-mean);
}

/** Counts uniforms until their product falls to exp(-lambda): Knuth, TAOCP vol. 2, 3.4.1. */
function byProduct(): i64 {
  let count: i64 = 0;
  for (let product = unit<f64>(); product > expOfMinusLambda; product *= unit<f64>()) count++;
  return count;
}

/**
 * PTRS, from W. Hörmann, "The Transformed Rejection Method for Generating Poisson Random
 * Variables" (1993).
 */
function byTransformedRejection(): i64 {
  while (true) {
    const u = unit<f64>() - 0.5;
    const v = unit<f64>();
    const margin = 0.5 - abs(u);
    const k = floorToInteger(((2 * a) / margin + b) * u + lambda + 0.43);
    if (margin >= 0.07 && v <= squeeze) return k;
    if (k < 0 || (margin < 0.013 && v > margin)) continue;
    const height = log(v) + log(1.1239 + 1.1328 / (b - 3.4)) - log(a / (margin * margin) + b);
    if (height <= -lambda + <f64>k * log(lambda) - logFactorialBySeries(k)) return k;
  }
}

export function drawPoisson(mean: f64): i64 {
  if (mean === 0) return 0;
  if (mean !== lambda) prepare(mean);
  return mean >= 10 ? byTransformedRejection() : byProduct();
}
