// The two generators: M. E. O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically
// Good Algorithms for Random Number Generation" (2014). Both step a 128-bit state,
//
//   state = state * multiplier + increment   (mod 2^128)
//
// and scramble it into a 64-bit word. `src/bits/pcg-state.ts` moves a generator in and out.

const STATE = memory.data(48, 16);
const LOW = STATE;
const HIGH = STATE + 8;
const INCREMENT_LOW = STATE + 16;
const INCREMENT_HIGH = STATE + 24;
export const HAS_SPARE = STATE + 32;
export const SPARE = STATE + 36;
const IS_DXSM = STATE + 40;

const MULTIPLIER_HIGH: u64 = 0x2360ed051fc65da4;
const MULTIPLIER_LOW: u64 = 0x4385df649fccf645;
const DXSM_MULTIPLIER: u64 = 0xda942042e4dd58b5;
const HALF: u64 = 0xffffffff;

export function stateAddress(): usize {
  return STATE;
}

/** The upper 64 bits of `a * b`, for which Wasm has no instruction. */
// @inline
export function multiplyHigh(a: u64, b: u64): u64 {
  const first = (a >> 32) * (b & HALF) + (((a & HALF) * (b & HALF)) >> 32);
  const second = (a & HALF) * (b >> 32) + (first & HALF);
  return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
}

/** A word as a `T`: itself, or its top 53 bits as a fraction. */
// @inline
export function wordAs<T>(word: u64): T {
  if (isFloat<T>()) return <T>(<f64>(<i64>(word >> 11)) * (1.0 / 9007199254740992.0));
  return <T>word;
}

/** PCG64: steps, then xors the halves of the state and rotates them (XSL RR). */
// @inline
function fillXslRr<T>(n: i32, out: usize): void {
  let low = load<u64>(LOW);
  let high = load<u64>(HIGH);
  const incrementLow = load<u64>(INCREMENT_LOW);
  const incrementHigh = load<u64>(INCREMENT_HIGH);
  const roundUp = (incrementLow >> 32) + HALF;
  let upper = low >> 32;
  for (let to = out, end = out + 8 * <usize>n; to < end; to += 8) {
    // What `low * MULTIPLIER_LOW + incrementLow` carries into `high`, in 32-bit digits. The halves
    // of this multiplier sum to less than 2^32, so the middle column cannot overflow; and since its
    // last digit is the new `upper`, rounding up stands in for the product of the lowest digits.
    const middle = upper * (MULTIPLIER_LOW & HALF) + <u64>(<u32>low) * (MULTIPLIER_LOW >> 32);
    const top = upper * (MULTIPLIER_LOW >> 32) + low * MULTIPLIER_HIGH + incrementHigh;
    low = low * MULTIPLIER_LOW + incrementLow;
    upper = low >> 32;
    high = high * MULTIPLIER_LOW + (top + ((middle + roundUp - upper) >> 32));
    store<T>(to, wordAs<T>(rotr<u64>(high ^ low, high >> 58)));
  }
  store<u64>(LOW, low);
  store<u64>(HIGH, high);
}

/** PCG64DXSM: scrambles by "double xorshift multiply", then steps with a 64-bit multiplier. */
// @inline
function fillDxsm<T>(n: i32, out: usize): void {
  let low = load<u64>(LOW);
  let high = load<u64>(HIGH);
  for (let to = out, end = out + 8 * <usize>n; to < end; to += 8) {
    const mixed = (high ^ (high >> 32)) * DXSM_MULTIPLIER;
    store<T>(to, wordAs<T>((mixed ^ (mixed >> 48)) * (low | 1)));
    const top = multiplyHigh(low, DXSM_MULTIPLIER) + load<u64>(INCREMENT_HIGH);
    low = low * DXSM_MULTIPLIER + load<u64>(INCREMENT_LOW);
    high = high * DXSM_MULTIPLIER + (top + <u64>(low < load<u64>(INCREMENT_LOW)));
  }
  store<u64>(LOW, low);
  store<u64>(HIGH, high);
}

/** Writes the next `n` words, as u64 or as f64 in [0, 1). */
// @inline
export function generateInline<T>(n: i32, out: usize): void {
  if (load<bool>(IS_DXSM)) fillDxsm<T>(n, out);
  else fillXslRr<T>(n, out);
}

export function generate<T>(n: i32, out: usize): void {
  generateInline<T>(n, out);
}
