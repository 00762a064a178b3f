// Vector norms of the rows of a block. A long row comes in pieces, so totals are carried in `out`.
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { from, inner } from './lib/columns';
import { modulus, re } from './lib/field';

function gather<T>(order: f64, n: i32, x: usize, carried: f64): f64 {
  if (order === 2) return carried + re<T>(inner<T>(n, x, x));
  let total = carried;
  if (order === Infinity) for (let i = 0; i < n; i++) total = max(total, modulus<T>(at<T>(x, i)));
  else if (order === -Infinity) {
    for (let i = 0; i < n; i++) total = min(total, modulus<T>(at<T>(x, i)));
  } else {
    let sum: f64 = 0;
    if (order === 1) for (let i = 0; i < n; i++) sum += modulus<T>(at<T>(x, i));
    else if (order === 0) for (let i = 0; i < n; i++) sum += modulus<T>(at<T>(x, i)) !== 0 ? 1 : 0;
    else for (let i = 0; i < n; i++) sum += NativeMath.pow(modulus<T>(at<T>(x, i)), order);
    total += sum;
  }
  return total;
}

export function begin(order: f64, rows: i32, out: usize): void {
  for (let i = 0; i < rows; i++) put<f64>(out, i, order === -Infinity ? Infinity : 0);
}

/** Takes n more elements of each row into its total. */
export function include(complex: bool, order: f64, rows: i32, n: i32, x: usize, out: usize): void {
  for (let i = 0; i < rows; i++) {
    const carried = at<f64>(out, i);
    if (complex) put<f64>(out, i, gather<v128>(order, n, from<v128>(x, i * n), carried));
    else put<f64>(out, i, gather<f64>(order, n, from<f64>(x, i * n), carried));
  }
}

/** Turns totals into norms, and tells whether a sum of powers was infinite. */
export function finish(order: f64, rows: i32, out: usize): bool {
  if (order === 0 || !isFinite(order)) return false;
  let infinite = false;
  for (let i = 0; i < rows; i++) {
    const total = at<f64>(out, i);
    if (total === Infinity) infinite = true;
    if (order !== 1) put<f64>(out, i, order === 2 ? sqrt(total) : NativeMath.pow(total, 1 / order));
  }
  return infinite;
}
