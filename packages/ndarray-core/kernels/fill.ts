// Fills blocks of new arrays: with ramps, and with rows that are woven together.
import { at } from './lib/vector';

// A ramp is out[k] = start + (first + k) * step, for k below n. Integers wrap around.

// @inline
function rampIntegers<T>(n: i32, out: usize, first: i32, start: T, step: T): void {
  const lanes = <i32>(16 / sizeof<T>());
  for (let k = 0; k < lanes; k++) {
    store<T>(out + k * sizeof<T>(), <T>(start + <T>(first + k) * step));
  }
  const advance = v128.splat<T>(<T>(<T>lanes * step));
  let values = v128.load(out);
  for (const end = out + n * sizeof<T>(); out < end; out += 32) {
    v128.store(out, values);
    values = v128.add<T>(values, advance);
    v128.store(out, values, 16);
    values = v128.add<T>(values, advance);
  }
}

export function rampInt32(n: i32, out: usize, first: i32, start: i32, step: i32): void {
  rampIntegers<i32>(n, out, first, start, step);
}

export function rampInt64(n: i32, out: usize, first: i32, start: i64, step: i64): void {
  rampIntegers<i64>(n, out, first, start, step);
}

/** Counts in integers, because a float32 counter would stop at 2^24. */
export function rampFloat32(n: i32, out: usize, first: i32, start: f32, step: f32): void {
  const starts = f32x4.splat(start);
  const steps = f32x4.splat(step);
  let index = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  for (const end = out + n * 4; out < end; out += 16) {
    v128.store(out, f32x4.add(starts, f32x4.mul(f32x4.convert_i32x4_s(index), steps)));
    index = i32x4.add(index, i32x4.splat(4));
  }
}

export function rampFloat64(n: i32, out: usize, first: i32, start: f64, step: f64): void {
  const starts = f64x2.splat(start);
  const steps = f64x2.splat(step);
  const advance = f64x2.splat(4);
  let low = f64x2.add(f64x2.splat(first), f64x2(0, 1));
  let high = f64x2.add(f64x2.splat(first), f64x2(2, 3));
  for (const end = out + n * 8; out < end; out += 32) {
    v128.store(out, f64x2.add(starts, f64x2.mul(low, steps)));
    v128.store(out, f64x2.add(starts, f64x2.mul(high, steps)), 16);
    low = f64x2.add(low, advance);
    high = f64x2.add(high, advance);
  }
}

function weaveAs<T>(rows: i32, n: i32, out: usize, input: usize, pitch: usize): void {
  const step = <usize>rows * sizeof<T>();
  for (let row = 0; row < rows; row++) {
    const from = input + <usize>row * pitch;
    let to = out + <usize>row * sizeof<T>();
    for (let i = 0; i < n; i += 4, to += 4 * step) {
      store<T>(to, at<T>(from, i));
      store<T>(to + step, at<T>(from, i + 1));
      store<T>(to + 2 * step, at<T>(from, i + 2));
      store<T>(to + 3 * step, at<T>(from, i + 3));
    }
  }
}

/**
 * out[i * rows + row] = element `i` of that row. Rows lie `pitch` bytes apart, and have `n`
 * elements of `width` bytes; `out` needs room for `n` rounded up to 4.
 */
export function weave(width: i32, rows: i32, n: i32, out: usize, input: usize, pitch: usize): void {
  if (width === 1) weaveAs<u8>(rows, n, out, input, pitch);
  else if (width === 2) weaveAs<u16>(rows, n, out, input, pitch);
  else if (width === 4) weaveAs<u32>(rows, n, out, input, pitch);
  else if (width === 8) weaveAs<u64>(rows, n, out, input, pitch);
  else weaveAs<v128>(rows, n, out, input, pitch);
}
