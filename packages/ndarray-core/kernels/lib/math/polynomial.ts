// Estrin's scheme, whose chain of dependent operations is shorter than Horner's. `count` is a
// constant, so the compiler keeps only the terms that exist.
import { mulAdd } from './lanes';

// @inline
function twoTerms<T>(x: v128, table: usize, count: i32): v128 {
  const first = v128.load_splat<T>(table);
  return count < 2 ? first : mulAdd<T>(x, v128.load_splat<T>(table + sizeof<T>()), first);
}

// @inline
function fourTerms<T>(x: v128, x2: v128, table: usize, count: i32): v128 {
  const low = twoTerms<T>(x, table, count);
  return count < 3 ? low : mulAdd<T>(x2, twoTerms<T>(x, table + 2 * sizeof<T>(), count - 2), low);
}

// @inline
function eightTerms<T>(x: v128, x2: v128, x4: v128, table: usize, count: i32): v128 {
  const low = fourTerms<T>(x, x2, table, count);
  return count < 5
    ? low
    : mulAdd<T>(x4, fourTerms<T>(x, x2, table + 4 * sizeof<T>(), count - 4), low);
}

/** The polynomial with the `count` coefficients at `table`, at most 16, constant term first. */
// @inline
export function polynomial<T>(x: v128, table: usize, count: i32): v128 {
  const x2 = v128.mul<T>(x, x);
  const x4 = v128.mul<T>(x2, x2);
  const low = eightTerms<T>(x, x2, x4, table, count);
  if (count < 9) return low;
  const high = eightTerms<T>(x, x2, x4, table + 8 * sizeof<T>(), count - 8);
  return mulAdd<T>(v128.mul<T>(x4, x4), high, low);
}
