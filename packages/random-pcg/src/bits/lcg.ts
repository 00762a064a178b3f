// Arithmetic on the linear congruential generator under PCG: state * multiplier + increment.

export const PCG64_MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;
export const DXSM_MULTIPLIER = 0xda942042e4dd58b5n;

const wrap = (value: bigint): bigint => BigInt.asUintN(128, value);

/** The first state and the increment for four seed words, as the PCG library sets them. */
export function seedLcg([a, b, c, d]: readonly bigint[]): { state: bigint; increment: bigint } {
  const increment = wrap((c << 65n) | (d << 1n) | 1n);
  return { state: wrap((increment + ((a << 64n) | b)) * PCG64_MULTIPLIER + increment), increment };
}

/**
 * The state after `steps` steps, forwards or backwards, by repeated squaring: F. B. Brown, "Random
 * Number Generation with Arbitrary Strides" (1994).
 */
export function advanceLcg(
  state: bigint,
  multiplier: bigint,
  increment: bigint,
  steps: bigint,
): bigint {
  let [result, times, plus] = [state, multiplier, increment];
  for (let left = wrap(steps); left > 0n; left >>= 1n) {
    if (left & 1n) result = wrap(result * times + plus);
    plus = wrap((times + 1n) * plus);
    times = wrap(times * times);
  }
  return result;
}
