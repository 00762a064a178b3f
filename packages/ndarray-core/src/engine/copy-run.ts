import type { DTypeInfo, Elements } from '../dtype/table.ts';
import { copierFor } from './copiers.ts';
import { other } from './scratch.ts';

/** From this many items on, the native `set` and `fill` repay the cost of calling them. */
const NATIVE_FROM = 48;

/** Copies `count` evenly spaced elements. Starts and steps count elements. */
export function copyRun(
  info: DTypeInfo,
  to: Elements,
  toStart: number,
  toStep: number,
  from: Elements,
  fromStart: number,
  fromStep: number,
  count: number,
): void {
  const { lanes } = info;
  const t = toStart * lanes;
  const f = fromStart * lanes;
  if (count >= NATIVE_FROM && toStep === 1 && fromStep === 1) {
    if (other) other.copy(to, t, from, f, count * lanes);
    else to.set(from.subarray(f, f + count * lanes), t);
  } else if (count >= NATIVE_FROM && toStep === 1 && fromStep === 0 && lanes === 1) {
    to.fill(from[f], t, t + count);
  } else if (count >= NATIVE_FROM && toStep === 1 && fromStep === 0) {
    // `fill` cannot repeat a pair, so the second half is a copy of the first.
    const half = Math.ceil(count / 2);
    copyRun(info, to, toStart, 1, from, fromStart, 0, half);
    to.set(to.subarray(t, t + (count - half) * lanes), t + half * lanes);
  } else {
    const copy = copierFor(info);
    for (let lane = 0; lane < lanes; lane++) {
      copy(to, t + lane, toStep * lanes, 0, from, f + lane, fromStep * lanes, 0, count, 1);
    }
  }
}
