// Products Q = H₀ H₁ … of reflectors. Reflector j lies in column j, from row j + `shift` down.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { cell, from, setIdentity } from './columns';
import { conj } from './field';
import { makeReflector, reflectLeft } from './reflector';

/** Reflects this many columns at a time, so that they stay in the cache. */
const PANEL = 16;

/** C ← Qᴴ C, for `count` reflectors and an m × n matrix. */
export function applyAdjoint<T>(m: i32, n: i32, count: i32, v: usize, tau: usize, c: usize): void {
  for (let j = 0; j < count; j++) {
    reflectLeft<T>(m - j, n, cell<T>(v, m, j, j), conj<T>(at<T>(tau, j)), from<T>(c, j), m);
  }
}

/** C ← Q C, for `count` reflectors and an m × n matrix. */
export function applyQ<T>(m: i32, n: i32, count: i32, v: usize, tau: usize, c: usize): void {
  for (let j = count - 1; j >= 0; j--) {
    reflectLeft<T>(m - j, n, cell<T>(v, m, j, j), at<T>(tau, j), from<T>(c, j), m);
  }
}

/** A = Q R in place, for an m × n matrix: R on and above the diagonal, the reflectors below it. */
export function factorQR<T>(m: i32, n: i32, a: usize, tau: usize): void {
  for (let start = 0; start < n; start += PANEL) {
    const stop = min(start + PANEL, n);
    applyAdjoint<T>(m, stop - start, min(start, m), a, tau, cell<T>(a, m, 0, start));
    for (let j = start; j < min(stop, m); j++) {
      const v = cell<T>(a, m, j, j);
      put<T>(tau, j, makeReflector<T>(m - j, v));
      reflectLeft<T>(m - j, stop - j - 1, v, conj<T>(at<T>(tau, j)), from<T>(v, m), m);
    }
  }
}

/** Writes the first n columns of Q, which has order m. */
export function formQ<T>(
  m: i32,
  n: i32,
  count: i32,
  shift: i32,
  v: usize,
  tau: usize,
  q: usize,
): void {
  setIdentity<T>(m, n, q);
  for (let j = count - 1; j >= 0; j--) {
    const row = j + shift;
    const corner = cell<T>(q, m, row, row);
    reflectLeft<T>(m - row, n - row, cell<T>(v, m, row, j), at<T>(tau, j), corner, m);
  }
}
