import { at } from '../../ndarray-core/kernels/lib/vector';

/** Adds each term but NaN to the Kahan sum of its group: two float64s, the sum and its error. */
export function addTerms(n: i32, totals: usize, codes: usize, terms: usize): void {
  for (let i = 0; i < n; i++) {
    const value = at<f64>(terms, i);
    if (value !== value) continue;
    const total = totals + (at<usize>(codes, i) << 4);
    const before = load<f64>(total);
    const term = value - load<f64>(total, 8);
    const sum = before + term;
    const error = sum - before - term;
    store<f64>(total, sum);
    store<f64>(total, error, 8);
    if (!(abs<f64>(error) < Infinity)) store<f64>(total, 0, 8);
  }
}
