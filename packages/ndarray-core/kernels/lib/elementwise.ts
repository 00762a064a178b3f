// The element-wise loops. Each is specialised on an `Op`: a class with
//
//   vector<T>(a: v128[, b: v128]): v128   or   scalar<T>(a: T[, b: T]): T
//   isPole<T>(a[, b]): bool               optional: an infinity here is a division by zero
//   underflows<T>(result, a[, b]): bool   optional: this tiny result is inexact
//   isExact(): void                       optional marker: the operation raises no errors
//
// Slots are padded to 64 elements, so vector loops run past `n`; errors are sought only below it.
import { the } from './dispatch';
import { classify, isTiny, nonFinite, UNDERFLOW } from './flags';
import { at, put } from './vector';

class OfOne<Op> {
  // @inline
  vector<T>(a: v128, _b: v128): v128 {
    return the<Op>().vector<T>(a);
  }
}

/** Runs a vector `Op` of two operands, and tells whether some result may not be finite. */
function mapVectors<T, Op>(n: i32, out: usize, a: usize, b: usize): bool {
  if (n === 0) return false;
  const op = the<Op>();
  const end = <usize>n * sizeof<T>();
  let seen = i32x4.splat(0);
  let i: usize = 0;
  do {
    const r0 = op.vector<T>(v128.load(a + i), v128.load(b + i));
    const r1 = op.vector<T>(v128.load(a + i, 16), v128.load(b + i, 16));
    const r2 = op.vector<T>(v128.load(a + i, 32), v128.load(b + i, 32));
    const r3 = op.vector<T>(v128.load(a + i, 48), v128.load(b + i, 48));
    v128.store(out + i, r0);
    v128.store(out + i, r1, 16);
    v128.store(out + i, r2, 32);
    v128.store(out + i, r3, 48);
    if (isFloat<T>()) {
      seen = v128.or(seen, nonFinite<T>(v128.add<T>(v128.add<T>(r0, r1), v128.add<T>(r2, r3))));
    }
    i += 64;
  } while (i < end);
  return v128.any_true(seen);
}

/** The loop for an `Op` of one operand. */
export class Unary<Op> {
  run<T>(under: bool, n: i32, out: usize, a: usize, _b: usize): i32 {
    const op = the<Op>();
    let suspect = false;
    if (isDefined(op.vector)) {
      suspect = mapVectors<T, OfOne<Op>>(n, out, a, a);
    } else {
      for (let i = 0; i < n; i++) put<T>(out, i, op.scalar<T>(at<T>(a, i)));
      suspect = true;
    }
    if (isFloat<T>() && !isDefined(op.isExact)) {
      if (suspect || under) return unaryErrors<T, Op>(under, n, out, a);
    }
    return 0;
  }
}

/** The flags of a block that an `Op` of one operand has computed. */
export function unaryErrors<T, Op>(under: bool, n: i32, out: usize, a: usize): i32 {
  const op = the<Op>();
  let flags = 0;
  for (let i = 0; i < n; i++) {
    const result = at<T>(out, i);
    const x = at<T>(a, i);
    if (!isFinite<T>(result)) {
      flags |= classify<T>(result, x, x, isDefined(op.isPole) ? op.isPole<T>(x) : false);
    } else if (isDefined(op.underflows)) {
      if (under && isTiny<T>(result) && op.underflows<T>(result, x)) flags |= UNDERFLOW;
    }
  }
  return flags;
}

/** The loop for an `Op` of two operands. */
export class Binary<Op> {
  run<T>(under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    const op = the<Op>();
    let suspect = false;
    if (isDefined(op.vector)) {
      suspect = mapVectors<T, Op>(n, out, a, b);
    } else {
      for (let i = 0; i < n; i++) put<T>(out, i, op.scalar<T>(at<T>(a, i), at<T>(b, i)));
      suspect = true;
    }
    if (isFloat<T>() && !isDefined(op.isExact)) {
      if (suspect || under) return binaryErrors<T, Op>(under, n, out, a, b);
    }
    return 0;
  }
}

/** The flags of a block that an `Op` of two operands has computed. */
export function binaryErrors<T, Op>(under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  const op = the<Op>();
  let flags = 0;
  for (let i = 0; i < n; i++) {
    const result = at<T>(out, i);
    const x = at<T>(a, i);
    const y = at<T>(b, i);
    if (!isFinite<T>(result)) {
      flags |= classify<T>(result, x, y, isDefined(op.isPole) ? op.isPole<T>(x, y) : false);
    } else if (isDefined(op.underflows)) {
      if (under && isTiny<T>(result) && op.underflows<T>(result, x, y)) flags |= UNDERFLOW;
    }
  }
  return flags;
}
