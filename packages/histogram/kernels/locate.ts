// Turns values into int32 places. With n bins, place 0 is below the first edge, 1 to n are the bins,
// n + 1 is above the last edge, and n + 2 is NaN. Vector loops run past `count`, into the padding.
//
// `edges` holds n + 1 float64, of which the last is raised by one step so that its bin includes it.
// Before them lies -Infinity, and after them NaN. A value's place is the number of edges up to it.
import { at, lowHalves, put } from '../../ndarray-core/kernels/lib/vector';

/** Added to t, it leaves floor(t) + 1 in the low 20 bits of the high word, and the fraction below. */
const FIXED_POINT: f64 = 1048577;

// These are loaded, because V8 would build a constant vector anew in every turn of a loop.
const ONE = memory.data<i32>([1]);
/** The high word of 2^20, which is place 0. */
const PLACE_ZERO = memory.data<i32>([0x41300000]);

/** Where two values lie on the grid, in fixed point. It never falls as a value rises. */
// @inline
function onGrid(x: v128, start: v128, scale: v128, shifter: v128): v128 {
  return f64x2.add(f64x2.mul(f64x2.sub(x, start), scale), shifter);
}

// @inline
function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 1, 3, 5, 7);
}

/** Corrects eight places, of which one is of a NaN or of a value that may lie just below an edge. */
// @inline
function settleEight(places: usize, values: usize, cells: i32, edges: usize): void {
  for (let i = 0; i < 8; i++) {
    const x = at<f64>(values, i);
    const place = at<i32>(places, i);
    if (isNaN(x)) put<i32>(places, i, cells + 2);
    else if (edges !== 0) put<i32>(places, i, place - <i32>(x < at<f64>(edges - 8, place)));
  }
}

/**
 * Places one or more values on a grid that begins at `start` and has `scale` cells to the unit.
 * Unless `edges` is 0, the cells stand for its bins to within 2^-`bits` of a cell, and a value that
 * comes so near to an edge is compared with the true one.
 */
export function placeOnGrid(
  count: i32,
  out: usize,
  values: usize,
  start: f64,
  scale: f64,
  cells: i32,
  edges: usize,
  bits: i32,
): void {
  const from = f64x2.splat(start);
  const by = f64x2.splat(scale);
  const shifter = f64x2.splat(FIXED_POINT + 1 / <f64>(1 << bits));
  const clearance = i32x4.splat(-1 << (33 - bits));
  const bottom = v128.load32_splat(PLACE_ZERO);
  const top = i32x4.add(bottom, i32x4.splat(cells + 1));
  const end = out + 4 * <usize>count;
  let p = values;
  let to = out;
  // With the test at the top, V8 would compute all of the above again in every turn.
  do {
    const a = onGrid(v128.load(p), from, by, shifter);
    const b = onGrid(v128.load(p, 16), from, by, shifter);
    const c = onGrid(v128.load(p, 32), from, by, shifter);
    const d = onGrid(v128.load(p, 48), from, by, shifter);
    const first = highHalves(a, b);
    const second = highHalves(c, d);
    v128.store(to, i32x4.sub(i32x4.min_s(i32x4.max_s(first, bottom), top), bottom));
    v128.store(to, i32x4.sub(i32x4.min_s(i32x4.max_s(second, bottom), top), bottom), 16);
    // Read as a float32, the high word of a NaN is a NaN too.
    const both = f32x4.add(first, second);
    const nearest = i32x4.min_u(lowHalves(a, b), lowHalves(c, d));
    if (!i32x4.all_true(v128.and(v128.and(nearest, clearance), f32x4.eq(both, both)))) {
      settleEight(to, p, cells, edges);
    }
    p += 64;
    to += 32;
  } while (to < end);
}

/** Counts the entries up to `x` among the sorted ones from `start` up to `end`, plus `start`. */
// @inline
function bisect<T>(entries: usize, start: i32, end: i32, x: T): i32 {
  let place = start;
  for (let left = end - start; left > 0; left >>= 1) {
    const step = left - (left >> 1);
    place += step & -(<i32>(at<T>(entries, place + step - 1) <= x));
  }
  return place;
}

/**
 * Turns places on a grid into places among uneven edges. `firsts` counts the edges before each cell,
 * which is the answer unless the cell holds edges itself. Then the count has its bits inverted.
 */
export function refine(
  count: i32,
  places: usize,
  values: usize,
  firsts: usize,
  edges: usize,
): void {
  for (let p = places, end = places + 4 * <usize>count; p < end; p += 4) {
    const cell = firsts + 4 * load<u32>(p);
    const first = load<i32>(cell);
    store<i32>(p, first);
    if (first >= 0) continue;
    const next = load<i32>(cell, 4);
    store<i32>(
      p,
      bisect<f64>(edges, ~first, next ^ (next >> 31), load<f64>(values + 2 * (p - places))),
    );
  }
}

// @inline
function placeAs<T>(count: i32, out: usize, values: usize, edges: usize, bins: i32): void {
  const last = at<T>(edges, bins);
  for (let i = 0; i < count; i++) {
    const x = at<T>(values, i);
    put<i32>(out, i, bisect<T>(edges, 0, bins, x) + <i32>(x > last));
  }
}

/** Places 64-bit integers among plain edges of their own type. */
export function placeIntegers(
  count: i32,
  out: usize,
  values: usize,
  edges: usize,
  bins: i32,
  signed: bool,
): void {
  if (signed) placeAs<i64>(count, out, values, edges, bins);
  else placeAs<u64>(count, out, values, edges, bins);
}

/**
 * Adds an axis of `bins` bins to row-major places among `cells` cells. What lies outside on any axis
 * goes to place 0.
 */
export function addAxis(count: i32, places: usize, cells: i32, inner: usize, bins: i32): void {
  const one = v128.load32_splat(ONE);
  const outerSize = i32x4.splat(cells);
  const innerSize = i32x4.splat(bins);
  for (let i: usize = 0; i < 4 * <usize>count; i += 16) {
    const cell = i32x4.sub(v128.load(places + i), one);
    const place = v128.load(inner + i);
    const outside = v128.or(
      i32x4.ge_u(cell, outerSize),
      i32x4.ge_u(i32x4.sub(place, one), innerSize),
    );
    v128.store(places + i, v128.andnot(i32x4.add(i32x4.mul(cell, innerSize), place), outside));
  }
}
