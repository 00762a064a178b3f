// Adds terms into a copy of an array's storage, for real dtypes of four and eight bytes.
import { FLOAT32, FLOAT64, INT64 } from '../../ndarray-core/kernels/lib/dispatch';
import { at } from '../../ndarray-core/kernels/lib/vector';

// @inline
function addTo<T>(base: usize, position: usize, term: T): void {
  const sum = base + position * sizeof<T>();
  store<T>(sum, load<T>(sum) + term);
}

function addAs<T>(n: i32, base: usize, positions: usize, terms: usize): void {
  for (; n >= 4; n -= 4, positions += 16, terms += 4 * sizeof<T>()) {
    addTo<T>(base, load<usize>(positions), load<T>(terms));
    addTo<T>(base, load<usize>(positions, 4), load<T>(terms, sizeof<T>()));
    addTo<T>(base, load<usize>(positions, 8), load<T>(terms, 2 * sizeof<T>()));
    addTo<T>(base, load<usize>(positions, 12), load<T>(terms, 3 * sizeof<T>()));
  }
  for (let i = 0; i < n; i++) addTo<T>(base, at<usize>(positions, i), at<T>(terms, i));
}

/** base[positions[i]] += terms[i], in order. */
export function addTerms(type: i32, n: i32, base: usize, positions: usize, terms: usize): void {
  if (type === FLOAT64) addAs<f64>(n, base, positions, terms);
  else if (type === FLOAT32) addAs<f32>(n, base, positions, terms);
  else if (type >= INT64) addAs<i64>(n, base, positions, terms);
  else addAs<i32>(n, base, positions, terms);
}

function areFiniteAs<T>(n: i32, sums: usize): bool {
  for (let i = 0; i < n; i++) if (!isFinite<T>(at<T>(sums, i))) return false;
  return true;
}

export function areFinite(type: i32, n: i32, sums: usize): bool {
  if (type === FLOAT64) return areFiniteAs<f64>(n, sums);
  return type !== FLOAT32 || areFiniteAs<f32>(n, sums);
}
