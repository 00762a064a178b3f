// Balancing of a matrix of order n: Parlett and Reinsch (1969), with the 2-norm test of James, Langou
// and Lowery (2014), as in LAPACK's xGEBAL. It changes no eigenvalue, and makes no rounding error.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { cell, euclidean, from, rescale, swap } from './columns';
import { magnitude } from './field';

// The rows and columns that `isolate` left coupled. Outside them the diagonal holds eigenvalues.
export let coupledLow = 0;
export let coupledHigh = 0;

/** Tells whether a row or column is zero within the coupled block, but for its entry k. */
function isIsolated<T>(line: usize, step: i32, k: i32): bool {
  for (let i = coupledLow; i <= coupledHigh; i++) {
    if (i !== k && magnitude<T>(at<T>(line, i * step)) !== 0) return false;
  }
  return true;
}

function permute<T>(n: i32, a: usize, i: i32, j: i32): void {
  swap<T>(n, from<T>(a, i * n), from<T>(a, j * n), 1);
  swap<T>(n, from<T>(a, i), from<T>(a, j), n);
}

/** Moves rows that show an eigenvalue to the bottom, and such columns to the left. */
export function isolate<T>(n: i32, a: usize): void {
  coupledLow = 0;
  coupledHigh = n - 1;
  for (let before = n; before !== coupledHigh; ) {
    before = coupledHigh;
    for (let i = before; i >= 0; i--) {
      if (isIsolated<T>(from<T>(a, i), n, i)) permute<T>(n, a, i, coupledHigh--);
    }
  }
  for (let before = -1; before !== coupledLow; ) {
    before = coupledLow;
    for (let j = before; j <= coupledHigh; j++) {
      if (isIsolated<T>(from<T>(a, j * n), 1, j)) permute<T>(n, a, j, coupledLow++);
    }
  }
}

/** Scales by powers of two until each row is about as long as its column. `work` holds a row. */
export function balance<T>(n: i32, a: usize, work: usize): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) put<T>(work, j, at<T>(a, i + j * n));
      let column = euclidean<T>(n, cell<T>(a, n, 0, i));
      let row = euclidean<T>(n, work);
      const before = column + row;
      if (column === 0 || row === 0 || !isFinite(before)) continue;
      let factor: f64 = 1;
      for (; column < row / 2 && factor < 1e290; factor *= 2) {
        column *= 2;
        row /= 2;
      }
      for (; column / 2 >= row && factor > 1e-290; factor /= 2) {
        column /= 2;
        row *= 2;
      }
      if (column + row >= 0.95 * before) continue;
      const diagonal = at<T>(work, i);
      rescale<T>(n, from<T>(a, i), n, 1 / factor);
      rescale<T>(n, cell<T>(a, n, 0, i), 1, factor);
      store<T>(cell<T>(a, n, i, i), diagonal);
      changed = true;
    }
  }
}
