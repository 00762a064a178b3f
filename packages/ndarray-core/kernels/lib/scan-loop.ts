// Running results down each line of a tile, strictly in order. Lines continue from the carry unless
// this is their first tile, and leave their last result in it.
import { the } from './dispatch';
import { classify, isTiny, UNDERFLOW } from './flags';
import { Tile } from './tile';
import { at, put } from './vector';

/** Scans a row at a time, with an element-wise `Loop`. An element is `lanes` values of type `T`. */
export function scanRows<T, Loop>(
  under: bool,
  width: i32,
  lanes: i32,
  out: usize,
  a: usize,
  tile: Tile,
): i32 {
  const pitch = <usize>(width * lanes) * sizeof<T>();
  let flags = 0;
  let offset: usize = 0;
  for (let group = 0; group < tile.groups; group++) {
    const carry = tile.carry + <usize>group * pitch;
    if (tile.first === 0) memory.copy(out + offset, a + offset, pitch);
    else flags |= the<Loop>().run<T>(under, width, out + offset, carry, a + offset);
    for (let row = 1; row < tile.rows; row++, offset += pitch) {
      flags |= the<Loop>().run<T>(
        under,
        width,
        out + offset + pitch,
        out + offset,
        a + offset + pitch,
      );
    }
    memory.copy(carry, out + offset, pitch);
    offset += pitch;
  }
  return flags;
}

/** The flags of the steps that took a line, `a` to `end`, from the total `start` to those in `out`. */
function lineErrors<T, Op>(
  under: bool,
  start: T,
  out: usize,
  a: usize,
  end: usize,
  pitch: usize,
): i32 {
  let flags = 0;
  let total = start;
  for (let p: usize = 0; a + p < end && !isNaN<T>(total); p += pitch) {
    const x = load<T>(a + p);
    const next = load<T>(out + p);
    flags |= classify<T>(next, total, x, false);
    if (isDefined(the<Op>().underflows)) {
      if (under && isTiny<T>(next) && the<Op>().underflows<T>(next, total, x)) flags |= UNDERFLOW;
    }
    total = next;
  }
  return flags;
}

/**
 * Scans a line at a time, with the running result in a register. `Step` has `scalar<T>(a, b)`, and
 * `Op` is the element-wise operation that knows its errors.
 */
export function scanLines<T, Step, Op>(
  under: bool,
  width: i32,
  out: usize,
  a: usize,
  tile: Tile,
): i32 {
  const groups = tile.groups;
  const continues = tile.first > 0;
  const carry = tile.carry;
  const pitch = <usize>width * sizeof<T>();
  const span = <usize>tile.rows * pitch;
  let flags = 0;
  for (let group = 0, i = 0; group < groups; group++) {
    const end = <usize>(group + 1) * span;
    for (let column: usize = 0; column < pitch; column += sizeof<T>(), i++) {
      let p = end - span + column;
      let total = at<T>(carry, i);
      if (!continues) {
        total = load<T>(a + p);
        store<T>(out + p, total);
        p += pitch;
      }
      const before = total;
      for (let q = p; q < end; q += pitch) {
        total = the<Step>().scalar<T>(total, load<T>(a + q));
        store<T>(out + q, total);
      }
      // A total that is once not finite stays so.
      if (isFloat<T>()) {
        if (under || !isFinite<T>(total))
          flags |= lineErrors<T, Op>(under, before, out + p, a + p, a + end, pitch);
      }
      put<T>(carry, i, total);
    }
  }
  return flags;
}
