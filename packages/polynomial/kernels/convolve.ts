// out[i] += Σ taps[j] · signal[i + shift - j], over the j for which the signal has an element.
import { from, rescale, subtractMultiple, subtractProduct } from '../../linalg/kernels/lib/columns';
import { COMPLEX128, INT64 } from '../../ndarray-core/kernels/lib/dispatch';
import { at, put } from '../../ndarray-core/kernels/lib/vector';

/** One tap, on outputs `low` to `high - 1`, for which `signal` is aligned with `out`. */
function applyTap<T>(tap: T, low: i32, high: i32, signal: usize, out: usize): void {
  if (isInteger<T>()) {
    for (let i = low; i < high; i++) put<T>(out, i, at<T>(out, i) + tap * at<T>(signal, i));
  } else if (low < high)
    subtractMultiple<T>(high - low, tap, from<T>(signal, low), from<T>(out, low));
}

function accumulateOver<T>(
  count: i32,
  taps: usize,
  length: i32,
  signal: usize,
  shift: i32,
  n: i32,
  out: usize,
): void {
  if (!isInteger<T>()) rescale<T>(count, taps, 1, -1);
  for (let first = 0; first < count; first += 4) {
    const end = min(first + 4, count);
    // Outputs that all of four taps reach are a product with a matrix whose columns step by -1.
    const low = min(n, max(0, end - 1 - shift));
    let high = low;
    if (!isInteger<T>()) {
      high = max(low, min(n, length + first - shift));
      const corner = from<T>(signal, low + shift - first);
      subtractProduct<T>(
        high - low,
        end - first,
        corner,
        -1,
        from<T>(taps, first),
        from<T>(out, low),
      );
    }
    for (let j = first; j < end; j++) {
      const aligned = from<T>(signal, shift - j);
      const stop = min(n, length + j - shift);
      applyTap<T>(at<T>(taps, j), max(0, j - shift), min(low, stop), aligned, out);
      applyTap<T>(at<T>(taps, j), high, stop, aligned, out);
    }
  }
}

/** Adds the share of `count` taps, which are lost, to n outputs. */
export function accumulate(
  type: i32,
  count: i32,
  taps: usize,
  length: i32,
  signal: usize,
  shift: i32,
  n: i32,
  out: usize,
): void {
  if (type === INT64) accumulateOver<i64>(count, taps, length, signal, shift, n, out);
  else if (type === COMPLEX128) accumulateOver<v128>(count, taps, length, signal, shift, n, out);
  else accumulateOver<f64>(count, taps, length, signal, shift, n, out);
}
