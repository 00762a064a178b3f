// log(k!) twice over: NumPy's Poisson and hypergeometric samplers round it differently, and for
// large parameters that decides which draws are accepted.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { log } from './elementary';

const HALF_LOG_TWO_PI = 0.9189385332046728;
const TABULATED = 126;
const TABLE = memory.data(8 * TABULATED, 8);

for (let k = 0, factorial = 1.0; k < TABULATED; factorial *= <f64>++k) {
  put<f64>(TABLE, k, log(factorial));
}

/** A table, then two terms of Stirling's series. */
export function logFactorial(k: i64): f64 {
  if (k < TABULATED) return at<f64>(TABLE, <i32>k);
  const x = <f64>k;
  return (x + 0.5) * log(x) - x + (HALF_LOG_TWO_PI + (1 / x) * (1.0 / 12 - 1 / (360 * x * x)));
}

/** B(2j) / (2j (2j - 1)), from S. Zhang and J. Jin, "Computation of Special Functions" (1996). */
const STIRLING = memory.data<f64>([
  8.333333333333333e-2, -2.777777777777778e-3, 7.936507936507937e-4, -5.952380952380952e-4,
  8.417508417508418e-4, -1.917526917526918e-3, 6.41025641025641e-3, -2.955065359477124e-2,
  1.796443723688307e-1, -1.3924322169059,
]);

/** Ten terms of Stirling's series for log Γ(k + 1), where they converge. */
export function logFactorialBySeries(k: i64): f64 {
  if (k < 6) return logFactorial(k);
  const x = <f64>k + 1;
  const inverseSquare = (1 / x) * (1 / x);
  let series = 0.0;
  for (let j = 9; j >= 0; j--) series = series * inverseSquare + at<f64>(STIRLING, j);
  return series / x + 0.5 * 1.8378770664093453 + (x - 0.5) * log(x) - x; // log 2π
}
