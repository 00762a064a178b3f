// V. Kachitvichyanukul and B. W. Schmeiser, "Binomial Random Variate Generation" (1988): their
// algorithms BINV and BTPE, both for p <= 1/2.
import { exp, floorToInteger, log, log1p } from './elementary';
import { unit } from './source';

// What follows from the parameters is kept until they change.
let n: i64 = -1;
let p: f64 = 0;
let q: f64 = 0;
let variance: f64 = 0;

let massAtZero: f64 = 0;
let searchLimit: i64 = 0;

// BTPE's hat: a triangle around the mode, a parallelogram on each side, and two exponential tails.
let mode: i64 = 0;
let centre: f64 = 0;
let parallelogramHeight: f64 = 0;
let leftRate: f64 = 0;
let rightRate: f64 = 0;
// The areas of its parts, summed in that order. The first is also half the triangle's base.
let triangle: f64 = 0;
let toParallelograms: f64 = 0;
let toLeftTail: f64 = 0;
let toRightTail: f64 = 0;

function prepareInversion(): void {
  const mean = <f64>n * p;
  massAtZero = exp(<f64>n * log1p(-p));
  searchLimit = <i64>min(<f64>n, mean + 10 * sqrt(mean * q + 1));
}

function byInversion(): i64 {
  while (true) {
    let u = unit<f64>();
    let mass = massAtZero;
    for (let x: i64 = 0; x <= searchLimit; x++) {
      if (!(u > mass)) return x;
      u -= mass;
      mass = (<f64>(n - x) * p * mass) / (<f64>(x + 1) * q);
    }
  }
}

// @inline
function tailRate(slope: f64): f64 {
  return slope * (1 + slope / 2);
}

function prepareHat(): void {
  const peak = <f64>n * p + p;
  mode = <i64>peak;
  centre = <f64>mode + 0.5;
  triangle = floor(2.195 * sqrt(variance) - 4.6 * q) + 0.5;
  const left = centre - triangle;
  const right = centre + triangle;
  parallelogramHeight = 0.134 + 20.5 / (15.3 + <f64>mode);
  leftRate = tailRate((peak - left) / (peak - left * p));
  rightRate = tailRate((right - peak) / (right * q));
  toParallelograms = triangle * (1 + 2 * parallelogramHeight);
  toLeftTail = toParallelograms + parallelogramHeight / leftRate;
  toRightTail = toLeftTail + parallelogramHeight / rightRate;
}

/** The mass at `y` over that at the mode, by recurrence. */
function relativeMass(y: i64): f64 {
  const odds = p / q;
  const scaled = odds * <f64>(n + 1);
  let ratio = 1.0;
  for (let i = mode + 1; i <= y; i++) ratio *= scaled / <f64>i - odds;
  for (let i = y + 1; i <= mode; i++) ratio /= scaled / <f64>i - odds;
  return ratio;
}

/** The remainder of Stirling's formula. The series has 13860; NumPy 2.4's draws need its 13680. */
function stirlingRemainder(x: f64): f64 {
  const square = x * x;
  return (13680 - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320;
}

/** The logarithm of `relativeMass`, by Stirling's formula. */
function logRelativeMass(y: i64): f64 {
  const successes = <f64>y + 1;
  const failures = <f64>n - <f64>y + 1;
  const modalSuccesses = <f64>mode + 1;
  const modalFailures = <f64>n + 1 - <f64>mode;
  return (
    centre * log(modalSuccesses / successes) +
    (<f64>(n - mode) + 0.5) * log(modalFailures / failures) +
    <f64>(y - mode) * log((failures * p) / (successes * q)) +
    stirlingRemainder(modalSuccesses) +
    stirlingRemainder(modalFailures) +
    stirlingRemainder(successes) +
    stirlingRemainder(failures)
  );
}

function isUnderMass(y: i64, height: f64): bool {
  const distance = abs(y - mode);
  const k = <f64>distance;
  if (k <= 20 || k >= variance / 2 - 1) return height <= relativeMass(y);
  // The normal approximation, with a bound on its error, settles most of the rest.
  const normal = <f64>(-distance * distance) / (2 * variance);
  const error = (k / variance) * ((k * (k / 3 + 0.625) + 1.0 / 6) / variance + 0.5);
  const logHeight = log(height);
  if (logHeight < normal - error) return true;
  return !(logHeight > normal + error || logHeight > logRelativeMass(y));
}

function byRejection(): i64 {
  while (true) {
    const u = unit<f64>() * toRightTail;
    const v = unit<f64>();
    if (u <= triangle) return floorToInteger(centre - triangle * v + u);
    let x: f64;
    let height: f64;
    if (u <= toParallelograms) {
      x = centre - triangle + (u - triangle) / parallelogramHeight;
      height = v * parallelogramHeight + 1 - abs(<f64>mode - x + 0.5) / triangle;
      if (height > 1) continue;
    } else if (u <= toLeftTail) {
      x = centre - triangle + log(v) / leftRate;
      height = v * (u - toParallelograms) * leftRate;
    } else {
      x = centre + triangle - log(v) / rightRate;
      height = v * (u - toLeftTail) * rightRate;
    }
    const y = floorToInteger(x);
    if (y >= 0 && y <= n && isUnderMass(y, height)) return y;
  }
}

function rarerOutcomes(trials: i64, chance: f64): i64 {
  const few = chance * <f64>trials <= 30;
  if (trials !== n || chance !== p) {
    n = trials;
    p = chance;
    q = 1 - p;
    variance = <f64>n * p * q;
    if (few) prepareInversion();
    else prepareHat();
  }
  return few ? byInversion() : byRejection();
}

export function drawBinomial(trials: i64, chance: f64): i64 {
  if (trials === 0 || chance === 0) return 0;
  if (chance <= 0.5) return rarerOutcomes(trials, chance);
  // In `multinomial`, rounding can push a chance past 1.
  return trials - rarerOutcomes(trials, chance < 1 ? 1 - chance : 0);
}
