// Reduces each line of a tile to one element. `Op` has
//
//   vector<T>(a: v128, b: v128): v128
//   settle<T>(x: v128): v128            optional: tidies a finished result
//   rounds(): void                      optional marker: on floats, the order of operands matters
//   term<T>(x: v128, offset): v128      optional: what is combined in place of the elements `x`
//   begin<T>(tile, line, isOneLine)     with `term`: announces the byte offset of the next result
//
// A lone element travels in lane 0 of a vector, whose other lanes are ignored.
import { the } from './dispatch';
import { INVALID, nonFinite, OVERFLOW } from './flags';
import { Tile } from './tile';
import { at } from './vector';

/** The longest run that is summed without being halved: NumPy's `PW_BLOCKSIZE`. */
const RUN = 128;

/** The most rows that are combined one after another. */
const STACK = 32;

// @inline
function join<T, Op>(a: v128, b: v128): v128 {
  return the<Op>().vector<T>(a, b);
}

// @inline
function term<T, Op>(x: v128, offset: usize = 0): v128 {
  return isDefined(the<Op>().term) ? the<Op>().term<T>(x, offset) : x;
}

// @inline
function begin<T, Op>(tile: usize, line: usize, isOneLine: bool): void {
  if (isDefined(the<Op>().begin)) the<Op>().begin<T>(changetype<Tile>(tile), line, isOneLine);
}

// @inline
function finish<T, Op>(out: usize, x: v128): void {
  v128.store(out, isDefined(the<Op>().settle) ? the<Op>().settle<T>(x) : x);
}

/** Combines the lanes of a vector into lane 0, neighbours first. */
// @inline
function across<T, Op>(lanes: v128): v128 {
  let x = lanes;
  if (sizeof<T>() < 2) x = join<T, Op>(x, i64x2.shr_u(x, 8));
  if (sizeof<T>() < 4) x = join<T, Op>(x, i64x2.shr_u(x, 16));
  if (sizeof<T>() < 8) x = join<T, Op>(x, v128.shuffle<i32>(x, x, 1, 0, 3, 2));
  return join<T, Op>(x, v128.shuffle<i64>(x, x, 1, 0));
}

/** Combines each lane of `a` and then of `b` with its neighbour. Narrow lanes may pair any way. */
// @inline
function neighbours<T, Op>(a: v128, b: v128): v128 {
  if (sizeof<T>() < 8) {
    return join<T, Op>(v128.shuffle<i32>(a, b, 0, 2, 4, 6), v128.shuffle<i32>(a, b, 1, 3, 5, 7));
  }
  return join<T, Op>(v128.shuffle<i64>(a, b, 0, 2), v128.shuffle<i64>(a, b, 1, 3));
}

/** The bytes of a run that are taken at a step. A float sum keeps eight partial sums, as NumPy does. */
// @inline
function stepOf<T, Op>(): usize {
  return isFloat<T>() && isDefined(the<Op>().rounds) ? 8 * sizeof<T>() : 64;
}

/** Goes on from four partial results through the elements from `from` to `end`, and combines all. */
// @inline
function resume<T, Op>(a0: v128, a1: v128, a2: v128, a3: v128, from: usize, end: usize): v128 {
  const step = stepOf<T, Op>();
  let r0 = a0;
  let r1 = a1;
  let r2 = a2;
  let r3 = a3;
  let p = from;
  for (const last = end - step; p <= last; p += step) {
    r0 = join<T, Op>(r0, term<T, Op>(v128.load(p)));
    r1 = join<T, Op>(r1, term<T, Op>(v128.load(p, 16), 16));
    if (step === 64) {
      r2 = join<T, Op>(r2, term<T, Op>(v128.load(p, 32), 32));
      r3 = join<T, Op>(r3, term<T, Op>(v128.load(p, 48), 48));
    }
  }
  let x = neighbours<T, Op>(r0, r1);
  if (step === 64) x = neighbours<T, Op>(x, neighbours<T, Op>(r2, r3));
  x = across<T, Op>(x);
  for (; p < end; p += sizeof<T>()) x = join<T, Op>(x, term<T, Op>(v128.load(p)));
  return x;
}

/** Combines two runs, `a` to `b` and `b` to `end`, side by side. The second is no shorter. */
// @inline
function twoRuns<T, Op>(a: usize, b: usize, end: usize): v128 {
  const step = stepOf<T, Op>();
  let a0 = term<T, Op>(v128.load(a));
  let a1 = term<T, Op>(v128.load(a, 16), 16);
  let a2 = term<T, Op>(v128.load(a, 32), 32);
  let a3 = term<T, Op>(v128.load(a, 48), 48);
  let b0 = term<T, Op>(v128.load(b));
  let b1 = term<T, Op>(v128.load(b, 16), 16);
  let b2 = term<T, Op>(v128.load(b, 32), 32);
  let b3 = term<T, Op>(v128.load(b, 48), 48);
  let q = b + step;
  for (let p = a + step; p < b; p += step, q += step) {
    a0 = join<T, Op>(a0, term<T, Op>(v128.load(p)));
    a1 = join<T, Op>(a1, term<T, Op>(v128.load(p, 16), 16));
    b0 = join<T, Op>(b0, term<T, Op>(v128.load(q)));
    b1 = join<T, Op>(b1, term<T, Op>(v128.load(q, 16), 16));
    if (step === 64) {
      a2 = join<T, Op>(a2, term<T, Op>(v128.load(p, 32), 32));
      a3 = join<T, Op>(a3, term<T, Op>(v128.load(p, 48), 48));
      b2 = join<T, Op>(b2, term<T, Op>(v128.load(q, 32), 32));
      b3 = join<T, Op>(b3, term<T, Op>(v128.load(q, 48), 48));
    }
  }
  return join<T, Op>(resume<T, Op>(a0, a1, a2, a3, b, b), resume<T, Op>(b0, b1, b2, b3, q, end));
}

/**
 * Combines `n` adjacent elements, which fill at least one step. A float sum is pairwise (Higham
 * 1993), and split where NumPy splits, so that the digits are the same.
 */
function along<T, Op>(a: usize, n: i32): v128 {
  const step = stepOf<T, Op>();
  const end = a + <usize>n * sizeof<T>();
  if (n <= RUN) {
    return resume<T, Op>(
      term<T, Op>(v128.load(a)),
      term<T, Op>(v128.load(a, 16), 16),
      term<T, Op>(v128.load(a, 32), 32),
      term<T, Op>(v128.load(a, 48), 48),
      a + step,
      end,
    );
  }
  const half = (n >> 1) & -(<i32>(step / sizeof<T>()));
  const middle = a + <usize>half * sizeof<T>();
  if (n - half <= RUN || !isFloat<T>() || !isDefined(the<Op>().rounds))
    return twoRuns<T, Op>(a, middle, end);
  return join<T, Op>(along<T, Op>(a, half), along<T, Op>(middle, n - half));
}

/** Combines `rows` vectors that lie `pitch` bytes apart, in order. The first few need no loop. */
// @inline
function stack<T, Op>(a: usize, rows: i32, pitch: usize): v128 {
  let x = term<T, Op>(v128.load(a));
  if (rows > 1) x = join<T, Op>(x, term<T, Op>(v128.load(a + pitch)));
  if (rows > 2) x = join<T, Op>(x, term<T, Op>(v128.load(a + 2 * pitch)));
  if (rows <= 3) return x;
  for (let p = a + 3 * pitch, end = a + <usize>rows * pitch; p < end; p += pitch) {
    x = join<T, Op>(x, term<T, Op>(v128.load(p)));
  }
  return x;
}

/** Like `stack`, but pairwise. */
function down<T, Op>(a: usize, rows: i32, pitch: usize): v128 {
  if (rows <= STACK) return stack<T, Op>(a, rows, pitch);
  const half = rows >> 1;
  const upper = down<T, Op>(a, half, pitch);
  return join<T, Op>(upper, down<T, Op>(a + <usize>half * pitch, rows - half, pitch));
}

/** Like `stack`, for four vectors side by side. */
// @inline
function stackFour<T, Op>(out: usize, a: usize, rows: i32, pitch: usize): void {
  let r0 = term<T, Op>(v128.load(a));
  let r1 = term<T, Op>(v128.load(a, 16), 16);
  let r2 = term<T, Op>(v128.load(a, 32), 32);
  let r3 = term<T, Op>(v128.load(a, 48), 48);
  for (let p = a + pitch, end = a + <usize>rows * pitch; p < end; p += pitch) {
    r0 = join<T, Op>(r0, term<T, Op>(v128.load(p)));
    r1 = join<T, Op>(r1, term<T, Op>(v128.load(p, 16), 16));
    r2 = join<T, Op>(r2, term<T, Op>(v128.load(p, 32), 32));
    r3 = join<T, Op>(r3, term<T, Op>(v128.load(p, 48), 48));
  }
  finish<T, Op>(out, r0);
  finish<T, Op>(out + 16, r1);
  finish<T, Op>(out + 32, r2);
  finish<T, Op>(out + 48, r3);
}

/** The flags of a sum that is not finite. A line that holds a NaN raises none. */
function lineErrors<T>(total: T, line: usize, rows: i32, width: i32): i32 {
  let flags = OVERFLOW;
  for (let row = 0; row < rows; row++) {
    const x = at<T>(line, row * width);
    if (isNaN<T>(x)) return 0;
    if (!isFinite<T>(x)) flags = 0;
  }
  return isNaN<T>(total) ? flags | INVALID : flags;
}

function sumErrors<T, Op>(groups: i32, rows: i32, width: i32, out: usize, a: usize): i32 {
  const results = groups * width;
  const whole = results & ~7;
  let seen = i32x4.splat(0);
  for (let p = out, end = out + <usize>whole * sizeof<T>(); p < end; p += 32) {
    seen = v128.or(seen, nonFinite<T>(v128.add<T>(v128.load(p), v128.load(p, 16))));
  }
  let flags = 0;
  for (let i = v128.any_true(seen) ? 0 : whole; i < results; i++) {
    if (isFinite<T>(at<T>(out, i))) continue;
    if (isDefined(the<Op>().term)) return INVALID;
    const start = (i / width) * rows * width + (i % width);
    flags |= lineErrors<T>(at<T>(out, i), a + <usize>start * sizeof<T>(), rows, width);
  }
  return flags;
}

/** The loop. Whatever a store spills past one result, the next overwrites. */
export class Fold<Op> {
  run<T>(_under: bool, width: i32, out: usize, a: usize, tile: usize): i32 {
    const groups = changetype<Tile>(tile).groups;
    const rows = changetype<Tile>(tile).rows;
    const pitch = <usize>width * sizeof<T>();
    const span = <usize>rows * pitch;
    const end = out + <usize>groups * pitch;
    if (width === 1 && span >= stepOf<T, Op>()) {
      for (let to = out, from = a; to < end; to += pitch, from += span) {
        begin<T, Op>(tile, to - out, true);
        finish<T, Op>(to, along<T, Op>(from, rows));
      }
    } else if (rows > STACK) {
      for (let to = out, from = a; to < end; to += pitch, from += span) {
        for (let i: usize = 0; i < pitch; i += 16) {
          begin<T, Op>(tile, to + i - out, false);
          finish<T, Op>(to + i, down<T, Op>(from + i, rows, pitch));
        }
      }
    } else if (pitch > 16) {
      for (let to = out, from = a; to < end; to += pitch, from += span) {
        for (let i: usize = 0; i < pitch; i += 64) {
          begin<T, Op>(tile, to + i - out, false);
          stackFour<T, Op>(to + i, from + i, rows, pitch);
        }
      }
    } else {
      for (let to = out, from = a; to < end; to += pitch, from += span) {
        begin<T, Op>(tile, to - out, false);
        finish<T, Op>(to, stack<T, Op>(from, rows, pitch));
      }
    }
    if (isFloat<T>() && isDefined(the<Op>().rounds))
      return sumErrors<T, Op>(groups, rows, width, out, a);
    return 0;
  }
}
