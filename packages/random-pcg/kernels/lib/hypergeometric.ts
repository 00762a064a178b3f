import { masked } from './bounded';
import { log } from './elementary';
import { logFactorial } from './log-factorial';
import { unit } from './source';

/** Takes the items out of the urn one by one, until the rest is certain. */
function byUrn(good: i64, bad: i64, sample: i64): i64 {
  let items = good + bad;
  let goodLeft = good;
  let toTake = sample;
  for (; toTake > 0 && goodLeft > 0 && goodLeft < items; toTake--) {
    if (<i64>masked(<u32>--items) < goodLeft) goodLeft--;
  }
  return good - goodLeft + (goodLeft === items ? toTake : 0);
}

/** Minus the logarithm of the mass at `k`, but for a constant. */
function logRarity(k: i64, good: i64, bad: i64, sample: i64): f64 {
  return (
    logFactorial(k) +
    logFactorial(good - k) +
    logFactorial(sample - k) +
    logFactorial(bad - sample + k)
  );
}

/**
 * HRUA, for `good <= bad`, from E. Stadlober, "The Ratio of Uniforms Approach for Generating
 * Discrete Random Variates" (1990).
 */
function byRatioOfUniforms(good: i64, bad: i64, sample: i64): i64 {
  const total = <f64>(good + bad);
  const n = <f64>sample;
  const p = <f64>good / total;
  const centre = n * p + 0.5;
  const spread = sqrt(((total - n) * n * p * (<f64>bad / total)) / (total - 1) + 0.5);
  const width = 1.7155277699214135 * spread + 0.8989161620588988; // 2√(2/e) and 3 - 2√(3/e)
  const mode = <i64>(((n + 1) * <f64>(good + 1)) / (total + 2));
  const atMode = logRarity(mode, good, bad, sample);
  const end = min(<f64>(min(sample, good) + 1), floor(centre + 16 * spread));
  while (true) {
    const u = unit<f64>();
    const x = centre + (width * (unit<f64>() - 0.5)) / u;
    if (!(x >= 0 && x < end)) continue;
    const logMass = atMode - logRarity(<i64>x, good, bad, sample);
    if (u * (4 - u) - 3 <= logMass) return <i64>x;
    if (u * (u - logMass) < 1 && 2 * log(u) <= logMass) return <i64>x;
  }
}

/** Draws the smaller of the sample and the rest, and counts the rarer kind of item. */
export function drawHypergeometric(good: i64, bad: i64, sample: i64): i64 {
  const smaller = min(sample, good + bad - sample);
  let count: i64;
  if (smaller < 10) count = byUrn(good, bad, smaller);
  else if (good <= bad) count = byRatioOfUniforms(good, bad, smaller);
  else count = smaller - byRatioOfUniforms(bad, good, smaller);
  return smaller < sample ? good - count : count;
}
