// Reductions that may combine elements in any order. Each reduces the lines of the tile `a` to `out`.
import {
  BOOL,
  COMPLEX64,
  FLOAT32,
  INT8,
  INT16,
  INT32,
  overFloats,
  overLanes,
  UINT16,
  UINT32,
} from './lib/dispatch';
import { FoldComplex } from './lib/fold-complex';
import { Locate } from './lib/fold-locate';
import { Fold } from './lib/fold-loop';
import { Extreme, ExtremeNumber, Greatest, Least, Sum } from './lib/fold-ops';
import { sumRuns } from './lib/sum-narrow';
import { describeTile } from './lib/tile';

function extreme<Order>(
  type: i32,
  skipNaN: bool,
  width: i32,
  out: usize,
  a: usize,
  tile: usize,
): i32 {
  if (type >= COMPLEX64) return overFloats<FoldComplex<Order>>(type, skipNaN, width, out, a, tile);
  if (skipNaN && type >= FLOAT32) {
    return overFloats<Fold<ExtremeNumber<Order>>>(type, false, width, out, a, tile);
  }
  return overLanes<Fold<Extreme<Order>>>(type, false, width, out, a, tile);
}

export function sum(type: i32, groups: i32, rows: i32, width: i32, out: usize, a: usize): i32 {
  if (type === BOOL) return max(type, groups, rows, width, out, a);
  return overLanes<Fold<Sum>>(type, false, width, out, a, describeTile(groups, rows));
}

/** Sums a tile of width 1 of booleans or integers of up to 32 bits, to int64 or to float64. */
export function sumNarrow(
  type: i32,
  asFloat: bool,
  groups: i32,
  rows: i32,
  out: usize,
  a: usize,
): void {
  if (type === INT8) sumRuns<i8>(asFloat, groups, rows, out, a);
  else if (type === INT16) sumRuns<i16>(asFloat, groups, rows, out, a);
  else if (type === UINT16) sumRuns<u16>(asFloat, groups, rows, out, a);
  else if (type === INT32) sumRuns<i32>(asFloat, groups, rows, out, a);
  else if (type === UINT32) sumRuns<u32>(asFloat, groups, rows, out, a);
  else sumRuns<u8>(asFloat, groups, rows, out, a);
}

export function min(type: i32, groups: i32, rows: i32, width: i32, out: usize, a: usize): i32 {
  return extreme<Least>(type, false, width, out, a, describeTile(groups, rows));
}

export function max(type: i32, groups: i32, rows: i32, width: i32, out: usize, a: usize): i32 {
  return extreme<Greatest>(type, false, width, out, a, describeTile(groups, rows));
}

export function nanmin(type: i32, groups: i32, rows: i32, width: i32, out: usize, a: usize): i32 {
  return extreme<Least>(type, true, width, out, a, describeTile(groups, rows));
}

export function nanmax(type: i32, groups: i32, rows: i32, width: i32, out: usize, a: usize): i32 {
  return extreme<Greatest>(type, true, width, out, a, describeTile(groups, rows));
}

/** Notes in `out` the row of each extreme that this tile has changed: see `Locate`. */
export function locate(
  type: i32,
  groups: i32,
  rows: i32,
  width: i32,
  out: usize,
  a: usize,
  first: i32,
  extremes: usize,
): void {
  const tile = describeTile(groups, rows, first, extremes);
  if (type >= COMPLEX64) overFloats<Locate>(type, true, width, out, a, tile);
  else overLanes<Locate>(type, false, width, out, a, tile);
}
