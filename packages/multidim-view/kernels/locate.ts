// Turns keys into positions, one axis a call. `keys` is the address of this axis's coordinate in
// the first key, and `keyBytes` the distance to the next key. With a `weights` slot, the position
// is the lower node of the key's cell, and the weight how far along the cell the key lies; without
// one, it is the nearest node.
import { at, lowHalves, put } from '../../ndarray-core/kernels/lib/vector';

// A position is a place in the source's storage. Indices are clamped, so every partial sum is the
// place of some element, and the sign bit is free to mark a key that has missed the grid.
const MISSED: i32 = i32.MIN_VALUE;

/** Adding 1.5 × 2^52 rounds a double, ties to even, and leaves the integer in its low half. */
const ROUNDER: f64 = 6755399441055744;

// @inline
function loadPair(keys: usize, keyBytes: usize): v128 {
  return v128.load64_lane(keys + keyBytes, v128.load64_zero(keys), 1);
}

// @inline
function within(x: v128, low: v128, high: v128): v128 {
  return v128.and(f64x2.ge(x, low), f64x2.le(x, high));
}

/** Clamps to [0, most]; NaN becomes 0. */
// @inline
function clamp(u: v128, most: v128): v128 {
  return f64x2.pmin(most, f64x2.pmax(f64x2.splat(0), u));
}

/** Splits fractional indices into cells, which it returns, and weights, which it stores. */
// @inline
function split(u: v128, snap: v128, lastCell: v128, weights: usize): v128 {
  const node = f64x2.nearest(u);
  const snapped = v128.bitselect(node, u, f64x2.le(f64x2.abs(f64x2.sub(u, node)), snap));
  const cell = f64x2.pmin(lastCell, f64x2.floor(snapped));
  v128.store(weights, f64x2.sub(snapped, cell));
  return cell;
}

/**
 * An evenly spaced axis, on which index = (x - origin) × scale. An index within `snap` of a node
 * counts as that node.
 */
export function locateEven(
  n: i32,
  positions: usize,
  weights: usize,
  keys: usize,
  keyBytes: usize,
  stride: i32,
  length: i32,
  low: f64,
  high: f64,
  origin: f64,
  scale: f64,
  snap: f64,
): void {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  const origins = f64x2.splat(origin);
  const scales = f64x2.splat(scale);
  const snaps = f64x2.splat(snap);
  const lastNode = f64x2.splat(length - 1);
  const lastCell = f64x2.splat(length - 2);
  const rounder = f64x2.splat(ROUNDER);
  const strides = i32x4.splat(stride);
  const missed = i32x4.splat(MISSED);
  const lastIndex = i32x4.splat(length - 1);
  const end = positions + 4 * <usize>n;
  // With the test at the top, V8 would compute all of the above again in every turn.
  do {
    const x = loadPair(keys, keyBytes);
    const y = loadPair(keys + 2 * keyBytes, keyBytes);
    keys += 4 * keyBytes;
    const inside = lowHalves(within(x, lows, highs), within(y, lows, highs));
    let u = f64x2.mul(f64x2.sub(x, origins), scales);
    let v = f64x2.mul(f64x2.sub(y, origins), scales);
    if (weights) {
      u = split(clamp(u, lastNode), snaps, lastCell, weights);
      v = split(clamp(v, lastNode), snaps, lastCell, weights + 16);
      weights += 32;
    }
    const rounded = lowHalves(f64x2.add(u, rounder), f64x2.add(v, rounder));
    const indices = i32x4.min_s(i32x4.max_s(rounded, i32x4.splat(0)), lastIndex);
    const sum = i32x4.add(v128.load(positions), i32x4.mul(indices, strides));
    v128.store(positions, v128.or(sum, v128.andnot(missed, inside)));
    positions += 16;
  } while (positions < end);
}

/**
 * Finds, for each key, the last of `cellCount` cells that starts at or below it, or else the first.
 * All keys take each step of the binary search together, so that no load waits for another.
 */
function findCells(
  n: i32,
  cells: usize,
  keys: usize,
  keyBytes: usize,
  nodes: usize,
  cellCount: i32,
): void {
  memory.fill(cells, 0, 4 * <usize>n);
  for (let left = cellCount; left > 1; left -= left >> 1) {
    const half = left >> 1;
    for (let i = 0, key = keys; i < n; i++, key += keyBytes) {
      const cell = at<i32>(cells, i);
      put<i32>(cells, i, cell + (half & -i32(at<f64>(nodes, cell + half) <= load<f64>(key))));
    }
  }
}

/**
 * An axis with ascending `nodes`. A weight leaves [0, 1] beyond the ends, and a key halfway between
 * two nodes is nearest to the lower. `cells` is a slot to work in.
 */
export function locateUneven(
  n: i32,
  positions: usize,
  weights: usize,
  keys: usize,
  keyBytes: usize,
  stride: i32,
  length: i32,
  low: f64,
  high: f64,
  nodes: usize,
  cells: usize,
): void {
  findCells(n, cells, keys, keyBytes, nodes, length - 1);
  for (let i = 0; i < n; i++, keys += keyBytes) {
    const x = load<f64>(keys);
    let index = at<i32>(cells, i);
    if (length > 1) {
      const lower = at<f64>(nodes, index);
      const weight = (x - lower) / (at<f64>(nodes, index + 1) - lower);
      if (weights) put<f64>(weights, i, weight);
      else index += i32(weight > 0.5);
    }
    const inside = i32(x >= low) & i32(x <= high);
    put<i32>(positions, i, (at<i32>(positions, i) + index * stride) | (MISSED & (inside - 1)));
  }
}

/**
 * Clears the marks from finished positions. Writes a boolean for each key to `valid`, lists the
 * numbers of the marked keys, counted from `first`, in `misses`, and returns how many those are.
 */
export function sift(n: i32, positions: usize, valid: usize, misses: usize, first: i32): i32 {
  let count = 0;
  memory.fill(valid, 1, n);
  for (let start = 0; start < n; start += 4) {
    if (!i32x4.bitmask(v128.load(positions + 4 * <usize>start))) continue;
    for (let i = start, end = min(n, start + 4); i < end; i++) {
      const position = at<i32>(positions, i);
      put<i32>(positions, i, position & ~MISSED);
      put<u8>(valid, i, u8(position >= 0));
      put<i32>(misses, count, first + i);
      count += i32(position < 0);
    }
  }
  return count;
}
