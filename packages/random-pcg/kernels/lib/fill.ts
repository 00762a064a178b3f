// The loops of the distributions: `n` draws into `out`, each with its own parameters.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';

// @inline
export function fill0<T>(n: i32, out: usize, draw: () => T): void {
  for (let i = 0; i < n; i++) put<T>(out, i, draw());
}

// @inline
export function fill1<T>(n: i32, out: usize, a: usize, draw: (a: f64) => T): void {
  for (let i = 0; i < n; i++) put<T>(out, i, draw(at<f64>(a, i)));
}

// @inline
export function fill2<T, A>(
  n: i32,
  out: usize,
  a: usize,
  b: usize,
  draw: (a: A, b: f64) => T,
): void {
  for (let i = 0; i < n; i++) put<T>(out, i, draw(at<A>(a, i), at<f64>(b, i)));
}

// @inline
export function fill3<T>(
  n: i32,
  out: usize,
  a: usize,
  b: usize,
  c: usize,
  draw: (a: T, b: T, c: T) => T,
): void {
  for (let i = 0; i < n; i++) put<T>(out, i, draw(at<T>(a, i), at<T>(b, i), at<T>(c, i)));
}
