// A processor looks only about a hundred instructions ahead, so a loop whose body is one long chain
// of dependent operations leaves most of it idle, and unrolling such a loop runs out of registers.
// A long function is therefore cut into stages, each of which sweeps a run of vectors before the
// next begins. Its `Form` is a class with
//
//   fields of type v128                     what one vector hands from stage to stage
//   first<T>(x[, y]): void                  optional
//   second<T>(), third<T>(), fourth<T>()    optional
//   vector<T>(x[, y]): v128                 the last stage, which gives the result
//   widens(): void                          optional marker: float32 is worked on as float64
//
// Forms share stages by inheritance, but must override nothing: that would be a virtual call.
import { the } from '../dispatch';

/** The vectors in a run. Longer runs are no faster. */
const RUN: usize = 32;
const RECORD_BYTES: usize = 144;

/** The fields of a form, for each vector of a run. They mean nothing between calls. */
const RECORDS = memory.data(<i32>(RUN * RECORD_BYTES), 64);

/** The bytes of operand that make a vector. */
// @inline
function stepOf<Form>(): usize {
  const form = the<Form>();
  return isDefined(form.widens) ? 8 : 16;
}

/** One vector of an operand, as `Form` takes it. */
// @inline
export function operandAt<Form>(address: usize): v128 {
  return stepOf<Form>() === 16
    ? v128.load(address)
    : f64x2.promote_low_f32x4(v128.load64_zero(address));
}

/** Stores a result of `Form`, and returns it as it was stored. */
// @inline
function storeResult<Form>(address: usize, result: v128): v128 {
  if (stepOf<Form>() === 16) {
    v128.store(address, result);
    return result;
  }
  const narrowed = f32x4.demote_f64x2_zero(result);
  v128.store64_lane(address, narrowed, 0);
  return narrowed;
}

/** Runs one stage on `bytes` of operand. The last gives the sum of its results. */
// @inline
function sweep<T, Lane, Form, Operands>(
  stage: i32,
  bytes: usize,
  out: usize,
  a: usize,
  b: usize,
): v128 {
  const operands = the<Operands>();
  let total = i32x4.splat(0);
  let record = RECORDS;
  let i: usize = 0;
  // V8 moves constants out of a loop only if its body is sure to run.
  do {
    const form = changetype<Form>(record);
    if (isDefined(form.first)) if (stage === 1) operands.first<Lane, Form>(form, a + i, b + i);
    if (isDefined(form.second)) if (stage === 2) form.second<Lane>();
    if (isDefined(form.third)) if (stage === 3) form.third<Lane>();
    if (isDefined(form.fourth)) if (stage === 4) form.fourth<Lane>();
    if (stage === 5) {
      const result = operands.vector<Lane, Form>(form, a + i, b + i);
      total = v128.add<T>(total, storeResult<Form>(out + i, result));
    }
    record += offsetof<Form>();
    i += stepOf<Form>();
  } while (i < bytes);
  return total;
}

/** `T` is the type of the elements, and `Lane` the type that `Form` works in. */
function sweepRuns<T, Lane, Form, Operands>(end: usize, out: usize, a: usize, b: usize): v128 {
  if (offsetof<Form>() > RECORD_BYTES) ERROR('A form has too many fields');
  const form = the<Form>();
  let total = i32x4.splat(0);
  let i: usize = 0;
  do {
    const bytes = isDefined(form.first) ? min<usize>(RUN * stepOf<Form>(), end - i) : end;
    if (isDefined(form.first)) sweep<T, Lane, Form, Operands>(1, bytes, 0, a + i, b + i);
    if (isDefined(form.second)) sweep<T, Lane, Form, Operands>(2, bytes, 0, 0, 0);
    if (isDefined(form.third)) sweep<T, Lane, Form, Operands>(3, bytes, 0, 0, 0);
    if (isDefined(form.fourth)) sweep<T, Lane, Form, Operands>(4, bytes, 0, 0, 0);
    total = v128.add<T>(total, sweep<T, Lane, Form, Operands>(5, bytes, out + i, a + i, b + i));
    i += bytes;
  } while (i < end);
  return total;
}

/** Fills `end` bytes of `out`, and gives the sum of the results, lane by lane. */
// @inline
export function runStages<T, Form, Operands>(end: usize, out: usize, a: usize, b: usize): v128 {
  const form = the<Form>();
  if (isDefined(form.widens)) return sweepRuns<T, f64, Form, Operands>(end, out, a, b);
  return sweepRuns<T, T, Form, Operands>(end, out, a, b);
}
