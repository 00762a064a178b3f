// Triangular solves by columns, four at a time.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { cell, from, subtractMultiple, subtractProduct } from './columns';
import { quotient } from './field';

/** Eliminates from `y` with columns `first` to `end - 1` of a unit lower triangle of order n. */
export function forward<T>(n: i32, first: i32, end: i32, a: usize, y: usize): void {
  for (let start = first; start < end; start += 4) {
    const stop = min(start + 4, end);
    for (let j = start; j < stop - 1; j++) {
      subtractMultiple<T>(stop - j - 1, at<T>(y, j), cell<T>(a, n, j + 1, j), from<T>(y, j + 1));
    }
    const below = cell<T>(a, n, stop, start);
    subtractProduct<T>(n - stop, stop - start, below, n, from<T>(y, start), from<T>(y, stop));
  }
}

/** Solves U x = y in place, for an upper triangle of order n. */
export function backward<T>(n: i32, a: usize, height: i32, y: usize): void {
  for (let stop = n; stop > 0; stop -= 4) {
    const start = max(stop - 4, 0);
    for (let j = stop - 1; j >= start; j--) {
      const x = quotient<T>(at<T>(y, j), load<T>(cell<T>(a, height, j, j)));
      put<T>(y, j, x);
      subtractMultiple<T>(j - start, x, cell<T>(a, height, start, j), from<T>(y, start));
    }
    const above = cell<T>(a, height, 0, start);
    subtractProduct<T>(start, stop - start, above, height, from<T>(y, start), y);
  }
}
