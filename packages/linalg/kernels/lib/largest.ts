/** The largest absolute value of `n` floats; NaN if there is one among them. */
export function largest<T>(n: i32, x: usize): f64 {
  const bytes = <usize>n * sizeof<T>();
  let tops = i32x4.splat(0);
  let unordered = tops;
  let i: usize = 0;
  for (; i + 32 <= bytes; i += 32) {
    const first = v128.abs<T>(v128.load(x + i));
    const second = v128.abs<T>(v128.load(x + i, 16));
    const sum = v128.add<T>(first, second);
    tops = v128.pmax<T>(tops, v128.pmax<T>(first, second));
    unordered = v128.or(unordered, v128.ne<T>(sum, sum));
  }
  if (v128.any_true(unordered)) return NaN;
  let top = max<T>(v128.extract_lane<T>(tops, 0), v128.extract_lane<T>(tops, 1));
  if (sizeof<T>() === 4) {
    top = max<T>(top, max<T>(v128.extract_lane<T>(tops, 2), v128.extract_lane<T>(tops, 3)));
  }
  for (; i < bytes; i += sizeof<T>()) top = max<T>(top, abs<T>(load<T>(x + i)));
  return <f64>top;
}
