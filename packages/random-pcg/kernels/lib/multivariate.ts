// Distributions of vectors. Each export writes `rows` vectors of `k` 64-bit elements.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { drawBinomial } from './binomial';
import { drawBeta, drawGamma } from './gamma';
import { drawHypergeometric } from './hypergeometric';
import { sampleToFront } from './selection';

/** Zeroes the vectors, and returns the address of their end. */
function clear(rows: i32, k: i32, out: usize): usize {
  const bytes = <usize>(8 * rows * k);
  memory.fill(out, 0, bytes);
  return out + bytes;
}

/** Gamma variates, divided by their sum. */
export function dirichlet(rows: i32, k: i32, out: usize, alpha: usize): void {
  for (let row = out, end = clear(rows, k, out); row < end; row += 8 * k) {
    let sum = 0.0;
    for (let j = 0; j < k; j++) {
      put<f64>(row, j, drawGamma<f64>(at<f64>(alpha, j)));
      sum += at<f64>(row, j);
    }
    const inverse = 1 / sum;
    for (let j = 0; j < k; j++) put<f64>(row, j, at<f64>(row, j) * inverse);
  }
}

/**
 * Breaks beta-distributed pieces off a stick, for an `alpha` so small that all its gamma variates
 * could underflow. `tails` has room for `k` sums.
 */
export function dirichletByStick(rows: i32, k: i32, out: usize, alpha: usize, tails: usize): void {
  const end = clear(rows, k, out);
  for (let j = k - 1, sum = 0.0; j >= 0; j--) {
    sum += at<f64>(alpha, j);
    put<f64>(tails, j, sum);
  }
  if (at<f64>(tails, 0) === 0) return;
  for (let row = out; row < end; row += 8 * k) {
    let stick = 1.0;
    for (let j = 0; j < k - 1 && at<f64>(tails, j) > 0; j++) {
      const share = drawBeta(at<f64>(alpha, j), at<f64>(tails, j + 1));
      put<f64>(row, j, stick * share);
      stick *= 1 - share;
    }
    put<f64>(row, k - 1, stick);
  }
}

/** One binomial for each outcome, given those before it. Each row has its `trials` and `chances`. */
export function multinomial(rows: i32, k: i32, out: usize, trials: usize, chances: usize): void {
  clear(rows, k, out);
  for (let row = 0; row < rows; row++) {
    const last = row * k + k - 1;
    let left = at<i64>(trials, row);
    let chanceLeft = 1.0;
    for (let j = row * k; j < last && left > 0; j++) {
      const count = drawBinomial(left, at<f64>(chances, j) / chanceLeft);
      put<i64>(out, j, count);
      left -= count;
      chanceLeft -= at<f64>(chances, j);
    }
    put<i64>(out, last, left);
  }
}

function takeByMarginals(k: i32, row: usize, colors: usize, total: i64, sample: i64): void {
  let others = total;
  let left = sample;
  for (let j = 0; j < k - 1 && left > 0; j++) {
    others -= at<i64>(colors, j);
    put<i64>(row, j, drawHypergeometric(at<i64>(colors, j), others, left));
    left -= at<i64>(row, j);
  }
  put<i64>(row, k - 1, left);
}

function takeFromUrn(row: usize, urn: usize, total: i32, sample: i32): void {
  sampleToFront(sample, urn, total);
  for (let i = 0; i < sample; i++) {
    const color = at<i32>(urn, i);
    put<i64>(row, color, at<i64>(row, color) + 1);
  }
}

/**
 * Draws the smaller of the sample and the rest: from `urn`, which holds the int32 colour of every
 * item, or where that is 0, as one hypergeometric variate for each colour.
 */
export function multivariateHypergeometric(
  rows: i32,
  k: i32,
  out: usize,
  colors: usize,
  total: i32,
  sample: i32,
  urn: usize,
): void {
  const smaller = min(sample, total - sample);
  for (let row = out, end = clear(rows, k, out); row < end; row += 8 * k) {
    if (urn) takeFromUrn(row, urn, total, smaller);
    else takeByMarginals(k, row, colors, total, smaller);
    if (smaller === sample) continue;
    for (let j = 0; j < k; j++) put<i64>(row, j, at<i64>(colors, j) - at<i64>(row, j));
  }
}
