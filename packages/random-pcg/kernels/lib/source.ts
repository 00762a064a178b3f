// The stream as samplers see it: 64 bits, 32 bits or one fraction at a time.
import { generate, HAS_SPARE, SPARE, step, wordAs } from './pcg';

/** Words that were generated ahead, in bulk, and come before any new one. */
// biome-ignore lint/complexity/noStaticOnlyClass: AssemblyScript's way to share mutable globals
export class Queue {
  static head: usize = 0;
  static end: usize = 0;
}

/** Generates `n` words ahead, at `slot`. The caller must use them all before it returns. */
export function enqueue(n: i32, slot: usize): void {
  generate<u64>(n, slot);
  Queue.head = slot;
  Queue.end = slot + 8 * <usize>n;
}

export function next64(): u64 {
  const head = Queue.head;
  if (head < Queue.end) {
    Queue.head = head + 8;
    return load<u64>(head);
  }
  return step();
}

/** The low half of a new word. The high half is kept for the next call, however much later. */
// @inline
export function next32(): u32 {
  if (load<bool>(HAS_SPARE)) {
    store<bool>(HAS_SPARE, false);
    return load<u32>(SPARE);
  }
  const word = next64();
  store<bool>(HAS_SPARE, true);
  store<u32>(SPARE, <u32>(word >> 32));
  return <u32>word;
}

/** 2^-24 */
export const FLOAT32_STEP: f32 = 1.0 / 16777216.0;

/** Uniform in [0, 1), from the top 24 or 53 bits. */
// @inline
export function unit<T>(): T {
  return sizeof<T>() === 4
    ? <T>(<f32>(<i32>(next32() >> 8)) * FLOAT32_STEP)
    : <T>wordAs<f64>(next64());
}

/** Uniform in (0, 1). */
export function positiveUnit(): f64 {
  let u = unit<f64>();
  while (u === 0) u = unit<f64>();
  return u;
}
