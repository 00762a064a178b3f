// Lets a block be drawn without those before it, by repeated squaring of the generator's step:
// F. B. Brown, "Random Number Generation with Arbitrary Strides" (1994).
import {
  DXSM_MULTIPLIER,
  HAS_SPARE,
  HIGH,
  INCREMENT_HIGH,
  INCREMENT_LOW,
  IS_DXSM,
  LOW,
  MULTIPLIER_HIGH,
  MULTIPLIER_LOW,
  multiplyHigh,
  STATE,
  STATE_BYTES,
} from './pcg';
import { next32 } from './source';

/** `a * b + c` modulo 2^128, with each number's low half in lane 0. */
function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  const aLow = <u64>i64x2.extract_lane(a, 0);
  const bLow = <u64>i64x2.extract_lane(b, 0);
  const cLow = <u64>i64x2.extract_lane(c, 0);
  const low = aLow * bLow + cLow;
  const crossed = aLow * i64x2.extract_lane(b, 1) + bLow * i64x2.extract_lane(a, 1);
  const high = multiplyHigh(aLow, bLow) + crossed + i64x2.extract_lane(c, 1) + <u64>(low < cLow);
  return i64x2(low, high);
}

function advance(words: u32): void {
  let state = i64x2(load<i64>(LOW), load<i64>(HIGH));
  let plus = i64x2(load<i64>(INCREMENT_LOW), load<i64>(INCREMENT_HIGH));
  let times = load<bool>(IS_DXSM)
    ? i64x2(DXSM_MULTIPLIER, 0)
    : i64x2(MULTIPLIER_LOW, MULTIPLIER_HIGH);
  for (let left = words; left > 0; left >>= 1) {
    if (left & 1) state = multiplyAdd(state, times, plus);
    plus = multiplyAdd(plus, times, plus);
    times = multiplyAdd(times, times, i64x2(0, 0));
  }
  v128.store(LOW, state);
}

export function saveState(slot: usize): void {
  memory.copy(slot, STATE, STATE_BYTES);
}

/** Takes up a saved state as it would be after `draws` draws, of half a word or a whole one each. */
export function resume(slot: usize, draws: u32, halves: bool): void {
  memory.copy(STATE, slot, STATE_BYTES);
  if (!halves) {
    advance(draws);
    return;
  }
  let left = draws;
  if (left > 0 && load<bool>(HAS_SPARE)) {
    next32();
    left--;
  }
  if (left === 0) return;
  // The last word is really drawn, since the state shows its high half even once that is spent.
  advance((left - 1) >> 1);
  next32();
  if ((left & 1) === 0) next32();
}
