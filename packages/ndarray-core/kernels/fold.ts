// Reductions that may combine elements in any order. Each reduces the lines of the tile `a` to `out`.
import { BOOL, COMPLEX64, FLOAT32, overFloats, overLanes } from './lib/dispatch';
import { FoldComplex } from './lib/fold-complex';
import { Locate } from './lib/fold-locate';
import { Fold } from './lib/fold-loop';
import { Extreme, ExtremeNumber, Greatest, Least, Sum } from './lib/fold-ops';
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
