// Running sums and products down the lines of the tile `a`, into the tile `out`.
import { Add, Multiply, Or } from './lib/arithmetic-ops';
import { ComplexLoop } from './lib/complex-loop';
import { BOOL, COMPLEX64, overFloats, overLanes, the } from './lib/dispatch';
import { Binary } from './lib/elementwise';
import { scanLines, scanRows } from './lib/scan-loop';
import { describeTile, Tile } from './lib/tile';

/** From this width on, a row fills enough vectors to repay a call. */
const WIDE = 16;

class Plus {
  // @inline
  scalar<T>(a: T, b: T): T {
    return <T>(a + b);
  }
}

class Times {
  // @inline
  scalar<T>(a: T, b: T): T {
    return <T>(a * b);
  }
}

class Either {
  // @inline
  scalar<T>(a: T, b: T): T {
    return a | b;
  }
}

class Scan<Step, Op> {
  run<T>(under: bool, width: i32, out: usize, a: usize, address: usize): i32 {
    const tile = changetype<Tile>(address);
    if (width < WIDE) return scanLines<T, Step, Op>(under, width, out, a, tile);
    return scanRows<T, Binary<Op>>(under, width, 1, out, a, tile);
  }
}

class ScanComplexProduct {
  run<T>(under: bool, width: i32, out: usize, a: usize, tile: usize): i32 {
    return scanRows<T, ComplexLoop<Multiply>>(under, width, 2, out, a, changetype<Tile>(tile));
  }
}

export function cumsum(
  type: i32,
  under: bool,
  groups: i32,
  rows: i32,
  width: i32,
  out: usize,
  a: usize,
  first: i32,
  carry: usize,
): i32 {
  const tile = describeTile(groups, rows, first, carry);
  if (type === BOOL) return the<Scan<Either, Or>>().run<u8>(under, width, out, a, tile);
  return overLanes<Scan<Plus, Add>>(type, under, width, out, a, tile);
}

export function cumprod(
  type: i32,
  under: bool,
  groups: i32,
  rows: i32,
  width: i32,
  out: usize,
  a: usize,
  first: i32,
  carry: usize,
): i32 {
  const tile = describeTile(groups, rows, first, carry);
  if (type >= COMPLEX64) return overFloats<ScanComplexProduct>(type, under, width, out, a, tile);
  return overLanes<Scan<Times, Multiply>>(type, under, width, out, a, tile);
}
