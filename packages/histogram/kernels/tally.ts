// Adds a block of samples to the totals at their int32 places.
import { at } from '../../ndarray-core/kernels/lib/vector';

// @inline
function addAt<T>(totals: usize, place: u32, term: T): void {
  const total = totals + place * sizeof<T>();
  store<T>(total, load<T>(total) + term);
}

/** Places are loaded ahead of the stores, so that no load of one waits for a store. */
export function count(n: i32, totals: usize, places: usize, _weights: usize): void {
  const end = places + 4 * <usize>n;
  let p = places;
  for (; p + 32 <= end; p += 32) {
    const a = load<u32>(p);
    const b = load<u32>(p, 4);
    const c = load<u32>(p, 8);
    const d = load<u32>(p, 12);
    const e = load<u32>(p, 16);
    const f = load<u32>(p, 20);
    const g = load<u32>(p, 24);
    const h = load<u32>(p, 28);
    addAt<i32>(totals, a, 1);
    addAt<i32>(totals, b, 1);
    addAt<i32>(totals, c, 1);
    addAt<i32>(totals, d, 1);
    addAt<i32>(totals, e, 1);
    addAt<i32>(totals, f, 1);
    addAt<i32>(totals, g, 1);
    addAt<i32>(totals, h, 1);
  }
  for (; p < end; p += 4) addAt<i32>(totals, load<u32>(p), 1);
}

export function addFloats(n: i32, totals: usize, places: usize, weights: usize): void {
  for (let i = 0; i < n; i++) addAt<f64>(totals, at<u32>(places, i), at<f64>(weights, i));
}

export function addIntegers(n: i32, totals: usize, places: usize, weights: usize): void {
  for (let i = 0; i < n; i++) addAt<i64>(totals, at<u32>(places, i), at<i64>(weights, i));
}
