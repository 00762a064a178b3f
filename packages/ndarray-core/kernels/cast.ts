// What readers and writers do to a block: the direct casts, through which `src/engine/cast.ts`
// routes every other pair, and picking spaced elements.
import {
  Extend,
  FromFloat16,
  storeEight,
  ToFloat16,
  ToFloat32,
  ToFloat64,
  Wrap,
} from './lib/cast-steps';
import {
  BOOL,
  COMPLEX64,
  COMPLEX128,
  FLOAT16,
  FLOAT32,
  FLOAT64,
  INT8,
  INT16,
  INT32,
  INT64,
  overLanes,
  the,
  UINT16,
  UINT32,
  UINT64,
} from './lib/dispatch';
import { INVALID, isTiny, nonFinite, OVERFLOW, UNDERFLOW } from './lib/flags';
import { NonZero, Predicate } from './lib/predicate';
import { at, lowHalves, put } from './lib/vector';

const ITEMSIZES = memory.data<u8>([1, 1, 1, 2, 2, 4, 4, 8, 8, 2, 4, 8, 8, 16]);

/** 1.5 × 2^52, with 2^31 added and without, as vectors. */
const SHIFTERS = memory.data<f64>(
  [6755401588539392, 6755401588539392, 6755399441055744, 6755399441055744],
  16,
);

function convert<From, To, Step>(n: i32, out: usize, a: usize): i32 {
  for (let i: usize = 0; i < <usize>n; i += 4) {
    the<Step>().step(out + i * sizeof<To>(), a + i * sizeof<From>());
  }
  return 0;
}

/** As on x86-64, a value that does not fit is invalid and gives the lowest signed integer. */
function truncateOneByOne<From, To>(n: i32, out: usize, a: usize): i32 {
  const half: f64 = sizeof<To>() === 4 ? 2147483648.0 : 9223372036854775808.0;
  let flags = 0;
  for (let i = 0; i < n; i++) {
    const x = trunc<f64>(at<From>(a, i));
    if (x >= -half && x < (isSigned<To>() ? half : 2 * half)) {
      put<To>(out, i, x < 0 ? <To>(<i64>x) : <To>x);
    } else {
      put<To>(out, i, !isSigned<To>() && x > 0 ? 0 : <To>(<i64>-half));
      flags = INVALID;
    }
  }
  return flags;
}

/**
 * Adding 1.5 × 2^52 leaves an integer of up to 51 bits in the low bits of the sum. A value fits if it
 * leaves the exponent as it was, or, with 2^31 added for an int32, the whole high half.
 */
function truncate<To>(n: i32, out: usize, a: usize): i32 {
  const shifter = v128.load(SHIFTERS + (sizeof<To>() === 4 ? 0 : 16));
  const end = a + 8 * <usize>n;
  let changed = i64x2.splat(0);
  for (let from = a, to = out; from < end; from += 32, to += 4 * sizeof<To>()) {
    const s0 = f64x2.add(f64x2.trunc(v128.load(from)), shifter);
    const s1 = f64x2.add(f64x2.trunc(v128.load(from, 16)), shifter);
    changed = v128.or(changed, v128.or(v128.xor(s0, shifter), v128.xor(s1, shifter)));
    if (sizeof<To>() === 4)
      v128.store(to, lowHalves(i64x2.sub(s0, shifter), i64x2.sub(s1, shifter)));
    else storeEight(to, i64x2.sub(s0, shifter), i64x2.sub(s1, shifter));
  }
  const fits = !v128.any_true(i64x2.shr_u(changed, sizeof<To>() === 4 ? 32 : 52));
  return fits ? 0 : truncateOneByOne<f64, To>(n, out, a);
}

function truncateFloat32(n: i32, out: usize, a: usize): i32 {
  let largest = f32x4.splat(0);
  for (let i: usize = 0; i < 4 * <usize>n; i += 16) {
    const x = v128.load(a + i);
    v128.store(out + i, i32x4.trunc_sat_f32x4_s(x));
    // The magnitudes of floats, NaN's included, are in the order of their bits.
    largest = i32x4.max_s(largest, f32x4.abs(x));
  }
  const fits = i32x4.all_true(f32x4.lt(largest, f32x4.splat(2147483648.0)));
  return fits ? 0 : truncateOneByOne<f32, i32>(n, out, a);
}

function roundToFloat32(under: bool, n: i32, out: usize, a: usize): i32 {
  let seen = i32x4.splat(0);
  for (let i: usize = 0; i < 4 * <usize>n; i += 16) {
    const low = f32x4.demote_f64x2_zero(v128.load(a + 2 * i));
    const high = f32x4.demote_f64x2_zero(v128.load(a + 2 * i, 16));
    const four = v128.shuffle<i64>(low, high, 0, 2);
    v128.store(out + i, four);
    seen = v128.or(seen, nonFinite<f32>(four));
  }
  if (!under && !v128.any_true(seen)) return 0;
  let flags = 0;
  for (let i = 0; i < n; i++) {
    const result = at<f32>(out, i);
    if (isFinite<f64>(at<f64>(a, i)) && !isFinite<f32>(result)) flags |= OVERFLOW;
    if (under && isTiny<f32>(result) && <f64>result !== at<f64>(a, i)) flags |= UNDERFLOW;
  }
  return flags;
}

function roundToFloat16(under: bool, n: i32, out: usize, a: usize): i32 {
  convert<f64, u16, ToFloat16>(n, out, a);
  let flags = 0;
  for (let i = 0; i < n; i++) {
    const x = abs<f64>(at<f64>(a, i));
    if (x >= 65520 && x < Infinity) flags |= OVERFLOW;
    if (under) {
      const steps = x * 16777216;
      if (steps < 1024 && steps !== floor<f64>(steps)) flags |= UNDERFLOW;
    }
  }
  return flags;
}

function castComplex<T>(from: i32, to: i32, n: i32, out: usize, a: usize): i32 {
  for (let i = 0; i < n; i++) {
    if (from < COMPLEX64) {
      put<T>(out, 2 * i, at<T>(a, i));
      put<T>(out, 2 * i + 1, 0);
    } else if (to === BOOL) {
      put<bool>(out, i, at<T>(a, 2 * i) !== 0 || at<T>(a, 2 * i + 1) !== 0);
    } else {
      put<T>(out, i, at<T>(a, 2 * i));
    }
  }
  return 0;
}

function fromFloat64(to: i32, under: bool, n: i32, out: usize, a: usize): i32 {
  if (to === FLOAT32) return roundToFloat32(under, n, out, a);
  if (to === FLOAT16) return roundToFloat16(under, n, out, a);
  if (to === INT32) return truncate<i32>(n, out, a);
  return to === INT64 ? truncate<i64>(n, out, a) : truncate<u64>(n, out, a);
}

function toFloat(from: i32, to: i32, n: i32, out: usize, a: usize): i32 {
  if (to === FLOAT32) {
    if (from === FLOAT16) return convert<u16, f32, FromFloat16>(n, out, a);
    if (from === INT32) return convert<i32, f32, ToFloat32<i32>>(n, out, a);
    if (from === INT64) return convert<i64, f32, ToFloat32<i64>>(n, out, a);
    return convert<u64, f32, ToFloat32<u64>>(n, out, a);
  }
  if (from === FLOAT32) return convert<f32, f64, ToFloat64<f32>>(n, out, a);
  if (from === INT32) return convert<i32, f64, ToFloat64<i32>>(n, out, a);
  if (from === UINT32) return convert<u32, f64, ToFloat64<u32>>(n, out, a);
  if (from === INT64) return convert<i64, f64, ToFloat64<i64>>(n, out, a);
  return convert<u64, f64, ToFloat64<u64>>(n, out, a);
}

function resizeInteger(from: i32, to: i32, n: i32, out: usize, a: usize): i32 {
  if (to < INT16) return convert<i32, i8, Wrap<i8>>(n, out, a);
  if (to < INT32) return convert<i32, i16, Wrap<i16>>(n, out, a);
  if (from === INT64 || from === UINT64) return convert<i64, i32, Wrap<i32>>(n, out, a);
  if (from === INT32) return convert<i32, i64, Extend<i32>>(n, out, a);
  if (from === UINT32) return convert<u32, i64, Extend<u32>>(n, out, a);
  if (from === INT16) return convert<i16, i32, Extend<i16>>(n, out, a);
  if (from === UINT16) return convert<u16, i32, Extend<u16>>(n, out, a);
  if (from === INT8) return convert<i8, i32, Extend<i8>>(n, out, a);
  return convert<u8, i32, Extend<u8>>(n, out, a);
}

export function cast(from: i32, to: i32, under: bool, n: i32, out: usize, a: usize): i32 {
  const itemsize = at<u8>(ITEMSIZES, from);
  const areIntegers = from < FLOAT16 && to < FLOAT16 && to !== BOOL;
  if (from === to || (areIntegers && itemsize === at<u8>(ITEMSIZES, to))) {
    memory.copy(out, a, <usize>n * itemsize);
    return 0;
  }
  if (areIntegers) return resizeInteger(from, to, n, out, a);
  if (from >= COMPLEX64 && to >= COMPLEX64) return cast(from - 2, to - 2, under, 2 * n, out, a);
  if (from === COMPLEX64 || to === COMPLEX64) return castComplex<f32>(from, to, n, out, a);
  if (from === COMPLEX128 || to === COMPLEX128) return castComplex<f64>(from, to, n, out, a);
  if (to === BOOL) return overLanes<Predicate<NonZero>>(from, false, n, out, a, a);
  if (from === FLOAT32 && to === INT32) return truncateFloat32(n, out, a);
  return from === FLOAT64 ? fromFloat64(to, under, n, out, a) : toFloat(from, to, n, out, a);
}

function pickAs<T>(n: i32, out: usize, a: usize, stride: isize): void {
  const end = out + <usize>n * sizeof<T>();
  for (let odd = n & 3; odd > 0; odd--, out += sizeof<T>(), a += stride) store<T>(out, load<T>(a));
  for (; out < end; out += 4 * sizeof<T>(), a += 4 * stride) {
    store<T>(out, load<T>(a));
    store<T>(out, load<T>(a + stride), sizeof<T>());
    store<T>(out, load<T>(a + 2 * stride), 2 * sizeof<T>());
    store<T>(out, load<T>(a + 3 * stride), 3 * sizeof<T>());
  }
}

/** Copies `n` elements of `width` bytes that lie `stride` bytes apart. It writes no more than `n`. */
export function pick(width: i32, n: i32, out: usize, a: usize, stride: isize): void {
  if (width === 1) pickAs<u8>(n, out, a, stride);
  else if (width === 2) pickAs<u16>(n, out, a, stride);
  else if (width === 4) pickAs<u32>(n, out, a, stride);
  else pickAs<u64>(n, out, a, stride);
}
