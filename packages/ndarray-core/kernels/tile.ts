// What reductions do to a tile before and after they fold it.
import { And } from './lib/arithmetic-ops';
import { COMPLEX64, FLOAT16, overFloats, the } from './lib/dispatch';
import { Binary } from './lib/elementwise';
import { Predicate } from './lib/predicate';
import { at, put } from './lib/vector';

/** For each byte of a vector, the index of the element of `itemsize` bytes that it belongs to. */
// @inline
function elementOfByte(itemsize: i32): v128 {
  return i8x16.shr_u(
    i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
    ctz<i32>(itemsize),
  );
}

/** A vector full of the element at `value`. */
// @inline
function splat(itemsize: i32, value: usize): v128 {
  return i8x16.swizzle(
    v128.load(value),
    v128.and(elementOfByte(1), i8x16.splat(<i8>(itemsize - 1))),
  );
}

/** Makes a tile in which each line repeats its element of `values`. */
export function spread(
  itemsize: i32,
  groups: i32,
  rows: i32,
  width: i32,
  out: usize,
  values: usize,
): void {
  const pitch = <usize>(width * itemsize);
  const span = <usize>rows * pitch;
  for (let group: usize = 0; group < <usize>groups; group++) {
    const from = values + group * pitch;
    const end = out + (group + 1) * span;
    if (width === 1) {
      const x = splat(itemsize, from);
      for (let p = end - span; p < end; p += 16) v128.store(p, x);
    } else {
      for (let p = end - span; p < end; p += pitch) {
        for (let i: usize = 0; i < pitch; i += 16) v128.store(p + i, v128.load(from + i));
      }
    }
  }
}

/** Sets each of `n` values whose `mask` is false to the element at `filler`. */
export function blank(itemsize: i32, n: i32, values: usize, mask: usize, filler: usize): void {
  const fill = splat(itemsize, filler);
  const elements = elementOfByte(itemsize);
  const step = <usize>(16 / itemsize);
  for (let p = values, m = mask, end = mask + <usize>n; m < end; p += 16, m += step) {
    const dropped = i8x16.eq(i8x16.swizzle(v128.load(m), elements), i8x16.splat(0));
    v128.store(p, v128.bitselect(fill, v128.load(p), dropped));
  }
}

class IsNumber {
  /** An integer `T` holds the bits of a float16. */
  // @inline
  test<T>(a: v128, _b: v128): v128 {
    if (isFloat<T>()) return v128.eq<T>(a, a);
    else return i16x8.le_s(v128.and(a, i16x8.splat(0x7fff)), i16x8.splat(0x7c00));
  }
}

/**
 * Marks in `out` which of `n` floats or complex numbers are not NaN and, unless `mask` is 0, are
 * true in it. For complex numbers `out` needs room for `2n`.
 */
export function markNumbers(type: i32, n: i32, out: usize, values: usize, mask: usize): void {
  if (type === FLOAT16) the<Predicate<IsNumber>>().run<u16>(false, n, out, values, values);
  else
    overFloats<Predicate<IsNumber>>(type, false, type < COMPLEX64 ? n : 2 * n, out, values, values);
  if (type >= COMPLEX64) for (let i = 0; i < n; i++) put<bool>(out, i, at<u16>(out, i) === 0x0101);
  if (mask !== 0) the<Binary<And>>().run<u8>(false, n, out, out, mask);
}

// @inline
function countTrue(mask: usize, n: i32): i32 {
  const end = mask + <usize>n;
  let count: u64 = 0;
  let p = mask;
  // Four words of booleans, shifted apart, share one population count.
  for (; p + 32 <= end; p += 32) {
    count += popcnt<u64>(
      load<u64>(p) | (load<u64>(p, 8) << 1) | (load<u64>(p, 16) << 2) | (load<u64>(p, 24) << 3),
    );
  }
  for (; p < end; p++) count += load<u8>(p);
  return <i32>count;
}

/** Adds the number of true elements in each line of `mask` to the int32 `counts`. */
export function tally(groups: i32, rows: i32, width: i32, counts: usize, mask: usize): void {
  for (let group = 0; group < groups; group++) {
    const to = counts + 4 * <usize>(group * width);
    const from = mask + <usize>(group * rows * width);
    if (width === 1) {
      store<i32>(to, load<i32>(to) + countTrue(from, rows));
      continue;
    }
    for (let column = 0; column < width; column += 4) {
      let count = i32x4.splat(0);
      for (let row = 0, p = from + column; row < rows; row++, p += width) {
        count = i32x4.add(count, i32x4.extend_low_i16x8_u(v128.load8x8_u(p)));
      }
      const inRow = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(width - column));
      v128.store(to + 4 * column, i32x4.add(v128.load(to + 4 * column), v128.and(count, inRow)));
    }
  }
}

class SquaredDifference {
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    const difference = v128.sub<T>(a, b);
    return v128.mul<T>(difference, difference);
  }
}

/** (a − b)², on `n` floats, or on both parts of `n` complex numbers. */
export function squaredDifference(type: i32, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Binary<SquaredDifference>>(
    type,
    false,
    type < COMPLEX64 ? n : 2 * n,
    out,
    a,
    b,
  );
}

/** Replaces `n` float64, none negative, with their square roots. */
export function root(n: i32, values: usize): void {
  for (let p = values, end = values + 8 * <usize>n; p < end; p += 16) {
    v128.store(p, f64x2.sqrt(v128.load(p)));
  }
}
