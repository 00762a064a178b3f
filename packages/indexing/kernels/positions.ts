// Turns keys and masks into int32 positions. Loops run past `n` into the padding of their slots.
import { at, lowHalves, put } from '../../ndarray-core/kernels/lib/vector';
import { firstOutside } from './lib/first-outside';

/** The usual case, eight keys a turn. It tells whether all lay in [0, length) as they stood. */
function narrowPlainly(n: i32, out: usize, keys: usize, length: i32): bool {
  for (let i = n; i & 7; i++) put<i64>(keys, i, 0);
  let highest = i32x4.splat(0);
  for (const end = keys + 8 * <usize>n; keys < end; keys += 64, out += 32) {
    const a = v128.load(keys);
    const b = v128.load(keys, 16);
    const c = v128.load(keys, 32);
    const d = v128.load(keys, 48);
    highest = i32x4.max_u(highest, i32x4.max_u(i32x4.max_u(a, b), i32x4.max_u(c, d)));
    v128.store(out, lowHalves(a, b));
    v128.store(out, lowHalves(c, d), 16);
  }
  return max<u64>(i64x2.extract_lane(highest, 0), i64x2.extract_lane(highest, 1)) < <u64>length;
}

function narrowAs<T>(n: i32, out: usize, keys: usize, length: i32, fromEnd: bool): i32 {
  for (let i = n; i & 3; i++) put<T>(keys, i, 0);
  const shift = i32x4.splat(fromEnd ? length : 0);
  let highest = i32x4.splat(0);
  let wide = i32x4.splat(0);
  for (let i: usize = 0, end = (<usize>n) << 2; i < end; i += 16) {
    let key: v128;
    if (sizeof<T>() === 8) {
      const a = v128.load(keys + 2 * i);
      const b = v128.load(keys + 2 * i, 16);
      key = lowHalves(a, b);
      // A key fits 32 bits if its high half only repeats the sign of its low half.
      wide = v128.or(wide, v128.xor(v128.shuffle<i32>(a, b, 1, 3, 5, 7), i32x4.shr_s(key, 31)));
    } else key = v128.load(keys + i);
    key = i32x4.add(key, v128.and(i32x4.shr_s(key, 31), shift));
    highest = i32x4.max_u(highest, key);
    v128.store(out + i, key);
  }
  if (!v128.any_true(v128.or(wide, i32x4.ge_u(highest, i32x4.splat(length))))) return -1;
  return firstOutside<T>(n, keys, <T>(fromEnd ? -length : 0), <T>length);
}

/**
 * Writes keys of `width` bytes as int32 in [0, length); if `fromEnd`, negative ones count back from
 * `length`. Returns the place of the first key out of range, or -1.
 */
export function narrow(
  width: i32,
  n: i32,
  out: usize,
  keys: usize,
  length: i32,
  fromEnd: bool,
): i32 {
  if (width === 4) return narrowAs<i32>(n, out, keys, length, fromEnd);
  if (narrowPlainly(n, out, keys, length)) return -1;
  return narrowAs<i64>(n, out, keys, length, fromEnd);
}

/** out[i] = start + i */
export function countUp(n: i32, out: usize, start: i32): void {
  const four = i32x4.splat(4);
  let next = i32x4.add(i32x4.splat(start), i32x4(0, 1, 2, 3));
  for (let i: usize = 0, end = (<usize>n) << 2; i < end; i += 16) {
    v128.store(out + i, next);
    next = i32x4.add(next, four);
  }
}

/** out[i] = onto[i] + index[i] * stride */
export function addScaled(n: i32, out: usize, onto: usize, index: usize, stride: i32): void {
  const step = i32x4.splat(stride);
  for (let i: usize = 0, end = (<usize>n) << 2; i < end; i += 16) {
    v128.store(out + i, i32x4.add(v128.load(onto + i), i32x4.mul(v128.load(index + i), step)));
  }
}

/**
 * quotient[i], remainder[i] = divmod(index[i], length), for indices below 2^31. It multiplies by a
 * rounded-up reciprocal, which is exact: Granlund and Montgomery, "Division by invariant integers
 * using multiplication" (1994).
 */
export function divide(n: i32, quotient: usize, remainder: usize, index: usize, length: i32): void {
  const shift = 63 - clz<i32>(length - 1);
  const reciprocal = i32x4.splat(<i32>((((<u64>1) << shift) + <u64>length - 1) / <u64>length));
  const divisor = i32x4.splat(length);
  for (let i: usize = 0, end = (<usize>n) << 2; i < end; i += 16) {
    const x = v128.load(index + i);
    const whole = lowHalves(
      i64x2.shr_u(i64x2.extmul_low_i32x4_u(x, reciprocal), shift),
      i64x2.shr_u(i64x2.extmul_high_i32x4_u(x, reciprocal), shift),
    );
    v128.store(quotient + i, whole);
    v128.store(remainder + i, i32x4.sub(x, i32x4.mul(whole, divisor)));
  }
}

/** out[i * width + j] = starts[i] + offsets[j]. It may write three more. */
export function expandRows(n: i32, out: usize, starts: usize, offsets: usize, width: i32): void {
  const bytes = (<usize>width) << 2;
  for (let i = 0; i < n; i++, out += bytes) {
    const start = i32x4.splat(at<i32>(starts, i));
    for (let j: usize = 0; j < bytes; j += 16) {
      v128.store(out + j, i32x4.add(start, v128.load(offsets + j)));
    }
  }
}

/** For each four bits, the places of the set ones, as a vector of int32. */
const SET_BITS = memory.data(16 * 16, 16);
for (let bits = 0; bits < 16; bits++) {
  for (let rest = bits, lane = 0; rest; rest &= rest - 1, lane++) {
    put<i32>(SET_BITS, 4 * bits + lane, ctz<i32>(rest));
  }
}

/** One bit for each of the 16 booleans from `i` on, leaving out those from `n` on. */
// @inline
function bitsAt(mask: usize, i: i32, n: i32): i32 {
  const clear = i8x16.bitmask(i8x16.eq(v128.load(mask + <usize>i), i8x16.splat(0)));
  return ~clear & ((1 << min<i32>(n - i, 16)) - 1);
}

export function countTrue(n: i32, mask: usize): i32 {
  let count = 0;
  for (let i = 0; i < n; i += 16) count += popcnt<i32>(bitsAt(mask, i, n));
  return count;
}

// @inline
function appendSetBits(out: usize, bits: i32, first: v128): usize {
  v128.store(out, i32x4.add(first, v128.load(SET_BITS + ((<usize>bits) << 4))));
  return out + ((<usize>popcnt<i32>(bits)) << 2);
}

/** Lists start + i for each true mask[i], and returns their number. It may write four more. */
export function listTrue(n: i32, out: usize, mask: usize, start: i32): i32 {
  const four = i32x4.splat(4);
  let next = out;
  for (let i = 0; i < n; i += 16) {
    const bits = bitsAt(mask, i, n);
    if (bits === 0) continue;
    let first = i32x4.splat(start + i);
    next = appendSetBits(next, bits & 15, first);
    first = i32x4.add(first, four);
    next = appendSetBits(next, (bits >> 4) & 15, first);
    first = i32x4.add(first, four);
    next = appendSetBits(next, (bits >> 8) & 15, first);
    next = appendSetBits(next, bits >> 12, i32x4.add(first, four));
  }
  return <i32>((next - out) >> 2);
}
