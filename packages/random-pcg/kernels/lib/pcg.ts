// The two generators: M. E. O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically
// Good Algorithms for Random Number Generation" (2014). Both step a 128-bit state,
//
//   state = state * multiplier + increment   (mod 2^128)
//
// and scramble it into a 64-bit word. `src/bits/pcg-state.ts` moves a generator in and out.

export const STATE_BYTES = 48;
export const STATE = memory.data(STATE_BYTES, 16);
export const LOW = STATE;
export const HIGH = STATE + 8;
export const INCREMENT_LOW = STATE + 16;
export const INCREMENT_HIGH = STATE + 24;
export const HAS_SPARE = STATE + 32;
export const SPARE = STATE + 36;
export const IS_DXSM = STATE + 40;

export const MULTIPLIER_HIGH: u64 = 0x2360ed051fc65da4;
export const MULTIPLIER_LOW: u64 = 0x4385df649fccf645;
export const DXSM_MULTIPLIER: u64 = 0xda942042e4dd58b5;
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

/**
 * The high half of PCG64's next state, given the low half, `nextLow`.
 *
 * What the low half carries into it is worked out in 32-bit digits. The halves of the multiplier sum
 * to less than 2^32, so the middle column cannot overflow; and since that column's last digit is the
 * top of `nextLow`, rounding up stands in for the product of the lowest digits.
 */
// @inline
function nextHigh(high: u64, low: u64, nextLow: u64, incrementHigh: u64, roundUp: u64): u64 {
  const upper = low >> 32;
  const middle = upper * (MULTIPLIER_LOW & HALF) + <u64>(<u32>low) * (MULTIPLIER_LOW >> 32);
  const top = upper * (MULTIPLIER_LOW >> 32) + low * MULTIPLIER_HIGH + incrementHigh;
  return high * MULTIPLIER_LOW + (top + ((middle + roundUp - (nextLow >> 32)) >> 32));
}

// @inline
function roundUpOf(incrementLow: u64): u64 {
  return (incrementLow >> 32) + HALF;
}

/** PCG64's output, XSL RR: the halves of the state, xored and rotated. */
// @inline
function xslRr(high: u64, low: u64): u64 {
  return rotr<u64>(high ^ low, high >> 58);
}

// @inline
function stepXslRr(): u64 {
  const before = load<u64>(LOW);
  const increment = load<u64>(INCREMENT_LOW);
  const low = before * MULTIPLIER_LOW + increment;
  const high = nextHigh(
    load<u64>(HIGH),
    before,
    low,
    load<u64>(INCREMENT_HIGH),
    roundUpOf(increment),
  );
  store<u64>(LOW, low);
  store<u64>(HIGH, high);
  return xslRr(high, low);
}

/** PCG64DXSM scrambles by "double xorshift multiply", and then steps with a 64-bit multiplier. */
// @inline
function stepDxsm(): u64 {
  const low = load<u64>(LOW);
  const high = load<u64>(HIGH);
  const increment = load<u64>(INCREMENT_LOW);
  const nextLow = low * DXSM_MULTIPLIER + increment;
  const carry = multiplyHigh(low, DXSM_MULTIPLIER) + <u64>(nextLow < increment);
  store<u64>(LOW, nextLow);
  store<u64>(HIGH, high * DXSM_MULTIPLIER + load<u64>(INCREMENT_HIGH) + carry);
  const mixed = (high ^ (high >> 32)) * DXSM_MULTIPLIER;
  return (mixed ^ (mixed >> 48)) * (low | 1);
}

/** The next word. */
// @inline
export function step(): u64 {
  return load<bool>(IS_DXSM) ? stepDxsm() : stepXslRr();
}

/** PCG64 four words at a time, with the state in registers. */
// @inline
function generateFours<T>(out: usize, end: usize): void {
  let low = load<u64>(LOW);
  let high = load<u64>(HIGH);
  const increment = load<u64>(INCREMENT_LOW);
  const incrementHigh = load<u64>(INCREMENT_HIGH);
  const roundUp = roundUpOf(increment);
  for (let to = out; to < end; to += 32) {
    const first = low * MULTIPLIER_LOW + increment;
    high = nextHigh(high, low, first, incrementHigh, roundUp);
    store<T>(to, wordAs<T>(xslRr(high, first)));
    const second = first * MULTIPLIER_LOW + increment;
    high = nextHigh(high, first, second, incrementHigh, roundUp);
    store<T>(to, wordAs<T>(xslRr(high, second)), 8);
    const third = second * MULTIPLIER_LOW + increment;
    high = nextHigh(high, second, third, incrementHigh, roundUp);
    store<T>(to, wordAs<T>(xslRr(high, third)), 16);
    low = third * MULTIPLIER_LOW + increment;
    high = nextHigh(high, third, low, incrementHigh, roundUp);
    store<T>(to, wordAs<T>(xslRr(high, low)), 24);
  }
  store<u64>(LOW, low);
  store<u64>(HIGH, high);
}

/** Writes the next `n` words, as u64 or as f64 in [0, 1). */
export function generate<T>(n: i32, out: usize): void {
  const inFours = load<bool>(IS_DXSM) ? 0 : n & ~3;
  if (inFours > 0) generateFours<T>(out, out + 8 * <usize>inFours);
  for (let i = inFours; i < n; i++) store<T>(out + 8 * <usize>i, wordAs<T>(step()));
}
