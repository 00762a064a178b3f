import { put } from '../../ndarray-core/kernels/lib/vector';

/** Widens the float64 pair at `extent` to hold `count` values. A NaN among them makes the first NaN. */
export function widenExtent(count: i32, values: usize, extent: usize): void {
  for (let i = count; i & 7; i++) put<f64>(values, i, load<f64>(values));
  let low = v128.load64_splat(extent);
  let high = v128.load64_splat(extent, 8);
  let invalid = i32x4.splat(0);
  for (let p = values; p < values + 8 * <usize>count; p += 64) {
    const a = v128.load(p);
    const b = v128.load(p, 16);
    const c = v128.load(p, 32);
    const d = v128.load(p, 48);
    low = f64x2.pmin(low, f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d)));
    high = f64x2.pmax(high, f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d)));
    invalid = v128.or(
      invalid,
      v128.or(v128.or(f64x2.ne(a, a), f64x2.ne(b, b)), v128.or(f64x2.ne(c, c), f64x2.ne(d, d))),
    );
  }
  const least = min(f64x2.extract_lane(low, 0), f64x2.extract_lane(low, 1));
  store<f64>(extent, v128.any_true(invalid) ? NaN : least);
  store<f64>(extent, max(f64x2.extract_lane(high, 0), f64x2.extract_lane(high, 1)), 8);
}
