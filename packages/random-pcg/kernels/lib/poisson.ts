import { exp, floorToInteger, log } from './elementary';
import { logFactorialBySeries } from './log-factorial';
import { unit } from './source';

// Draws mostly repeat their parameter, so the one costly function of it is kept.
let lastLambda: f64 = NaN;
let expOfMinusLambda: f64 = NaN;

/** Counts uniforms until their product falls to exp(-lambda): Knuth, TAOCP vol. 2, 3.4.1. */
function byProduct(lambda: f64): i64 {
  if (lambda !== lastLambda) {
    lastLambda = lambda;
    expOfMinusLambda = exp(-lambda);
  }
  let count: i64 = 0;
  for (let product = unit<f64>(); product > expOfMinusLambda; product *= unit<f64>()) count++;
  return count;
}

/**
 * PTRS, from W. Hörmann, "The Transformed Rejection Method for Generating Poisson Random
 * Variables" (1993).
 */
function byTransformedRejection(lambda: f64): i64 {
  const b = 0.931 + 2.53 * sqrt(lambda);
  const a = -0.059 + 0.02483 * b;
  const squeeze = 0.9277 - 3.6224 / (b - 2);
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

export function drawPoisson(lambda: f64): i64 {
  if (lambda === 0) return 0;
  return lambda >= 10 ? byTransformedRejection(lambda) : byProduct(lambda);
}
